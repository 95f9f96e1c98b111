package org.pinchlab.internal.exercise.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.Given;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.Working;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.exercise.network.Amount;

/** Writes out again, under new names, whatever depends on one given: a row of a sweep. */
final class Repeat {
    private final Names names;
    private final GivensReader givens;
    private final StepList steps;
    private final String prefix;
    private final Map<Variable, Variable> copies = new HashMap<>();

    Repeat(Names names, GivensReader givens, StepList steps, String prefix) {
        this.names = names;
        this.givens = givens;
        this.steps = steps;
        this.prefix = prefix;
    }

    /** Gives the copy of each variable that has one. */
    UnaryOperator<Variable> with(Variable swept, Expr value, List<Variable> results) {
        List<Given> before = givens.givens();
        givens.add(new Given.Derived(copy(swept), "", value));
        for (Given given : before) {
            if (given instanceof Given.Derived derived
                    && !given.variable().equals(swept)
                    && names.isNamed(given.variable())
                    && derived.formula().variables().anyMatch(copies::containsKey)) {
                steps.countRepeated(derived.formula());
                Expr formula = derived.formula().renamed(this::renamed);
                givens.add(new Given.Derived(copy(derived.variable()), "", formula));
            }
        }
        Working working = steps.working();
        for (Step step : working.stepsFor(results)) {
            if (Stream.concat(Stream.of(step), working.otherWays(step).stream())
                    .flatMap(way -> way.inputs().stream())
                    .anyMatch(copies::containsKey)) {
                Stream.concat(Stream.of(step), working.otherWays(step).stream())
                        .flatMap(Repeat::formulas)
                        .forEach(steps::countRepeated);
                step.outputs().forEach(this::copy);
                steps.addRepeat(step.renamed(this::renamed), step.id());
                working.otherWays(step).forEach(other -> steps.addOtherWay(other.renamed(this::renamed)));
            }
        }
        return this::renamed;
    }

    private static Stream<Expr> formulas(Step step) {
        return step instanceof MethodStep<?> call
                ? call.arguments().utilities().stream()
                        .flatMap(UtilityRow::amounts)
                        .map(Amount::formula)
                : Stream.of(((FormulaStep) step).formula());
    }

    private Variable copy(Variable variable) {
        Variable copy =
                names.unnamed(prefix + "." + variable.name(), variable.type(), variable.unit(), variable.symbol());
        copies.put(variable, copy);
        return copy;
    }

    private Variable renamed(Variable variable) {
        return copies.getOrDefault(variable, variable);
    }
}
