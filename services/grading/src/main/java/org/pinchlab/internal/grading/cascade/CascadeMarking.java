package org.pinchlab.internal.grading.cascade;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.targeting.Targets;

/** One marking of a problem table, cell by cell, against one cascade and under one sign convention. */
final class CascadeMarking {
    static final Tolerance TOLERANCE = Tolerance.relative(0.01);

    /** A phase change may be spread over a hundredth of a kelvin, which the next interval then lacks. */
    static final double SPREAD = 0.021;

    /** The sign given to a surplus, and to the heat that flows down before any utility is added. */
    record Convention(double surplus, double fromZero) {
        static final List<Convention> ALL =
                List.of(new Convention(1, 1), new Convention(-1, 1), new Convention(-1, -1));

        double of(Column column) {
            return column == Column.NET_CP || column == Column.SURPLUS
                    ? surplus
                    : column == Column.FROM_ZERO ? fromZero : 1;
        }
    }

    private final List<Column> columns;
    private final TypedCascade typed;
    private final Cascade cascade;
    private final Convention convention;
    private final int[] places;
    /** For each row, and for one beyond the last, the lowest boundary that an earlier row stands for. */
    private final int[] placesAbove;

    private final double largestCp;
    private final Map<Column, Verdict[]> verdicts = new EnumMap<>(Column.class);

    CascadeMarking(List<Column> columns, TypedCascade typed, Cascade cascade, Convention convention, int[] places) {
        this.columns = columns;
        this.typed = typed;
        this.cascade = cascade;
        this.convention = convention;
        this.places = places;
        this.placesAbove = new int[places.length + 1];
        placesAbove[0] = Boundaries.NONE;
        for (int row = 0; row < places.length; row++) {
            placesAbove[row + 1] = Math.max(placesAbove[row], places[row]);
        }
        this.largestCp = cascade.largestCp();
        // By columns, since the top of the last one rests on the whole of those before.
        for (Column column : columns) {
            Verdict[] cells = new Verdict[places.length];
            Arrays.fill(cells, Verdict.UNANSWERED);
            verdicts.put(column, cells);
            for (int row = 0; row < places.length; row++) {
                cells[row] = judge(row, column);
            }
        }
    }

    Verdict verdict(int row, Column column) {
        Verdict[] cells = verdicts.get(column);
        return cells == null ? Verdict.UNANSWERED : cells[row];
    }

    void overrule(int row, Column column, Verdict verdict) {
        requireNonNull(verdicts.get(column))[row] = verdict;
    }

    long count(Verdict verdict) {
        long count = 0;
        for (Verdict[] cells : verdicts.values()) {
            for (Verdict cell : cells) {
                count += cell == verdict ? 1 : 0;
            }
        }
        return count;
    }

    /** Whether it has full marks and every cell that could be correct is, so that no other marking can be kinder. */
    boolean isFlawless() {
        for (Column column : columns) {
            for (int row = column.ofInterval() ? 1 : 0; row < places.length; row++) {
                if (verdict(row, column) != Verdict.CORRECT && !Double.isNaN(typed.get(row, column))) {
                    return false;
                }
            }
        }
        return credit() == 1;
    }

