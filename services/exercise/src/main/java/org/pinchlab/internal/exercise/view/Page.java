package org.pinchlab.internal.exercise.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.view.Solution.Equation;
import org.pinchlab.internal.quantities.Dimension;

/** One step of a variant, with what is needed to write it out. */
record Page(Exercise exercise, Values key, Engines engines, Step step) {
    Equation result(Variable variable, String... working) {
        List<String> terms = new ArrayList<>(List.of(variable.symbol()));
        terms.addAll(List.of(working));
        Optional<NumberPart> part = partOf(variable);
        terms.add(Latex.value(variable, key));
        part.filter(asked -> asked.unit().factor() != variable.unit().factor()
                        || asked.unit().offset() != variable.unit().offset())
                .ifPresent(asked -> terms.add(Latex.quantity(
                        asked.measure().fromSi(key.get(variable), asked.unit()), asked.unit(), Latex.FIGURES)));
        return new Equation(
                terms.stream().distinct().toList(), part.map(NumberPart::label).orElse(null));
    }

    Equation result(Output output, String... working) {
        return result(variable(output), working);
    }

    /** Those of the outputs that some part asks for. */
    Equation[] asked(Output... outputs) {
        return Stream.of(outputs).filter(this::isAsked).map(this::result).toArray(Equation[]::new);
    }

    boolean isAsked(Output output) {
        return partOf(variable(output)).isPresent();
    }

    String value(Output output) {
        return Latex.value(variable(output), key);
    }

    Variable variable(Output output) {
        return ((MethodStep<?>) step).variable(output);
    }

    String heatUnit() {
        return ((MethodStep<?>) step).arguments().heat().usualUnit().symbol();
    }

    /** The author's words, then the method's. */
    String explained(String method) {
        return (step.explanation() + "\n\n" + method).strip();
    }

    static String number(double value) {
        String text = Latex.number(value, Latex.FIGURES);
        return value < 0 ? "(" + text + ")" : text;
    }

    static String quantity(double value, Dimension dimension) {
        return Latex.quantity(value, dimension.usualUnit(), Latex.FIGURES);
    }

    private Optional<NumberPart> partOf(Variable variable) {
        return exercise.numbers().stream()
                .filter(part -> part.answer().equals(variable))
                .findFirst();
    }
}
