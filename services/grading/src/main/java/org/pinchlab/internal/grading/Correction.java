package org.pinchlab.internal.grading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.quantities.Unit;

/** Marks work that was done on one version of an exercise by another. */
public final class Correction {
    private Correction() {}

    public static AnswerKey key(MarkScheme scheme, long variant, SeenNumbers seen, Engines engines) {
        return AnswerKey.with(
                scheme, Variants.key(scheme.exercise(), variant, seen, engines), scheme.faults(), engines);
    }

    /** The corrected exercise, reading each bare number in the unit that stood beside its field. */
    public static Exercise inUnitsOf(Exercise answered, Exercise corrected) {
        Map<String, Unit> units = answered.numbers().stream().collect(Collectors.toMap(Part::id, NumberPart::unit));
        UnaryOperator<NumberPart> asShown = part -> {
            Unit unit = units.getOrDefault(part.id(), part.unit());
            return unit.dimension().equals(part.unit().dimension()) ? part.withUnit(unit) : part;
        };
        return corrected.withParts(corrected.parts().stream()
                .map(part -> part instanceof NumberPart number
                        ? asShown.apply(number)
                        : part instanceof GridPart grid ? withCells(grid, asShown) : part)
                .toList());
    }

    private static Part withCells(GridPart grid, UnaryOperator<NumberPart> change) {
        return new GridPart(
                grid.question(),
                grid.corner(),
                grid.columns(),
                grid.rows().stream()
                        .map(row -> new GridPart.Row(
                                row.name(),
                                row.swept(),
                                row.cells().stream().map(change).toList()))
                        .toList(),
                grid.worked());
    }

    /** Leaves out the answers to parts that were dropped, and puts a table's cells under their own columns. */
    public static Answers carried(Answers answers, Exercise answered, Exercise corrected) {
        Map<String, JsonNode> typed = new LinkedHashMap<>(answers.typed());
        for (Part before : answered.parts()) {
            Optional<Part> after = corrected.parts().stream()
                    .filter(part -> part.id().equals(before.id()))
                    .findFirst();
            if (after.isEmpty()) {
                typed.remove(before.id());
            } else if (!columns(before).equals(columns(after.get()))) {
                typed.computeIfPresent(
                        before.id(), (id, table) -> rearranged(table, columns(before), columns(after.get())));
            }
        }
        return new Answers(typed, answers.format());
    }

    private static List<String> columns(Part part) {
        return part instanceof GridPart grid
                ? grid.columns().stream().map(GridPart.Column::id).toList()
                : part instanceof CascadePart cascade
                        ? cascade.columns().stream()
                                .map(CascadePart.Column::key)
                                .toList()
                        : List.of();
    }

    private static JsonNode rearranged(JsonNode table, List<String> before, List<String> after) {
        try {
            ArrayNode rows = JsonNodeFactory.instance.arrayNode();
            for (List<JsonNode> row : Rows.ofTable(table, before)) {
                ArrayNode cells = rows.addArray();
                after.forEach(id -> cells.add(before.contains(id) ? row.get(before.indexOf(id)) : NullNode.instance));
            }
            return rows;
        } catch (InvalidInputException unreadable) {
            return table;
        }
    }
}
