package org.pinchlab.internal.exercise;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Method;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.Solver;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.quantities.Measure;

/**
 * A step that calls a method.
 *
 * @param solver the method itself, unless a faulty rule stands in for it
 * @param outputs one for each of the method's outputs, in its order
 */
public record MethodStep<I>(
        String name,
        Method<I> method,
        Solver<I> solver,
        Arguments arguments,
        List<Variable> inputs,
        List<Variable> outputs,
        String explanation,
        double effort)
        implements Step {

    public static <I> MethodStep<I> of(
            String name, Method<I> method, Arguments arguments, List<Variable> outputs, String explanation) {
        List<Variable> inputs = arguments.variables().distinct().toList();
        return new MethodStep<>(
                name,
                method,
                method,
                arguments,
                inputs,
                outputs,
                explanation,
                2
                        + 0.3 * inputs.size()
                        + arguments.utilities().stream()
                                .mapToDouble(UtilityRow::effort)
                                .sum());
    }

    @Override
    public Step renamed(UnaryOperator<Variable> renaming) {
        return of(
                        name,
                        method,
                        arguments.renamed(renaming),
                        outputs.stream().map(renaming).toList(),
                        explanation)
                .solvedBy(solver);
    }

    public Variable variable(Output output) {
        return outputs.get(method.outputs().indexOf(output));
    }

    public List<Step> otherWays() {
        return method.otherWays().stream().<Step>map(this::solvedBy).toList();
    }

    public MethodStep<I> solvedBy(Solver<I> other) {
        return new MethodStep<>(name, method, other, arguments, inputs, outputs, explanation, effort);
    }

    public I input(Values values) {
        return method.input(arguments, values);
    }

    public Output outputOf(Variable variable) {
        return method.outputs().get(outputs.indexOf(variable));
    }

    @Override
    public boolean givesPinchTemperature(Variable variable) {
        return outputs.contains(variable) && outputOf(variable).isPinchTemperature();
    }

    @Override
    public void evaluate(Values values, Engines engines) {
        engines.spend(effort);
        write(solver.solve(input(values), engines), values);
    }

    /** As {@link #evaluate}, but working on from one of the results that the student gave in {@code own}. */
    public void follow(Values values, Values own, Variable from, Engines engines) {
        engines.spend(2 * effort);
        Outcome given = Outcome.of(
                method.outputs(), i -> Arguments.inEngineUnits(outputs.get(i).measure(), own.get(outputs.get(i))));
        I input = input(values);
        write(method.follow(input, solver.solve(input, engines), given, outputOf(from)), values);
    }

    private void write(Outcome outcome, Values values) {
        List<Output> results = method.outputs();
        for (int i = 0; i < outputs.size(); i++) {
            Measure measure = outputs.get(i).measure();
            values.set(outputs.get(i), measure.toSi(outcome.get(results.get(i)), measure.usualUnit()));
        }
    }
}
