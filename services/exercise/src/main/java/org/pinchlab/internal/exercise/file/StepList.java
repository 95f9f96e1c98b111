package org.pinchlab.internal.exercise.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.Working;
import org.pinchlab.internal.exercise.method.TargetingMethod;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.StreamTable;

/** The steps read so far, with their other ways and their repeats. */
final class StepList {
    private static final int MAX_STEPS = 500;

    private final List<Step> steps = new ArrayList<>();
    private final Map<Integer, List<Step>> otherWays = new HashMap<>();
    private final Map<Integer, Integer> origins = new HashMap<>();

    StepList(List<Step> first) {
        steps.addAll(first);
    }

    Working working() {
        return new Working(List.copyOf(steps), Map.copyOf(otherWays), Map.copyOf(origins));
    }

    Step add(Step step) {
        if (steps.size() == MAX_STEPS) {
            throw new InvalidInputException(
                    "",
                    "the exercise has more than " + MAX_STEPS + " steps, counting those inside others and in tables");
        }
        steps.add(step);
        return step;
    }

    void addRepeat(Step step, int origin) {
        origins.put(add(step).id(), origin);
    }

    void addOtherWay(Step other) {
        otherWays.merge(
                other.id(),
                List.of(other),
                (known, more) -> Stream.concat(known.stream(), more.stream()).toList());
    }

    /** The step that a table or a curve is drawn from. */
    @SuppressWarnings("unchecked") // That method's input is a stream table.
    MethodStep<StreamTable> targeting(String name) {
        return (MethodStep<StreamTable>) steps.stream()
                .filter(step -> step.name().equals(name)
                        && step instanceof MethodStep<?> call
                        && call.method() instanceof TargetingMethod)
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("", Words.quote(name) + " must name a step that calls targeting"));
    }
}
