package org.pinchlab.internal.targeting;

import java.util.ArrayList;
import java.util.List;
import org.pinchlab.targeting.Targets.Point;

/** A slice of heat over which both composite curves are straight, with their temperatures at its two ends. */
public record EnthalpyInterval(double heat, double hotFrom, double hotTo, double coldFrom, double coldTo) {
    /** A slice this thin beside the whole is where two corners meet but for rounding. */
    private static final double SLIVER = 1e-9;

    /** Where two curves overlap, from the cold end. Both are given coldest point first. */
    static List<EnthalpyInterval> between(List<Point> hot, List<Point> cold) {
        List<EnthalpyInterval> intervals = new ArrayList<>();
        int h = 1;
        int c = 1;
        while (h < hot.size() && c < cold.size()) {
            double from = Math.max(hot.get(h - 1).heat(), cold.get(c - 1).heat());
            double to = Math.min(hot.get(h).heat(), cold.get(c).heat());
            if (to - from > SLIVER * hot.get(hot.size() - 1).heat()) {
                intervals.add(new EnthalpyInterval(
                        to - from, at(hot, h, from), at(hot, h, to), at(cold, c, from), at(cold, c, to)));
            }
            if (hot.get(h).heat() <= cold.get(c).heat()) {
                h++;
            } else {
                c++;
            }
        }
        return intervals;
    }

    private static double at(List<Point> curve, int end, double heat) {
        Point from = curve.get(end - 1);
        Point to = curve.get(end);
        return from.temperature()
                + (to.temperature() - from.temperature()) * (heat - from.heat()) / (to.heat() - from.heat());
    }

    public double closestApproach() {
        return Math.min(hotFrom - coldFrom, hotTo - coldTo);
    }

    double lmtd() {
        double gap = Math.abs((hotFrom - coldFrom) - (hotTo - coldTo));
        return gap == 0 ? closestApproach() : gap / StrictMath.log1p(gap / closestApproach());
    }
}
