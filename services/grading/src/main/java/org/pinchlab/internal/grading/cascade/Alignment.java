package org.pinchlab.internal.grading.cascade;

import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.targeting.Targets;

/** A student's rows lined up with the boundaries of one cascade, and so the right value of each of their cells. */
final class Alignment {
    static final Tolerance TOLERANCE = Tolerance.relative(0.01);
    /** A phase change may be spread over a hundredth of a kelvin, which the next interval then lacks. */
    static final double SPREAD = 0.021;

    private final TypedCascade typed;
    private final Cascade cascade;
    private final int[] places;
    /** For each row, and for one beyond the last, the lowest boundary that an earlier row stands for. */
    private final int[] placesAbove;

    private final double largestCp;

    /** {@code places} is one of the {@linkplain Boundaries#pairings pairings}. */
    Alignment(TypedCascade typed, Cascade cascade, int[] places) {
        this.typed = typed;
        this.cascade = cascade;
        this.places = places;
        this.placesAbove = new int[places.length + 1];
        placesAbove[0] = Boundaries.NONE;
        for (int row = 0; row < places.length; row++) {
            placesAbove[row + 1] = Math.max(placesAbove[row], places[row]);
        }
        this.largestCp = cascade.largestCp();
    }

    TypedCascade typed() {
        return typed;
    }

    /** The boundary that the row stands for, or {@link Boundaries#NONE}. */
    int place(int row) {
        return places[row];
    }

    /** The first row that a missing boundary lies above. */
    OptionalInt firstGap() {
        return IntStream.range(0, places.length)
                .filter(row -> places[row] > placeAbove(row) + 1)
                .findFirst();
    }

    boolean reachesTheBottom() {
        return placeAbove(places.length) == size() - 1;
    }

    double largestCp() {
        return largestCp;
    }

    /** How many boundaries the cascade has. */
    int size() {
        return cascade.exact().grandCompositeCurve().size();
    }

    boolean isAsked(int place, Column column) {
        // So narrow an interval is taken for a phase change, whose CP is not marked.
        return !Double.isNaN(column.in(cascade.exact(), place))
                && !(place == 0 && column == Column.FROM_ZERO)
                && !(column.isCp() && Column.WIDTH.in(cascade.exact(), place) <= SPREAD);
    }

    private int placeAbove(int row) {
        return placesAbove[row];
    }

    boolean isRight(int row, Column column, double value) {
        if (column == Column.TEMPERATURE) {
            int above = placeAbove(row);
            return places[row] == Boundaries.NONE
                    ? above >= 0
                            && value <= temperatureAt(above)
                            && value >= temperatureAt(Math.min(size() - 1, above + 1))
                            && width(row) >= 0
                    : Boundaries.same(value, temperatureAt(places[row]));
        }
        double exact = right(cascade.exact(), row, column);
        double rounded = right(cascade.rounded(), row, column);
        return near(value, Math.max(Math.min(exact, rounded), Math.min(Math.max(exact, rounded), value)), column);
    }

    private double temperatureAt(int place) {
        return Column.TEMPERATURE.in(cascade.exact(), place);
    }

    /** Not a number where the row has no right value. */
    double right(int row, Column column) {
        return right(cascade.exact(), row, column);
    }

    double fromRoundedCps(int row, Column column) {
        return right(cascade.rounded(), row, column);
    }

    /** A row too many divides an interval, and takes its share of it. */
    private double right(Targets targets, int row, Column column) {
        int above = placeAbove(row);
        boolean extra = places[row] == Boundaries.NONE;
        if (!extra && (!column.ofInterval() || (places[row] == above + 1 && places[row - 1] == above))) {
            return column.in(targets, places[row]);
        }
        if (above < 0 || (!extra && places[row] > above + 1)) {
            return Double.NaN;
        }
        if (above + 1 == size()) {
            return column.ofInterval() ? 0 : column.in(targets, above);
        }
        double net = Column.NET_CP.in(targets, above + 1);
        return switch (column) {
            case WIDTH -> width(row);
            case SURPLUS ->
                width(row) == 0 && extra ? 0 : Double.isNaN(net) ? column.in(targets, above + 1) : net * width(row);
            case FROM_ZERO, HEAT_FLOW ->
                column.in(targets, above)
                        + (Double.isNaN(net) ? 0 : net * (temperatureAt(above) - typed.get(row, Column.TEMPERATURE)));
            default -> column.in(targets, above + 1);
        };
    }

    double width(int row) {
        return typed.get(row - 1, Column.TEMPERATURE) - typed.get(row, Column.TEMPERATURE);
    }

    /** The CP of any right interval that the student's own overlaps, where theirs is off because of its boundaries. */
    DoubleStream inOwnInterval(int row, Column column) {
        return IntStream.range(1, size())
                .filter(place -> Math.min(temperatureAt(place - 1), typed.get(row - 1, Column.TEMPERATURE))
                                - Math.max(temperatureAt(place), typed.get(row, Column.TEMPERATURE))
                        > 0.5)
                .mapToDouble(place -> column.in(cascade.exact(), place));
    }

    boolean near(double value, double expected, Column column) {
        double scale = column.isCp()
                ? largestCp()
                : Math.max(cascade.exact().hotDuty(), cascade.exact().coldDuty());
        double tolerance = column == Column.WIDTH
                ? Math.max(
                        SPREAD,
                        Tolerance.defaultFor(Measure.TEMPERATURE_DIFFERENCE).around(expected, 0))
                : Math.max(TOLERANCE.around(expected, scale), TOLERANCE.around(0, scale));
        return Math.abs(value - expected) <= tolerance * (1 + 1e-9);
    }
}
