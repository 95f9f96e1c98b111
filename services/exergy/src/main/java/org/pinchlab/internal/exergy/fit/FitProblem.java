package org.pinchlab.internal.exergy.fit;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.exergy.water.WaterProperty;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Search;

/**
 * Points to fit a polynomial to: the user's own, or a property of saturated water.
 *
 * @param limit the largest error that is accepted, as a share of the value
 */
public record FitProblem(List<Sample> points, @Nullable Tabulated water, int degree, double limit) {
    public static final int MAX_DEGREE = 15;
    public static final int MAX_POINTS = 1000;
    public static final double DEFAULT_LIMIT = 0.05;

    private static final int TABULATED_POINTS = 101;

    public record Sample(double x, double y) {
        public Sample {
            Checks.notNegative("x", Math.abs(x));
            Checks.notNegative("y", Math.abs(y));
        }
    }

    /** A property at evenly spaced temperatures, in °C. */
    public record Tabulated(WaterProperty property, double from, double to) {
        public Tabulated {
            Saturation.check("from", from);
            Saturation.check("to", to);
            if (to <= from) {
                throw new InvalidInputException("to", "must be above “from”");
            }
        }
    }

    public FitProblem {
        points = List.copyOf(points);
        if (degree < 0 || degree > MAX_DEGREE) {
            throw new InvalidInputException("degree", "must be from 0 to " + MAX_DEGREE + ", but is " + degree);
        }
        Checks.positive("limit", limit);
    }

    /** By rising x. */
    List<Sample> samples() {
        if (water == null) {
            return points.stream().sorted(Comparator.comparingDouble(Sample::x)).toList();
        }
        return Search.evenly(water.from, water.to, TABULATED_POINTS).stream()
                .map(temperature -> Saturation.of(new Saturation.At(temperature)))
                .filter(state -> !Double.isNaN(water.property.of(state)))
                .map(state -> new Sample(state.temperature(), water.property.of(state)))
                .toList();
    }
}
