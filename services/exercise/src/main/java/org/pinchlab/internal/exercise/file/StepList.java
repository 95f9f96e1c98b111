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
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.method.TargetingMethod;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.StreamTable;

/** The steps read so far, with their other ways and their repeats. */
final class StepList {
    private static final int MAX_STEPS = 500;
    private static final int MAX_REPEATED_TERMS = 100_000;

    private final List<Step> steps = new ArrayList<>();
    private final Map<Integer, List<Step>> otherWays = new HashMap<>();
    private final Map<Integer, Integer> origins = new HashMap<>();
    private int repeatedTerms;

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

    /** A short file can sweep long formulas many times over, and each row is a copy in memory. */
    void countRepeated(Expr formula) {
        repeatedTerms += formula.terms().size();
        if (repeatedTerms > MAX_REPEATED_TERMS) {
            throw new InvalidInputException(
                    "", "the sweeps repeat more than " + MAX_REPEATED_TERMS + " terms of formulas. Take fewer rows");
        }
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
        List<Step> calls = steps.stream()
                .filter(step -> step instanceof MethodStep<?> call && call.method() instanceof TargetingMethod)
                .toList();
        return (MethodStep<StreamTable>) calls.stream()
                .filter(step -> step.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        Words.quote(name) + " must name a step that calls targeting. "
                                + Words.suggest(
                                        name,
                                        calls.stream()
                                                .map(Step::name)
                                                .distinct()
                                                .toList())));
    }
}
