package org.pinchlab.internal.targeting;

import java.util.ArrayList;
import java.util.List;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.targeting.Targets;

/**
 * A place where the cascade carries no heat: a pinch, or the end of a threshold problem, which is put at infinity.
 *
 * @param latentAbove whether a stream that condenses or boils exactly here belongs to the hotter side
 */
public record Divide(double shifted, boolean latentAbove) {

    /** Shifted temperatures closer than this are the same one. */
    public static final double SAME = 2e-9;

    static final Divide TOP = new Divide(Double.POSITIVE_INFINITY, false);
    static final Divide BOTTOM = new Divide(Double.NEGATIVE_INFINITY, true);

    /** Hottest first. There is always one, since the targets are the least that will do. */
    public static List<Divide> of(Targets targets) {
        List<Targets.Point> cascade = targets.grandCompositeCurve();
        List<Divide> divides = new ArrayList<>();
        for (int i = 0; i < cascade.size(); i++) {
            double temperature = cascade.get(i).temperature();
            if (cascade.get(i).heat() == 0) {
                divides.add(
                        i == 0
                                ? TOP
                                : i == cascade.size() - 1
                                        ? BOTTOM
                                        : new Divide(
                                                temperature, cascade.get(i - 1).temperature() == temperature));
            }
        }
        return List.copyOf(divides);
    }

    public boolean isPinch() {
        return Double.isFinite(shifted);
    }

    /** The share of the heat between two shifted temperatures that lies above this. */
    public double shareAbove(double one, double other) {
        double upper = Math.max(one, other);
        double lower = Math.min(one, other);
        if (upper == lower) {
            return (Math.abs(upper - shifted) <= SAME ? latentAbove : upper > shifted) ? 1 : 0;
        }
        return Math.max(0, Math.min(1, (upper - shifted) / (upper - lower)));
    }

    public String describe() {
        return "the pinch at " + Figures.grouped(shifted, 5) + " °C shifted";
    }
}
