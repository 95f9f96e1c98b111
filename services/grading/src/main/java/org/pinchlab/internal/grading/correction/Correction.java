package org.pinchlab.internal.grading.correction;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.StatedNumbers;
import org.pinchlab.internal.exercise.Template;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.exercise.network.Brief;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.ChoiceMarker;
import org.pinchlab.internal.grading.GridMarker;
import org.pinchlab.internal.grading.Rows;
import org.pinchlab.internal.quantities.Unit;

/** Marks work that was done on one version of an exercise by another. Things are known first by the words that the student saw. */
public record Correction(Exercise answered, Exercise corrected) {

    /** The corrected exercise, reading each bare number in the unit that stood beside its field. */
    public Exercise inAnsweredUnits() {
        Counterparts<Part> parts = parts();
        return corrected.withParts(IntStream.range(0, corrected.parts().size())
                .mapToObj(index -> {
                    Part part = corrected.parts().get(index);
                    return parts.source(index)
                            .map(old -> inUnitsOf(answered.parts().get(old), part))
                            .orElse(part);
                })
                .toList());
    }

    private static Part inUnitsOf(Part before, Part after) {
        if (before instanceof NumberPart old && after instanceof NumberPart number) {
            return inUnit(old.unit(), number);
        }
        if (!(before instanceof GridPart old && after instanceof GridPart grid)) {
            return after;
        }
        Counterparts<GridPart.Column> columns = columns(old, grid);
        List<GridPart.Row> rows = new ArrayList<>();
        for (GridPart.Row row : grid.rows()) {
            List<NumberPart> cells = new ArrayList<>();
            for (NumberPart cell : row.cells()) {
                cells.add(columns.source(cells.size())
                        .map(column -> inUnit(old.columns().get(column).unit(), cell))
                        .orElse(cell));
            }
            rows.add(new GridPart.Row(row.name(), row.swept(), List.copyOf(cells)));
        }
        return new GridPart(grid.question(), grid.corner(), grid.columns(), List.copyOf(rows), grid.worked());
    }

    private static NumberPart inUnit(Unit unit, NumberPart part) {
        return unit.dimension().equals(part.unit().dimension()) ? part.withUnit(unit) : part;
    }

    /** The answers as the corrected version asks for them, less those to what it no longer asks. */
    public Answers carried(Answers answers, StatedNumbers seen, Values key) {
        Counterparts<Part> parts = parts();
        Map<String, JsonNode> typed = new LinkedHashMap<>();
        answers.typed().forEach((id, answer) -> {
            Optional<Part> before = answered.parts().stream()
                    .filter(part -> part.id().equals(id))
                    .findFirst();
            if (before.isEmpty()) {
                typed.putIfAbsent(id, answer);
            } else {
                parts.now(before.get())
                        .ifPresent(after -> typed.put(after.id(), carried(answer, before.get(), after, seen, key)));
            }
        });
        return new Answers(typed, answers.format());
    }

    private static JsonNode carried(JsonNode answer, Part before, Part after, StatedNumbers seen, Values key) {
        try {
            if (before instanceof GridPart old && after instanceof GridPart grid) {
                return table(answer, old, grid, seen, key);
            }
            if (before instanceof CascadePart old && after instanceof CascadePart cascade) {
                return cascade(answer, old, cascade);
            }
            if (before instanceof ChoicePart old && after instanceof ChoicePart choice) {
                return choice(answer, old, choice);
            }
            return before instanceof NetworkPart old && after instanceof NetworkPart network
                    ? network(answer, old.brief(), network.brief())
                    : answer;
        } catch (InvalidInputException unreadable) {
            return answer;
        }
    }

    private Counterparts<Part> parts() {
        return new Counterparts<>(answered.parts(), corrected.parts())
                .by(part -> List.of(part.getClass(), part.ask().text()))
                .by(Part::id)
                .where((before, after) -> before instanceof NumberPart old
                        && after instanceof NumberPart number
                        && old.measure().equals(number.measure()));
    }

