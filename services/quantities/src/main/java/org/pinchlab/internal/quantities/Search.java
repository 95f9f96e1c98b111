package org.pinchlab.internal.quantities;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Searches along one variable. They use only comparisons, so kinks and jumps do not mislead them. */
public final class Search {
    private static final int HALVINGS = 60;
    private static final int GOLDEN_STEPS = 45;
    private static final double GOLDEN = (StrictMath.sqrt(5) - 1) / 2;

    private Search() {}

    /** The last value from {@code inside} towards {@code outside} at which the condition holds. It must change once. */
    public static double edge(double inside, double outside, DoublePredicate holds) {
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (inside + outside) / 2;
            if (holds.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }

    /** {@code count} values from one end to the other, evenly spaced. */
    public static List<Double> evenly(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
                .toList();
    }

    /**
     * Where the cost is least, from a rising {@code grid} and a golden-section search round each dip in it. The cost is
     * infinite where a value is not allowed.
     */
    public static double least(List<Double> grid, DoubleUnaryOperator cost) {
        double[] costs = grid.stream().mapToDouble(cost::applyAsDouble).toArray();
        Best best = new Best(cost, grid.get(0), costs[0]);
        for (int i = 0; i < costs.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(costs.length - 1, i + 1);
            if (Double.isFinite(costs[i]) && (i == 0 || costs[i] < costs[before]) && costs[i] <= costs[after]) {
                best.at(grid.get(i));
                best.narrow(grid.get(before), grid.get(i), grid.get(after), costs[i]);
            }
        }
        return best.place;
    }

    /** The best of all values tried, which at a jump need not be the last. */
    private static final class Best {
        private final DoubleUnaryOperator cost;
        private double place;
        private double lowest;

        Best(DoubleUnaryOperator cost, double place, double lowest) {
            this.cost = cost;
            this.place = place;
            this.lowest = lowest;
        }

        double at(double x) {
            double value = cost.applyAsDouble(x);
            if (value < lowest) {
                lowest = value;
                place = x;
            }
            return value;
        }

        void narrow(double low, double middle, double high, double atMiddle) {
            for (int i = 0; i < GOLDEN_STEPS; i++) {
                boolean above = high - middle > middle - low;
                double tried = middle + (1 - GOLDEN) * ((above ? high : low) - middle);
                double value = at(tried);
                if (value < atMiddle) {
                    low = above ? middle : low;
                    high = above ? high : middle;
                    middle = tried;
                    atMiddle = value;
                } else {
                    low = above ? low : tried;
                    high = above ? tried : high;
                }
            }
        }
    }
}
