package org.pinchlab.internal.grading;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.grading.mistake.Fault;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.EnumNames;

/**
 * What marking needs to know of an exercise, whatever the variant.
 *
 * @param items the parts in the order of the working, which is the order in which a slip can carry forward
 */
public record MarkScheme(Exercise exercise, List<Step> steps, List<Fault> faults, List<Item> items) {
    /** A part and the steps that it rests on, the last of which gives its answer. */
    record Item(NumberPart part, List<Step> steps) {
        Step step() {
            return steps.get(steps.size() - 1);
        }

        boolean sharesStepWith(Item other) {
            return step().id() == other.step().id();
        }

        boolean restsOn(Item other) {
            int wanted = other.step().id();
            for (Step step : steps) {
                if (step.id() == wanted) {
                    return true;
                }
            }
            return false;
        }

        boolean isPinchTemperature() {
            return step().givesPinchTemperature(part.answer());
        }
    }

    public MarkScheme withoutFaults() {
        return new MarkScheme(exercise, steps, List.of(), items);
    }

    public static MarkScheme of(Exercise exercise) {
        List<Step> steps = exercise.stepsForParts();
        List<Item> items = exercise.numbers().stream()
                .map(part -> new Item(part, exercise.working().stepsFor(List.of(part.answer()))))
                .sorted(Comparator.comparingInt(item -> item.step().id()))
                .toList();
        for (ChoicePart choice : exercise.parts(ChoicePart.class)) {
            for (ChoicePart.Option option : choice.options()) {
                try {
                    Stream.ofNullable(option.mistake()).forEach(id -> EnumNames.parse(Mistake.class, id));
                } catch (InvalidInputException unknown) {
                    throw exercise.places().locate(unknown.under("parts." + choice.id() + ".choices." + option.id()));
                }
            }
        }
        return new MarkScheme(exercise, steps, Fault.in(steps, exercise.working()), items);
    }
}
