package org.pinchlab.internal.analytics.cluster;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/**
 * Whether a group is larger than chance would make it. Chance is measured on the answers themselves: by how many lie just beside the
 * group, and, where its values are round, by how many lie on the round values next to them.
 */
final class Chance {
    private static final double FALSE_ALARMS = 0.001;
    private static final int TIMES_CHANCE = 3;

    /** How many of an answer's own windows are looked at on each side. */
    private static final int[] BANDS = {4, 20};

    private static final int ROUND_VALUES = 4;

    private static final int LEAST_NEIGHBOURS = 3;

    private static final double MOSTLY = 0.8;

    private final Clustering.Group group;
    private final List<Answer> others;

    /** {@code others} are in neither this group nor a larger one that has been kept. */
    Chance(Clustering.Group group, List<Answer> others) {
        this.group = group;
        this.others = others;
    }

    boolean isBeatenAmong(int relations) {
        int size = group.answers().size();
        double expected = beside();
        // Each answer proposes a constant of each shape, which then needs only the rest to fit.
        double anywhere = Likeness.Shape.values().length * (others.size() + size) * atLeast(size - 1, expected)
                + relations * atLeast(size, expected);
        return size >= TIMES_CHANCE * expected && anywhere < FALSE_ALARMS;
    }

    /** The tail of a Poisson distribution. */
    private static double atLeast(int count, double mean) {
        return Gamma.regularizedGammaP(count, mean);
    }

    private double beside() {
        double[] cells = others.stream()
                .mapToDouble(
                        answer -> (answer.wrong().answer() - group.likeness().gives(answer))
                                / (2 * answer.wrong().window()))
                .toArray();
        double most = 0;
        for (int band : BANDS) {
            for (int side : new int[] {-1, 1}) {
                long near = DoubleStream.of(cells)
                        .filter(cell -> side * cell > 0 && side * cell <= band + 0.5)
                        .count();
                most = Math.max(most, (near + (band == BANDS[0] ? 0.0 : 1)) / band);
            }
        }
        return most;
    }

    /** Whether it is only one of a row of round values among which students have guessed. */
    boolean isOneOfARow() {
        return steps(group.answers().stream()
                                .map(answer -> answer.wrong().answer())
                                .toList())
                        .anyMatch(step -> isInRow(
                                answer -> step * Math.rint(group.likeness().gives(answer) / step), answer -> step))
                || (group.likeness() instanceof Likeness.Fitted fitted
                        && steps(List.of(fitted.constant()))
                                .anyMatch(step -> isInRow(
                                        fitted::gives,
                                        answer -> fitted.shape() == Likeness.Shape.RATIO
                                                ? step * answer.wrong().right()
                                                : step)));
    }

    /** The round steps of which most of these values are multiples. */
    private static DoubleStream steps(List<Double> values) {
        double largest = values.stream().mapToDouble(Math::abs).max().orElse(0);
        double decade = Math.pow(10, Math.floor(Math.log10(largest == 0 ? 1 : largest)));
        return DoubleStream.of(5, 2, 1, 0.5, 0.2, 0.1, 0.05)
                .map(multiple -> multiple * decade)
                .filter(step -> values.stream()
                                .filter(value -> Math.abs(value / step - Math.rint(value / step)) < 1e-6)
                                .count()
                        >= MOSTLY * values.size());
    }

    private boolean isInRow(ToDoubleFunction<Answer> centre, ToDoubleFunction<Answer> step) {
        int[] counts = new int[2 * ROUND_VALUES + 1];
        int between = 0;
        for (Answer answer : others) {
            double miss = answer.wrong().answer() - centre.applyAsDouble(answer);
            double size = step.applyAsDouble(answer);
            double steps = Math.rint(miss / size);
            if (Math.abs(steps) <= ROUND_VALUES) {
                if (Math.abs(miss - steps * size) <= answer.wrong().window()) {
                    counts[(int) steps + ROUND_VALUES]++;
                } else {
                    between++;
                }
            }
        }
        IntSummaryStatistics taken =
                IntStream.of(counts).filter(count -> count > 0).summaryStatistics();
        // The most crowded neighbour may be a true mistake too, so the row must show without it.
        return taken.getCount() >= LEAST_NEIGHBOURS
                && taken.getSum() - taken.getMax() > between
                && group.answers().size() < TIMES_CHANCE * (taken.getMax() + 1);
    }
}
