package org.pinchlab.internal.exercise.file;

import java.util.ArrayList;
import java.util.List;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;

/** Reads the parts. */
final class PartsReader {
    private static final int MAX_HINTS = 20;
    private static final double MAX_POINTS = 1000;

    private final Names names;
    private final GivensReader givens;
    private final List<Part> parts = new ArrayList<>();

    PartsReader(Names names, GivensReader givens) {
        this.names = names;
        this.givens = givens;
    }

    List<Part> parts() {
        return List.copyOf(parts);
    }

    void read(String id, YamlNode node) {
        node.check(() -> Names.requirePlain(id));
        node.allowOnly("ask", "answer", "unit", "points", "tolerance", "hints");
        Variable answer = node.optional("answer")
                .map(field -> field.as(names::get))
                .orElseGet(() -> node.check(() -> names.get(id)));
        if (givens.find(answer).isPresent()) {
            throw node.error("asks for " + answer.name() + ", which is a given");
        }
        for (Part other : parts) {
            if (other.answer().equals(answer)) {
                throw node.error("asks for the same value as " + other.id());
            }
        }
        Unit unit = Declarations.unit(node, answer.measure(), answer.unit());
        parts.add(new Part(
                id,
                label(parts.size()),
                givens.template(node.required("ask")),
                answer,
                unit,
                node.optional("points").map(PartsReader::points).orElse(1.0),
                node.optional("tolerance")
                        .map(field -> tolerance(field, answer.measure(), unit))
                        .orElse(Tolerance.defaultFor(answer.measure())),
                node.itemsOf("hints", MAX_HINTS).stream().map(givens::template).toList()));
    }

    /** a to z, then aa, ab and so on. */
    private static String label(int index) {
        return (index < 26 ? "" : label(index / 26 - 1)) + (char) ('a' + index % 26);
    }

    private static double points(YamlNode node) {
        double points = node.check(() -> Declarations.quantity(node).toSi(Measure.NUMBER, Unit.NONE));
        if (points <= 0 || points > MAX_POINTS) {
            throw node.error("must be above 0 and at most " + Figures.of(MAX_POINTS));
        }
        return points;
    }

    private static Tolerance tolerance(YamlNode node, Measure measure, Unit partUnit) {
        TypedQuantity typed = Declarations.quantity(node);
        if (typed.number() < 0) {
            throw node.error("must not be negative");
        }
        if (typed.unitOr(Unit.NONE).symbol().equals("%")) {
            if (measure.absolute()) {
                throw node.error("a share of a temperature depends on its scale. Give it in K");
            }
            return Tolerance.relative(typed.number() / 100);
        }
        if (typed.unit() == null && !measure.equals(Measure.NUMBER)) {
            throw node.error("needs a unit: 2% or 2 "
                    + Measure.of(measure.dimension()).usualUnit().symbol());
        }
        return Tolerance.absolute(node.check(() -> typed.toSi(Measure.of(measure.dimension()), partUnit)));
    }
}
