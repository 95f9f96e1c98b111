package org.pinchlab.internal.analytics.items;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.tally.PartTally;
import org.pinchlab.internal.exercise.view.Problem;

/**
 * The statistics of one part. The counts are of students. A figure is left out where there are too few answers to tell.
 *
 * @param difficulty the share of its points that a student's tries lose on average
 * @param discrimination the correlation of the first try's credit with that on all other parts
 * @param triesToSuccess the mean among those who succeeded
 * @param hinted left out for a part with no hints
 */
public record Item(
        String part,
        String label,
        String ask,
        int answered,
        int firstTry,
        int succeeded,
        @Nullable Double difficulty,
        @Nullable Double discrimination,
        @Nullable Double triesToSuccess,
        @Nullable Integer hinted,
        @Nullable List<HardVariants.Hard> hardVariants) {
    private static final int ENOUGH_FOR_A_MEAN = 10;
    private static final int ENOUGH_FOR_A_CORRELATION = 30;

    static Item of(Problem.PartView part, List<Response> responses, HardVariants variants) {
        List<PartTally> tallies = responses.stream().map(Response::tally).toList();
        List<Integer> successes = tallies.stream()
                .map(PartTally::triesToSuccess)
                .filter(Objects::nonNull)
                .toList();
        return new Item(
                part.id(),
                part.label(),
                part.ask(),
                tallies.size(),
                (int) tallies.stream().filter(PartTally::rightAtOnce).count(),
                successes.size(),
                mean(tallies, tally -> 1 - tally.earned() / tally.tries()),
                discrimination(responses.stream()
                        .filter(response -> response.rest() != null)
                        .toList()),
                mean(successes, tries -> tries),
                part.hintCount() == 0
                        ? null
                        : (int) responses.stream()
                                .filter(response -> response.student().hinted().contains(part.id()))
                                .count(),
                variants.in(responses));
    }

    private static <T> @Nullable Double mean(List<T> all, ToDoubleFunction<T> value) {
        return all.size() < ENOUGH_FOR_A_MEAN
                ? null
                : all.stream().mapToDouble(value).average().orElseThrow();
    }

    /** None either where everyone did alike. */
    private static @Nullable Double discrimination(List<Response> responses) {
        if (responses.size() < ENOUGH_FOR_A_CORRELATION) {
            return null;
        }
        double[] own = centred(responses, response -> response.tally().first());
        double[] rest = centred(responses, response -> requireNonNull(response.rest()));
        RealVector one = new ArrayRealVector(own);
        RealVector other = new ArrayRealVector(rest);
        return Math.min(one.getNorm(), other.getNorm()) < 1e-9 ? null : one.cosine(other);
    }

    private static double[] centred(List<Response> responses, ToDoubleFunction<Response> value) {
        double mean = responses.stream().mapToDouble(value).average().orElseThrow();
        return responses.stream().mapToDouble(value).map(each -> each - mean).toArray();
    }
}