    /** A row too many earns nothing, and costs only its wrong cells. */
    double credit() {
        long earned = 0;
        long asked = 0;
        for (int place = 0; place < size(); place++) {
            for (Column column : columns) {
                asked += isAsked(place, column) ? 1 : 0;
            }
        }
        for (int row = 0; row < places.length; row++) {
            for (Column column : columns) {
                if (places[row] == Boundaries.NONE) {
                    asked += verdict(row, column) == Verdict.INCORRECT ? 1 : 0;
                } else if (isAsked(places[row], column)) {
                    earned += verdict(row, column).earnsPoints() ? 1 : 0;
                } else if (verdict(row, column) == Verdict.INCORRECT) {
                    asked++;
                }
            }
        }
        return (double) earned / asked;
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

    /** Whether the cell would be right with the other sign. */
    boolean hasWrongSign(int row, Column column) {
        return verdict(row, column) == Verdict.INCORRECT && isRight(row, column, -own(row, column));
    }

    /** How far the row's net CP lies from the right one; not a number if either is unknown. */
    double netCpError(int row) {
        double net = own(row, Column.NET_CP);
        net = Double.isNaN(net) ? own(row, Column.HOT_CP) - own(row, Column.COLD_CP) : net;
        net = Double.isNaN(net) ? own(row, Column.SURPLUS) / width(row) : net;
        return Math.abs(width(row)) <= SPREAD ? Double.NaN : net - right(cascade.exact(), row, Column.NET_CP);
    }

    double largestCp() {
        return largestCp;
    }

    /** The cell's value with a surplus as positive. */
    double own(int row, Column column) {
        return convention.of(column) * typed.get(row, column);
    }

    /** With the table's own signs; not a number where the row has none. A harmless row too many is right as it stands. */
    double rightAsTyped(int row, Column column, boolean fromRoundedCps) {
        if (column == Column.TEMPERATURE && places[row] == Boundaries.NONE) {
            return isRight(row, column, own(row, column)) ? own(row, column) : Double.NaN;
        }
        return convention.of(column) * right(fromRoundedCps ? cascade.rounded() : cascade.exact(), row, column) + 0.0;
    }

    DoubleStream followedAsTyped(int row, Column column) {
        return Arrays.stream(followed(row, column)).map(value -> convention.of(column) * value);
    }

    private int size() {
        return cascade.exact().grandCompositeCurve().size();
    }

    private boolean isAsked(int place, Column column) {
        // So narrow an interval is taken for a phase change, whose CP is not marked.
        return !Double.isNaN(column.in(cascade.exact(), place))
                && !(place == 0 && column == Column.FROM_ZERO)
                && !(column.isCp() && Column.WIDTH.in(cascade.exact(), place) <= SPREAD);
    }

    private int placeAbove(int row) {
        return placesAbove[row];
    }

    private Verdict judge(int row, Column column) {
        double value = own(row, column);
        boolean noCp =
                column.isCp() && (Math.abs(width(row)) <= SPREAD || (places[row] > 0 && !isAsked(places[row], column)));
        if (Double.isNaN(value) || noCp || (row == 0 && column.ofInterval())) {
            return Verdict.UNANSWERED;
        }
        if (isRight(row, column, value)) {
            return Verdict.CORRECT;
        }
        boolean impossible = column == Column.HEAT_FLOW && value < 0 && !near(value, 0, column);
        for (double expected : impossible ? new double[0] : followed(row, column)) {
            if (near(value, expected, column)) {
                return Verdict.FOLLOW_THROUGH;
            }
        }
        return Verdict.INCORRECT;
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

    /** Not a number where the row has no right value. A row too many divides an interval, and takes its share of it. */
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

    private double width(int row) {
        return typed.get(row - 1, Column.TEMPERATURE) - typed.get(row, Column.TEMPERATURE);
    }

    /** The values that the student's own earlier cells lead to. */
    private double[] followed(int row, Column column) {
        return switch (column) {
            case TEMPERATURE -> new double[0];
            case WIDTH -> new double[] {width(row)};
            case HOT_CP, COLD_CP -> inOwnInterval(row, column).toArray();
            case NET_CP ->
                DoubleStream.concat(
                                inOwnInterval(row, column),
                                DoubleStream.of(used(row, Column.HOT_CP) - used(row, Column.COLD_CP)))
                        .toArray();
            case SURPLUS -> new double[] {net(row) * width(row), net(row) * used(row, Column.WIDTH)};
            case FROM_ZERO -> {
                double above = row == 0 || (row == 1 && Double.isNaN(own(0, column))) ? 0 : used(row - 1, column);
                yield new double[] {row == 0 ? 0 : above + used(row, Column.SURPLUS)};
            }
            case HEAT_FLOW ->
                row == 0
                        ? new double[] {-lowestFromZero()}
                        : new double[] {
                            used(row - 1, column) + used(row, Column.SURPLUS),
                            used(0, column) + used(row, Column.FROM_ZERO)
                        };
        };
    }

    /** The CP of any right interval that the student's own overlaps, where theirs is off because of its boundaries. */
    private DoubleStream inOwnInterval(int row, Column column) {
        return IntStream.range(1, size())
                .filter(place -> Math.min(temperatureAt(place - 1), typed.get(row - 1, Column.TEMPERATURE))
                                - Math.max(temperatureAt(place), typed.get(row, Column.TEMPERATURE))
                        > 0.5)
                .mapToDouble(place -> column.in(cascade.exact(), place));
    }

    private double net(int row) {
        return columns.contains(Column.NET_CP)
                ? used(row, Column.NET_CP)
                : used(row, Column.HOT_CP) - used(row, Column.COLD_CP);
    }

    private double lowestFromZero() {
        double flow = 0;
        double lowest = 0;
        for (int row = 1; row < places.length; row++) {
            flow = Double.isNaN(own(row, Column.FROM_ZERO))
                    ? flow + used(row, Column.SURPLUS)
                    : used(row, Column.FROM_ZERO);
            lowest = Math.min(lowest, flow);
        }
        return lowest;
    }

    /** The student's value, else the right one. Nothing follows from a wrong zero, or zeros would collect marks. */
    private double used(int row, Column column) {
        double value = own(row, column);
        if (Double.isNaN(value)) {
            return right(cascade.exact(), row, column);
        }
        return value == 0 && verdict(row, column) == Verdict.INCORRECT ? Double.NaN : value;
    }

    private boolean near(double value, double expected, Column column) {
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
