package org.pinchlab.internal.exercise;

import java.util.List;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;

/**
 * A wrong answer that an exercise's author expects, and what to tell a student who gives it.
 *
 * @param calls the methods that its formula calls. They are no steps of the exercise, so they cannot turn a draw down
 */
public record OwnMistake(String name, String title, Template message, List<Step> calls, Expr formula) {
    /** Apart from every id in the catalogue, none of which has a colon. */
    public String id() {
        return id(name);
    }

    public static String id(String name) {
        return "authored:" + name;
    }

    public List<Variable> inputs() {
        return Stream.concat(formula.variables(), calls.stream().flatMap(call -> call.inputs().stream()))
                .toList();
    }

    /** In SI; not finite where it has none. */
    public double value(Values values, Engines engines) {
        Values scratch = values.copy();
        engines.spend(scratch.effort() + formula.effort());
        try {
            calls.forEach(call -> call.evaluate(scratch, engines));
        } catch (InvalidInputException impossible) {
            return Double.NaN;
        }
        return formula.evaluate(scratch);
    }
}