    private static Counterparts<GridPart.Column> columns(GridPart before, GridPart after) {
        return new Counterparts<>(before.columns(), after.columns())
                .by(GridPart.Column::heading)
                .by(GridPart.Column::id);
    }

    private static JsonNode table(JsonNode answer, GridPart before, GridPart after, StatedNumbers seen, Values key) {
        List<List<JsonNode>> typed = new GridMarker(before).rows(answer);
        Counterparts<GridPart.Column> columns = columns(before, after);
        Counterparts<GridPart.Row> rows = new Counterparts<>(before.rows(), after.rows())
                .where((old, row) -> sameRow(old, row, seen, key))
                .inOrder();
        ArrayNode table = JsonNodeFactory.instance.arrayNode();
        for (int row = 0; row < after.rows().size(); row++) {
            table.add(cells(
                    rows.source(row)
                            .filter(old -> old < typed.size())
                            .map(typed::get)
                            .orElse(List.of()),
                    columns,
                    after.columns().size()));
        }
        return table;
    }

    private static boolean sameRow(GridPart.Row before, GridPart.Row after, StatedNumbers seen, Values key) {
        Variable was = before.swept();
        Variable is = after.swept();
        if (was == null || is == null) {
            return before.name().equals(after.name());
        }
        return seen.value(was.name(), is.measure())
                .filter(value -> StatedNumbers.same(value, key.get(is)))
                .isPresent();
    }

    private static JsonNode cascade(JsonNode answer, CascadePart before, CascadePart after) {
        if (before.columns().equals(after.columns())) {
            return answer;
        }
        Counterparts<CascadePart.Column> columns =
                new Counterparts<>(before.columns(), after.columns()).by(column -> column);
        ArrayNode table = JsonNodeFactory.instance.arrayNode();
        Rows.ofTable(
                        answer,
                        before.columns().stream().map(CascadePart.Column::key).toList())
                .forEach(row -> table.add(cells(row, columns, after.columns().size())));
        return table;
    }

    private static ArrayNode cells(List<JsonNode> row, Counterparts<?> columns, int width) {
        ArrayNode cells = JsonNodeFactory.instance.arrayNode();
        for (int column = 0; column < width; column++) {
            cells.add(columns.source(column)
                    .filter(old -> old < row.size())
                    .map(row::get)
                    .orElse(NullNode.instance));
        }
        return cells;
    }

    private static JsonNode choice(JsonNode answer, ChoicePart before, ChoicePart after) {
        Counterparts<ChoicePart.Option> options = new Counterparts<>(before.options(), after.options())
                .by(option -> option.text().text())
                .by(ChoicePart.Option::id);
        return ChoiceMarker.picked(before, answer, Template::text)
                .map(picked -> options.now(picked)
                        .<JsonNode>map(option -> TextNode.valueOf(option.id()))
                        .orElse(NullNode.instance))
                .orElse(answer);
    }

    private static JsonNode network(JsonNode answer, Brief before, Brief after) {
        Counterparts<String> streams = names(before.streams(), after.streams(), StreamRow::name);
        Counterparts<String> utilities = names(before.utilities(), after.utilities(), UtilityRow::name);
        UnaryOperator<String> renamed =
                name -> streams.now(name).or(() -> utilities.now(name)).orElse(name);
        JsonNode network = Rows.structure(answer).deepCopy();
        for (JsonNode unit : network.path("units")) {
            for (String field : List.of("hot", "cold", "utility")) {
                if (unit instanceof ObjectNode fields && unit.path(field).isTextual()) {
                    fields.put(field, renamed.apply(unit.path(field).textValue()));
                }
            }
        }
        if (network.path("paths") instanceof ObjectNode paths) {
            ObjectNode old = paths.deepCopy();
            paths.removeAll();
            old.forEachEntry((stream, path) -> paths.set(renamed.apply(stream), path));
        }
        return network;
    }

    private static <T> Counterparts<String> names(List<T> before, List<T> after, Function<T, String> name) {
        return new Counterparts<>(
                        before.stream().map(name).toList(),
                        after.stream().map(name).toList())
                .by(each -> each)
                .inOrder();
    }
}
