package org.pinchlab.targeting;

import java.util.ArrayList;
import java.util.List;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.Targets.CompositeCurves;
import org.pinchlab.targeting.Targets.Interval;
import org.pinchlab.targeting.Targets.Point;

/** The problem table algorithm, in O(n log n) for n streams. */
public final class Targeting {
    /** A heat flow this small beside the table's total duty is rounding error, and counts as zero. */
    private static final double ZERO_FLOW = 1e-11;

    private Targeting() {}

    public static Targets target(StreamTable table) {
        double hotDuty = duty(table, Kind.HOT);
        double coldDuty = duty(table, Kind.COLD);
        double noise = ZERO_FLOW * (hotDuty + coldDuty);

        TemperatureIntervals shifted = TemperatureIntervals.shifted(table);
        TemperatureIntervals hot = shifted.only(Kind.HOT);
        TemperatureIntervals cold = shifted.only(Kind.COLD);
        List<Interval> problemTable = List.copyOf(shifted.intervals());
        List<Point> cascade = feasibleCascade(problemTable, noise);
        double hotUtility = cascade.get(0).heat();
        double coldUtility = cascade.get(cascade.size() - 1).heat();
        return new Targets(
                hotUtility,
                coldUtility,
                zeroed(hotDuty - coldUtility, noise),
                hotDuty,
                coldDuty,
                hotUtility == 0 || coldUtility == 0,
                Pinches.of(table, cascade),
                problemTable,
                cascade,
                new CompositeCurves(composite(hot.unshifted(table), 0), composite(cold.unshifted(table), coldUtility)),
                new CompositeCurves(composite(hot, 0), composite(cold, coldUtility)));
    }

    /** Cascades the surpluses, then adds at the top the least heat that leaves no flow negative. */
    private static List<Point> feasibleCascade(List<Interval> intervals, double noise) {
        double flow = 0;
        double lowest = 0;
        for (Interval interval : intervals) {
            flow += interval.surplus();
            lowest = Math.min(lowest, flow);
        }
        List<Point> cascade = new ArrayList<>(intervals.size() + 1);
        cascade.add(new Point(intervals.get(0).upper(), zeroed(-lowest, noise)));
        flow = 0;
        for (Interval interval : intervals) {
            flow += interval.surplus();
            cascade.add(new Point(interval.lower(), zeroed(flow - lowest, noise)));
        }
        return List.copyOf(cascade);
    }

    private static List<Point> composite(TemperatureIntervals streams, double start) {
        List<Interval> intervals = streams.intervals();
        List<Point> curve = new ArrayList<>(intervals.size() + 1);
        double heat = start;
        for (int i = intervals.size() - 1; i >= 0; i--) {
            Interval interval = intervals.get(i);
            if (curve.isEmpty()) {
                curve.add(new Point(interval.lower(), heat));
            }
            heat += Math.abs(interval.surplus());
            curve.add(new Point(interval.upper(), heat));
        }
        return List.copyOf(curve);
    }

    private static double duty(StreamTable table, Kind kind) {
        return table.streams().stream()
                .filter(stream -> stream.kind() == kind)
                .mapToDouble(ProcessStream::duty)
                .sum();
    }

    private static double zeroed(double heat, double noise) {
        return heat <= noise ? 0 : heat;
    }
}
