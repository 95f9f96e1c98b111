package org.pinchlab.internal.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.grading.Script.Entry;

/**
 * A value that the student did not give, as it must have been for a wrong answer to come out: the duty behind an outlet
 * temperature, say. They will have used it again.
 */
record ImpliedValue(Variable variable, double value, NumberPart shownBy) {
    private static final int MAX_STEPS = 20;

    /** One for each worked-out, unanswered input of a wrong answer's own formula. */
    static List<ImpliedValue> behind(List<Entry> sources, Script script, Rework rework) {
        Values answered = script.typed(script.entries());
        List<ImpliedValue> implied = new ArrayList<>();
        for (Entry source : sources) {
            if (source.right() || !(source.item().step() instanceof FormulaStep step)) {
                continue;
            }
            rework.engines()
                    .spend(0.03
                                    * script.entries().size()
                                    * source.item().steps().size()
                            + step.inputs().size()
                                    * (MAX_STEPS * step.effort()
                                            + 0.05 * source.item().steps().size()
                                            + answered.effort()));
            Values working =
                    rework.run(source.item().steps(), Map.of(), script.carried(script.sourcesOf(source)), null);
            for (Variable input : step.inputs()) {
                if (!answered.has(input)
                        && source.item().steps().stream()
                                .anyMatch(earlier -> earlier.outputs().contains(input))) {
                    double value =
                            solve(step, working.copy(), input, source.answer().si());
                    // One that has vanished or changed sign is no slip in a calculation.
                    if (value / working.get(input) > 1e-6) {
                        implied.add(new ImpliedValue(input, value, source.part()));
                    }
                }
            }
        }
        return implied;
    }

    /** By the secant method, from the right value. Not a number if it finds none. */
    private static double solve(FormulaStep step, Values values, Variable input, double answer) {
        double previous = values.get(input);
        double previousError = step.formula().evaluate(values) - answer;
        double current = 1.01 * previous;
        for (int i = 0; i < MAX_STEPS && Double.isFinite(current); i++) {
            values.set(input, current);
            double error = step.formula().evaluate(values) - answer;
            if (Math.abs(error) <= 1e-9 * Math.abs(answer)) {
                return current;
            }
            double next = current - error * (current - previous) / (error - previousError);
            previous = current;
            previousError = error;
            current = next;
        }
        return Double.NaN;
    }
}
