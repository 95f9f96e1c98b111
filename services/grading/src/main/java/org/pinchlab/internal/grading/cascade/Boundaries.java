package org.pinchlab.internal.grading.cascade;

import java.util.Arrays;
import java.util.List;

/** Lines a student's interval boundaries up with the right ones, by the fewest changes. */
final class Boundaries {
    /** The default tolerance of a temperature, with its edge inside. */
    private static final double SAME = 0.5 + 1e-9;

    /** A row too many costs less than a wrong or a missing one, since it may be harmless. */
    private static final double EXTRA = 0.6;

    private static final double WRONG = 1;
    private static final double MISSING = 1;

    static final int NONE = -1;

    private Boundaries() {}

    static boolean same(double one, double other) {
        return Math.abs(one - other) <= SAME;
    }

    /**
     * For each typed boundary, the index of the right one that it stands for, or {@link #NONE}. A table of the right length
     * may also be taken row for row, since wrong temperatures can meet right ones by chance.
     */
    static List<int[]> pairings(double[] typed, double[] right) {
        int[] aligned = align(typed, right);
        int[] rowForRow = new int[typed.length];
        Arrays.setAll(rowForRow, row -> row);
        return typed.length == right.length && !Arrays.equals(aligned, rowForRow)
                ? List.of(aligned, rowForRow)
                : List.of(aligned);
    }

    private static int[] align(double[] typed, double[] right) {
        double[][] cost = new double[typed.length + 1][right.length + 1];
        for (int i = typed.length; i >= 0; i--) {
            for (int j = right.length; j >= 0; j--) {
                cost[i][j] = i == typed.length || j == right.length
                        ? (typed.length - i) * EXTRA + (right.length - j) * MISSING
                        : Math.min(
                                paired(typed[i], right[j]) + cost[i + 1][j + 1],
                                Math.min(EXTRA + cost[i + 1][j], MISSING + cost[i][j + 1]));
            }
        }
        int[] places = new int[typed.length];
        int j = 0;
        for (int i = 0; i < typed.length; i++) {
            while (j < right.length
                    && cost[i][j] < paired(typed[i], right[j]) + cost[i + 1][j + 1]
                    && cost[i][j] < EXTRA + cost[i + 1][j]) {
                j++;
            }
            places[i] = j < right.length && cost[i][j] == paired(typed[i], right[j]) + cost[i + 1][j + 1] ? j++ : NONE;
        }
        return places;
    }

    /** The distance settles which of two boundaries a wrong one was meant for. */
    private static double paired(double typed, double right) {
        double distance = Math.abs(typed - right);
        return (same(typed, right) ? 0 : WRONG) + 0.01 * distance / (10 + distance);
    }
}
