package org.pinchlab.internal.classroom.marks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.assignment.Rules;

/**
 * A student's mark for one exercise of an assignment.
 *
 * @param submission the attempt that counts, or would but for an override
 * @param comment given only with an override
 */
public record Mark(
        double score,
        @Nullable String submission,
        boolean late,
        @Nullable String comment) {
    public static Optional<Mark> of(Rules rules, List<Attempt> attempts) {
        Comparator<Attempt> byArrival = Comparator.comparingLong(Attempt::receivedAt);
        Comparator<Attempt> best = Comparator.<Attempt>comparingDouble(attempt -> attempt.counted(rules))
                .thenComparing(byArrival.reversed());
        // An attempt after the close earns nothing, and must not displace one that was in time.
        Comparator<Attempt> last = Comparator.<Attempt, Boolean>comparing(
                        attempt -> rules.at(attempt.receivedAt()) != Rules.State.CLOSED)
                .thenComparing(byArrival);
        // Mending is free, so the last attempt is worth its best version, whatever hints or deadline came between.
        Optional<Attempt> latest = attempts.stream().max(last);
        return attempts.stream()
                .filter(attempt -> rules.counts() == Rules.Counts.BEST || attempt.isVersionOf(latest.orElseThrow()))
                .max(best)
                .map(attempt ->
                        new Mark(attempt.counted(rules), attempt.id(), rules.isLate(attempt.receivedAt()), null));
    }

    static Optional<Mark> of(Rules rules, List<Attempt> attempts, Overrides.@Nullable Decision override) {
        Optional<Mark> earned = of(rules, attempts);
        return override == null
                ? earned
                : Optional.of(new Mark(
                        override.score(),
                        earned.map(Mark::submission).orElse(null),
                        earned.map(Mark::late).orElse(false),
                        override.comment()));
    }

    /** Without the last digits' noise, which would make 0.7 − 0.2 differ from 0.5. */
    public static double denoised(double value) {
        return Math.rint(value * 1e10) / 1e10;
    }
}
