package org.pinchlab.internal.exercise;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pinchlab.targeting.Targets;

/** How far a drawn curve may lie from the right one, in heat and in K: what a careful hand achieves on squared paper. */
public record CurveSlack(double heat, double temperature) {
    private static final double HEAT_SHARE = 0.015;
    private static final double TEMPERATURE_SHARE = 0.01;
    private static final double LEAST_KELVIN = 0.5;

    /** Shares of the width and the height of the part's whole diagram. */
    public static CurveSlack of(CurvePart part, Targets targets) {
        List<Targets.Point> points = part.corners(targets);
        DoubleSummaryStatistics heats =
                points.stream().mapToDouble(Targets.Point::heat).summaryStatistics();
        DoubleSummaryStatistics temperatures =
                points.stream().mapToDouble(Targets.Point::temperature).summaryStatistics();
        double width = heats.getMax() - heats.getMin();
        return new CurveSlack(
                HEAT_SHARE * (width > 0 ? width : targets.hotDuty() + targets.coldDuty()),
                Math.max(LEAST_KELVIN, TEMPERATURE_SHARE * (temperatures.getMax() - temperatures.getMin())));
    }
}
