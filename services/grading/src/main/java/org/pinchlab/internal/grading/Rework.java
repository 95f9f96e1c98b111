package org.pinchlab.internal.grading;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;

/** Works an exercise's steps again with something changed. Steps that the change does not reach keep the key's values. */
public record Rework(Values key, Engines engines) {
    /**
     * The values that result. Those of a step that cannot be done are not a number.
     *
     * @param altered faulty steps to use in place of the right ones, by id
     * @param own the student's values, which replace the computed ones
     * @param from one of them from which the rest of its method's results follow, or null
     */
    public Values run(List<Step> steps, Map<Integer, Step> altered, Values own, @Nullable Variable from) {
        Values values = key.copy();
        engines.spend(values.effort());
        for (Step right : steps) {
            Step step = altered.getOrDefault(right.id(), right);
            engines.spend(0.05 + 0.02 * step.inputs().size());
            try {
                if (from != null
                        && step instanceof MethodStep<?> call
                        && call.outputs().contains(from)) {
                    call.follow(values, own, from, engines);
                } else if (altered.containsKey(right.id()) || !values.agree(key, step.inputs())) {
                    step.evaluate(values, engines);
                }
            } catch (InvalidInputException impossible) {
                step.outputs().forEach(output -> values.set(output, Double.NaN));
            }
            for (Variable output : step.outputs()) {
                if (own.has(output)) {
                    values.set(output, own.get(output));
                }
            }
        }
        return values;
    }
}
