package org.pinchlab.internal.grading.cascade;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.grading.Verdict;

/** One marking of a problem table, cell by cell, in one alignment and under one sign convention. */
final class CascadeMarking {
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
    private final Alignment alignment;
    private final Convention convention;
    private final int rows;

    private final Map<Column, Verdict[]> verdicts = new EnumMap<>(Column.class);

    CascadeMarking(List<Column> columns, Alignment alignment, Convention convention) {
        this.columns = columns;
        this.alignment = alignment;
        this.convention = convention;
        this.rows = alignment.typed().rows().size();
        // By columns, since the top of the last one rests on the whole of those before.
        for (Column column : columns) {
            Verdict[] cells = new Verdict[rows];
            Arrays.fill(cells, Verdict.UNANSWERED);
            verdicts.put(column, cells);
            for (int row = 0; row < rows; row++) {
                cells[row] = judge(row, column);
            }
        }
    }

    Alignment alignment() {
        return alignment;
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
            for (int row = column.ofInterval() ? 1 : 0; row < rows; row++) {
                if (verdict(row, column) != Verdict.CORRECT
                        && !Double.isNaN(alignment.typed().get(row, column))) {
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
        for (int place = 0; place < alignment.size(); place++) {
            for (Column column : columns) {
                asked += alignment.isAsked(place, column) ? 1 : 0;
            }
        }
        for (int row = 0; row < rows; row++) {
            for (Column column : columns) {
                if (alignment.place(row) == Boundaries.NONE) {
                    asked += verdict(row, column) == Verdict.INCORRECT ? 1 : 0;
                } else if (alignment.isAsked(alignment.place(row), column)) {
                    earned += verdict(row, column).earnsPoints() ? 1 : 0;
                } else if (verdict(row, column) == Verdict.INCORRECT) {
                    asked++;
                }
            }
        }
        return (double) earned / asked;
    }

    /** Whether the cell would be right with the other sign. */
    boolean hasWrongSign(int row, Column column) {
        return verdict(row, column) == Verdict.INCORRECT && alignment.isRight(row, column, -own(row, column));
    }

    /** How far the row's net CP lies from the right one; not a number if either is unknown. */
    double netCpError(int row) {
        double net = own(row, Column.NET_CP);
        net = Double.isNaN(net) ? own(row, Column.HOT_CP) - own(row, Column.COLD_CP) : net;
        net = Double.isNaN(net) ? own(row, Column.SURPLUS) / alignment.width(row) : net;
        return Math.abs(alignment.width(row)) <= Alignment.SPREAD
                ? Double.NaN
                : net - alignment.right(row, Column.NET_CP);
    }

    /** The cell's value with a surplus as positive. */
    double own(int row, Column column) {
        return convention.of(column) * alignment.typed().get(row, column);
    }

    /** With the table's own signs; not a number where the row has none. A harmless row too many is right as it stands. */
    double rightAsTyped(int row, Column column, boolean fromRoundedCps) {
        if (column == Column.TEMPERATURE && alignment.place(row) == Boundaries.NONE) {
            return alignment.isRight(row, column, own(row, column)) ? own(row, column) : Double.NaN;
        }
        return convention.of(column)
                        * (fromRoundedCps ? alignment.fromRoundedCps(row, column) : alignment.right(row, column))
                + 0.0;
    }

    DoubleStream followedAsTyped(int row, Column column) {
        return Arrays.stream(followed(row, column)).map(value -> convention.of(column) * value);
    }

    private Verdict judge(int row, Column column) {
        double value = own(row, column);
        boolean noCp = column.isCp()
                && (Math.abs(alignment.width(row)) <= Alignment.SPREAD
                        || (alignment.place(row) > 0 && !alignment.isAsked(alignment.place(row), column)));
        if (Double.isNaN(value) || noCp || (row == 0 && column.ofInterval())) {
            return Verdict.UNANSWERED;
        }
        if (alignment.isRight(row, column, value)) {
            return Verdict.CORRECT;
        }
        boolean impossible = column == Column.HEAT_FLOW && value < 0 && !alignment.near(value, 0, column);
        for (double expected : impossible ? new double[0] : followed(row, column)) {
            if (alignment.near(value, expected, column)) {
                return Verdict.FOLLOW_THROUGH;
            }
        }
        return Verdict.INCORRECT;
    }

    /** The values that the student's own earlier cells lead to. */
    private double[] followed(int row, Column column) {
        return switch (column) {
            case TEMPERATURE -> new double[0];
            case WIDTH -> new double[] {alignment.width(row)};
            case HOT_CP, COLD_CP -> alignment.inOwnInterval(row, column).toArray();
            case NET_CP ->
                DoubleStream.concat(
                                alignment.inOwnInterval(row, column),
                                DoubleStream.of(used(row, Column.HOT_CP) - used(row, Column.COLD_CP)))
                        .toArray();
            case SURPLUS -> new double[] {net(row) * alignment.width(row), net(row) * used(row, Column.WIDTH)};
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

    private double net(int row) {
        return columns.contains(Column.NET_CP)
                ? used(row, Column.NET_CP)
                : used(row, Column.HOT_CP) - used(row, Column.COLD_CP);
    }

    private double lowestFromZero() {
        double flow = 0;
        double lowest = 0;
        for (int row = 1; row < rows; row++) {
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
            return alignment.right(row, column);
        }
        return value == 0 && verdict(row, column) == Verdict.INCORRECT ? Double.NaN : value;
    }
}
