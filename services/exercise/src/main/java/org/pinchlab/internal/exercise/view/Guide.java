package org.pinchlab.internal.exercise.view;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.targeting.Divide;
import org.pinchlab.targeting.Targets;

/**
 * What the editor can show beyond the givens, with the parts whose answers that would give away.
 *
 * @param cpParts by stream
 */
public record Guide(List<PinchLine> pinches, List<String> pinchParts, Map<String, String> cpParts) {

    /** A pinch to draw. See {@link Divide}. */
    public record PinchLine(double shifted, double hot, double cold, boolean latentAbove) {

        /** Hottest first. */
        static List<PinchLine> of(Targets targets) {
            Set<Double> drawn = new HashSet<>();
            return Divide.of(targets).stream()
                    .flatMap(divide -> targets.pinches().stream()
                            .filter(pinch -> pinch.shifted() == divide.shifted() && drawn.add(pinch.shifted()))
                            .map(pinch ->
                                    new PinchLine(pinch.shifted(), pinch.hot(), pinch.cold(), divide.latentAbove())))
                    .toList();
        }
    }

    /** What one student is sent. {@code pinches} is null while they are withheld. */
    public record Shown(@Nullable List<PinchLine> pinches, List<String> hiddenCps) {}

    /** For each part that asks for a network, by its id. */
    public static Map<String, Guide> of(Exercise exercise, Values values, Engines engines) {
        List<String> pinchParts = exercise.numberParts().stream()
                .filter(part -> exercise.steps().stream().anyMatch(step -> step.givesPinchTemperature(part.answer())))
                .map(Part::id)
                .toList();
        Map<String, String> cpParts = new HashMap<>();
        exercise.streams()
                .forEach(row -> exercise.numberParts().stream()
                        .filter(part -> part.answer().equals(row.cp()))
                        .forEach(part -> cpParts.put(row.name(), part.id())));
        return exercise.networkParts().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Part::id,
                        part -> new Guide(
                                PinchLine.of(engines.target(
                                        part.brief().problem(values).table())),
                                pinchParts,
                                Map.copyOf(cpParts))));
    }

    /** Leaves out whatever answers a part that is not yet {@code open}. */
    public Shown shown(Predicate<String> open, boolean withPinches) {
        return new Shown(
                withPinches && pinchParts.stream().allMatch(open) ? pinches : null,
                cpParts.entrySet().stream()
                        .filter(entry -> !open.test(entry.getValue()))
                        .map(Map.Entry::getKey)
                        .sorted()
                        .toList());
    }
}
