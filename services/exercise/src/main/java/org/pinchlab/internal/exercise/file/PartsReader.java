package org.pinchlab.internal.exercise.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.network.Brief;
import org.pinchlab.internal.quantities.EnumNames;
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
    private final StepsReader steps;
    private final NetworkPartReader networks;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Variable, String> askedBy = new HashMap<>();

    PartsReader(Names names, GivensReader givens, StepsReader steps, NetworkPartReader networks) {
        this.names = names;
        this.givens = givens;
        this.steps = steps;
        this.networks = networks;
    }

    List<Part> parts() {
        return List.copyOf(parts);
    }

    void read(String id, YamlNode node) {
        node.check(() -> Names.requirePlain(id));
        Part part = part(id, node);
        if (part instanceof NumberPart || part instanceof GridPart) {
            for (Variable answer : part.results()) {
                String other = askedBy.putIfAbsent(answer, id);
                if (other != null) {
                    throw node.error("asks for the same value as " + other);
                }
            }
        }
        parts.add(part);
    }

    private Part part(String id, YamlNode node) {
        if (node.optional("design").isPresent()) {
            Part.Question question = question(id, node, "design");
            YamlNode design = node.required("design");
            Brief brief = networks.brief(design);
            return new NetworkPart(question, brief, networks.rubric(design, brief), networks.solution(design, brief));
        }
        if (node.optional("table").isPresent()) {
            return new TableReader(names, givens, steps.list())
                    .read(question(id, node, "table"), node.required("table"));
        }
        if (node.optional("curve").isPresent()) {
            YamlNode curve = node.required("curve");
            curve.allowOnly("kind", "of");
            return new CurvePart(
                    question(id, node, "curve"),
                    curve.required("of").as(steps.list()::targeting),
                    curve.required("kind").as(text -> EnumNames.parse(CurvePart.Kind.class, text)));
        }
        if (node.optional("choices").isPresent()) {
            return new ChoiceReader(givens, steps).read(question(id, node, "choices", "answer"), node);
        }
        Part.Question question =
                question(id, node, "answer", "unit", "tolerance", "mistakes", "design", "table", "curve", "choices");
        Variable answer = answer(id, node, names, givens);
        Unit unit = Declarations.unit(node, answer.measure(), answer.unit());
        return new NumberPart(
                question,
                answer,
                unit,
                tolerance(node, answer.measure(), unit),
                new MistakesReader(givens, steps).read(node, answer.measure()));
    }

    private Part.Question question(String id, YamlNode node, String... ownFields) {
        node.allowOnly(Stream.concat(Stream.of("ask", "points", "hints"), Stream.of(ownFields))
                .toArray(String[]::new));
        return new Part.Question(
                id,
                Part.labelAt(parts.size()),
                givens.template(node.required("ask")),
                node.optional("points").map(PartsReader::weight).orElse(1.0),
                node.itemsOf("hints", MAX_HINTS).stream().map(givens::template).toList());
    }

    /** What the node's {@code answer} names, else what {@code id} does. */
    static Variable answer(String id, YamlNode node, Names names, GivensReader givens) {
        Variable answer = node.optional("answer")
                .map(field -> field.as(names::get))
                .orElseGet(() -> node.check(() -> names.get(id)));
        if (givens.find(answer).isPresent()) {
            throw node.error("asks for " + answer.name() + ", which is a given");
        }
        return answer;
    }

    static double weight(YamlNode node) {
        double points = node.check(() -> Declarations.quantity(node).toSi(Measure.NUMBER, Unit.NONE));
        if (points <= 0 || points > MAX_POINTS) {
            throw node.error("must be above 0 and at most " + Figures.of(MAX_POINTS));
        }
        return points;
    }

    static Tolerance tolerance(YamlNode owner, Measure measure, Unit partUnit) {
        if (owner.optional("tolerance").isEmpty()) {
            return Tolerance.defaultFor(measure);
        }
        YamlNode node = owner.required("tolerance");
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
            throw node.error("needs a unit: " + (measure.absolute() ? "2 " : "2% or 2 ")
                    + Measure.of(measure.dimension()).usualUnit().symbol());
        }
        return Tolerance.absolute(node.check(() -> typed.toSi(Measure.of(measure.dimension()), partUnit)));
    }
}
