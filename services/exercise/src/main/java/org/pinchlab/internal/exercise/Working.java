package org.pinchlab.internal.exercise;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.pinchlab.internal.exercise.formula.Variable;

/**
 * The steps of an exercise's solution, in order.
 *
 * @param otherWays by a step's id, other right ways to do it
 * @param origins by the id of a step that a table repeats, the id of the first of its kind
 */
public record Working(List<Step> steps, Map<Integer, List<Step>> otherWays, Map<Integer, Integer> origins) {
    public List<Step> otherWays(Step step) {
        return otherWays.getOrDefault(step.id(), List.of());
    }

    public int origin(Step step) {
        return origins.getOrDefault(step.id(), step.id());
    }

    /** The steps that these results rest on by any way, their own included, in order. */
    public List<Step> stepsFor(Collection<Variable> results) {
        BitSet needed = new BitSet();
        results.forEach(result -> needed.set(result.slot()));
        Deque<Step> found = new ArrayDeque<>();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (givesAny(step, needed)) {
                step.inputs().forEach(input -> needed.set(input.slot()));
                otherWays(step).forEach(other -> other.inputs().forEach(input -> needed.set(input.slot())));
                found.addFirst(step);
            }
        }
        return List.copyOf(found);
    }

    private static boolean givesAny(Step step, BitSet slots) {
        for (Variable output : step.outputs()) {
            if (slots.get(output.slot())) {
                return true;
            }
        }
        return false;
    }
}
