package org.pinchlab.internal.classroom.marks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;

/** The parts of a submission for which hints had been taken. Their cost is worked out from the rules of the day. */
public record Hinted(List<Share> parts) {
    /** How many hints of each part had been shown. */
    public record Taken(Map<String, Integer> byPart) {}

    /** A part's share of the exercise, the share of it that was earned, and its hints. */
    public record Share(double weight, double earned, int hints) {}

    /** As stored: null if there are none. */
    public static @Nullable String json(Taken taken, GradingVerticle.Marked marked) {
        List<Share> parts = marked.grade().parts().entrySet().stream()
                .filter(part -> taken.byPart.containsKey(part.getKey()))
                .map(part -> new Share(
                        requireNonNull(marked.shares().get(part.getKey())),
                        part.getValue().earned(),
                        requireNonNull(taken.byPart.get(part.getKey()))))
                .toList();
        return parts.isEmpty() ? null : Json.write(new Hinted(parts));
    }

    /** Hints can cost what their part earned, and never another part's points. */
    double cost(double ofEach) {
        return parts.stream()
                .mapToDouble(part -> part.weight * Math.min(part.earned, part.hints * ofEach))
                .sum();
    }
}
