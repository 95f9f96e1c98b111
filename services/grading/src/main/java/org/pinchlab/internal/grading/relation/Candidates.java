package org.pinchlab.internal.grading.relation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Given;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.FormulaText;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** Lists the relations of an exercise, and the values that they need of a variant. */
public final class Candidates {
    private static final int MOST_VARIABLES = 80;
    private static final int FIGURES = 7;

    private final Exercise exercise;
    private final List<Variable> variables;
    private final Set<Variable> givens;
    private final Map<String, List<Omissions.Omission>> omissions = new LinkedHashMap<>();
    private final String layout;

    public Candidates(Exercise exercise) {
        this.exercise = exercise;
        this.givens = exercise.givens().stream().map(Given::variable).collect(Collectors.toSet());
        Set<Variable> worked = used(exercise.stepsForParts());
        this.variables = exercise.variables().stream()
                .filter(variable ->
                        FormulaText.hasName(variable) && (givens.contains(variable) || worked.contains(variable)))
                .limit(MOST_VARIABLES)
                .toList();
        exercise.numberParts().forEach(part -> omissions.put(part.id(), new Omissions(exercise, part.answer()).all()));
        this.layout = Long.toHexString(Sha256.firstLong(Stream.concat(
                        variables.stream()
                                .map(variable ->
                                        variable.name() + variable.unit().symbol()),
                        exercise.numberParts().stream()
                                .map(part -> part.id()
                                        + part.unit().symbol()
                                        + omissions(part).stream()
                                                .map(each -> FormulaText.of(each.formula()))
                                                .toList()))
                .collect(Collectors.joining(";"))));
    }

    public Exercise exercise() {
        return exercise;
    }

    public String layout() {
        return layout;
    }

    public List<Double> values(Values key) {
        return variables.stream()
                .map(variable -> shown(variable.measure(), key.get(variable), variable.unit()))
                .toList();
    }

    public List<Double> reworked(NumberPart part, Values working) {
        return omissions(part).stream()
                .map(omission -> shown(part.measure(), omission.formula().evaluate(working), part.unit()))
                .toList();
    }

    public static double shown(Measure measure, double si, Unit unit) {
        return Double.isFinite(si) ? Figures.round(measure.fromSi(si, unit), FIGURES) : Double.NaN;
    }

    public Relations relations() {
        return new Relations(
                layout,
                exercise.numberParts().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                NumberPart::id,
                                part -> new Relations.OfPart(
                                        part.answer().name(), part.measure(), part.unit(), relations(part)))));
    }

    private List<Omissions.Omission> omissions(NumberPart part) {
        return requireNonNull(omissions.get(part.id()));
    }

    private List<Relation> relations(NumberPart part) {
        List<Relation> relations = new ArrayList<>();
        for (Omissions.Omission omission : omissions(part)) {
            relations.add(new Relation(
                    Relation.Form.REWORKED,
                    relations.size(),
                    1,
                    0,
                    omission.term(),
                    FormulaText.of(omission.formula())));
        }
        Set<Variable> sources = used(exercise.working().stepsFor(part.results()));
        for (int slot = 0; slot < variables.size(); slot++) {
            Variable variable = variables.get(slot);
            if (!variable.equals(part.answer())) {
                relations.addAll(instead(part, slot));
                if (sources.contains(variable) && !variable.measure().absolute()) {
                    relations.addAll(combined(part, slot));
                }
            }
        }
        relations.sort(Comparator.comparing(Relation::form));
        return List.copyOf(relations);
    }

    /** A value is converted, or else copied as the number that it is shown or asked for as. */
    private List<Relation> instead(NumberPart part, int slot) {
        Variable variable = variables.get(slot);
        Relation.Form form = givens.contains(variable) ? Relation.Form.GIVEN : Relation.Form.INTERMEDIATE;
        Measure measure = part.measure();
        boolean sameMeasure = variable.measure().equals(measure);
        BiFunction<Unit, String, Relation> inUnit = (unit, formula) -> new Relation(
                form,
                slot,
                variable.unit().factor() / unit.factor(),
                variable.measure().fromSi(variable.measure().toSi(0, variable.unit()), unit),
                variable.name(),
                formula);
        List<Relation> relations =
                new ArrayList<>(sameMeasure ? List.of(inUnit.apply(part.unit(), variable.name())) : List.of());
        Stream<Unit> asked = exercise.numberParts().stream()
                .filter(other -> other.answer().equals(variable))
                .map(NumberPart::unit);
        Stream.concat(Stream.of(variable.unit()), asked)
                .distinct()
                .filter(unit -> keepsKind(variable, part) && !(sameMeasure && unit.equals(part.unit())))
                .forEach(unit -> {
                    String amount = number(variable, unit)
                            + (part.unit().symbol().isEmpty() ? "" : " * " + one(measure, part.unit()));
                    relations.add(inUnit.apply(
                            unit,
                            measure.absolute()
                                    ? amount + " + " + FormulaText.amount(0, measure, part.unit())
                                    : amount));
                });
        return relations;
    }

    private List<Relation> combined(NumberPart part, int slot) {
        Variable variable = variables.get(slot);
        String name = variable.name();
        String answer = part.answer().name();
        List<Relation> relations = new ArrayList<>();
        if (variable.type().dimension().equals(part.measure().dimension())) {
            double scale = variable.unit().factor() / part.unit().factor();
            relations.add(new Relation(Relation.Form.LESS, slot, scale, 0, name, answer + " - " + name));
            relations.add(new Relation(Relation.Form.MORE, slot, scale, 0, name, answer + " + " + name));
        }
        if (!part.measure().absolute() && keepsKind(variable, part)) {
            boolean pure = variable.measure().equals(Measure.NUMBER);
            String factor = pure ? name : "(" + number(variable, variable.unit()) + ")";
            double scale = pure ? variable.unit().factor() : 1;
            relations.add(new Relation(Relation.Form.DIVIDED, slot, scale, 0, name, answer + " / " + factor));
            relations.add(new Relation(Relation.Form.MULTIPLIED, slot, scale, 0, name, answer + " * " + factor));
        }
        return relations;
    }

    /** A product that has a temperature in it makes a temperature of any degrees that it multiplies. */
    private static boolean keepsKind(Variable variable, NumberPart part) {
        return variable.type().temperatures() <= 0
                || variable.measure().absolute()
                || !part.measure().equals(Measure.TEMPERATURE_DIFFERENCE);
    }

    /** The formula of its bare number in a unit. */
    private static String number(Variable variable, Unit unit) {
        String amount = variable.measure().absolute()
                ? "(" + variable.name() + " - " + FormulaText.amount(0, variable.measure(), unit) + ")"
                : variable.name();
        return unit.symbol().isEmpty() ? amount : amount + " / " + one(variable.measure(), unit);
    }

    private static String one(Measure measure, Unit unit) {
        return FormulaText.amount(1, Measure.of(measure.dimension()), unit);
    }

    private static Set<Variable> used(List<Step> steps) {
        return steps.stream()
                .flatMap(step -> Stream.concat(step.inputs().stream(), step.outputs().stream()))
                .collect(Collectors.toSet());
    }
}
