package org.pinchlab.internal.exercise;

import org.pinchlab.internal.quantities.Measure;

/** How far an answer may lie from the value it is compared with: a share of that value, up to a cap in SI. */
public record Tolerance(double relative, double cap) {
    private static final double DEFAULT_RELATIVE = 0.01;
    private static final double DEFAULT_KELVIN = 0.5;

    /** 1%; 0.5 K for a temperature; the tighter of the two for a temperature difference. */
    public static Tolerance defaultFor(Measure measure) {
        if (measure.absolute()) {
            return absolute(DEFAULT_KELVIN);
        }
        return measure.equals(Measure.TEMPERATURE_DIFFERENCE)
                ? new Tolerance(DEFAULT_RELATIVE, DEFAULT_KELVIN)
                : relative(DEFAULT_RELATIVE);
    }

    public static Tolerance absolute(double si) {
        return new Tolerance(Double.POSITIVE_INFINITY, si);
    }

    public static Tolerance relative(double share) {
        return new Tolerance(share, Double.POSITIVE_INFINITY);
    }

    /** A share of zero is no tolerance, so a hundredth of the problem's {@code scale} stands in for a value of zero. */
    public double around(double value, double scale) {
        if (Double.isInfinite(relative)) {
            return cap;
        }
        return Math.min(cap, relative * (isZero(value, scale) ? scale / 100 : Math.abs(value)));
    }

    /** Zero but for rounding. */
    public static boolean isZero(double value, double scale) {
        return Math.abs(value) <= 1e-10 * scale;
    }
}
