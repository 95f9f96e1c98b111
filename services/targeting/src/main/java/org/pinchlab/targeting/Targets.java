package org.pinchlab.targeting;

import java.util.List;

/**
 * The energy targets of a stream table, with the working that gives them.
 *
 * @param hotDuty the heat that all the hot streams give up
 * @param coldDuty the heat that all the cold streams take in
 * @param threshold whether a utility target is zero
 * @param pinches the zeros of the cascade strictly inside its temperature range, coldest first
 * @param problemTable the shifted intervals, hottest first
 * @param grandCompositeCurve the feasible cascade, hottest first: the heat that flows down past each interval's ends
 */
public record Targets(
        double hotUtility,
        double coldUtility,
        double heatRecovery,
        double hotDuty,
        double coldDuty,
        boolean threshold,
        List<Pinch> pinches,
        List<Interval> problemTable,
        List<Point> grandCompositeCurve,
        CompositeCurves compositeCurves,
        CompositeCurves shiftedCompositeCurves) {

    /** A pinch on the shifted scale, and as the hot and the cold streams see it. */
    public record Pinch(double shifted, double hot, double cold) {}

    /**
     * A row of the problem table. Latent heat has a row of its own, with {@code upper == lower} and no CP.
     *
     * @param surplus the heat given by hot streams less that taken by cold ones; negative for a deficit
     */
    public record Interval(double upper, double lower, double hotCp, double coldCp, double surplus) {}

    /** A corner of a curve on the temperature-heat diagram. */
    public record Point(double temperature, double heat) {}

    /** Both curves, coldest point first. The hot one starts at zero heat and the cold one at the cold utility target. */
    public record CompositeCurves(List<Point> hot, List<Point> cold) {}
}
