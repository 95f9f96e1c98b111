package org.pinchlab.internal.rating;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.rating.Rating;
import org.pinchlab.rating.Side;

/** One exchanger, rated at each of some values of one input. */
public record RatingSweep(Exchanger exchanger, Input vary, List<Double> values) {
    public static final int MAX_VALUES = 201;

    public enum Input {
        HOT_INLET,
        HOT_CP,
        COLD_INLET,
        COLD_CP,
        UA,
        SHELLS
    }

    public record Points(List<Point> points) {}

    /** A rating, or why this value has none. One impossible value does not lose the rest. */
    public record Point(
            double value, @Nullable Rating rating, @Nullable String problem) {}

    Points solve() {
        return new Points(values.stream().map(this::point).toList());
    }

    private Point point(double value) {
        try {
            return new Point(value, Exchangers.rate(at(value)), null);
        } catch (InvalidInputException e) {
            return new Point(value, null, e.getMessage());
        }
    }

    private Exchanger at(double value) {
        if (vary == Input.SHELLS && value != Math.rint(value)) {
            throw new InvalidInputException("shells", "must be a whole number");
        }
        Side hot = exchanger.hot();
        Side cold = exchanger.cold();
        return new Exchanger(
                exchanger.arrangement(),
                vary == Input.SHELLS ? (int) value : exchanger.shells(),
                new Side(vary == Input.HOT_INLET ? value : hot.inlet(), vary == Input.HOT_CP ? value : hot.cp()),
                new Side(vary == Input.COLD_INLET ? value : cold.inlet(), vary == Input.COLD_CP ? value : cold.cp()),
                vary == Input.UA ? value : exchanger.ua(),
                exchanger.guess());
    }
}
