package org.pinchlab.internal.quantities;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers written for people. */
public final class Figures {
    private static final MathContext BEYOND_NOISE = new MathContext(12);

    private Figures() {}

    /** Up to six significant figures. */
    public static String of(double value) {
        return of(value, 6);
    }

    public static String of(double value, int figures) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = decimal(value, figures).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent < -5 || exponent > 11) {
            return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
        }
        return rounded.toPlainString();
    }

    /** As {@link #of}, with a true minus sign, and thousands set apart from five digits up. */
    public static String grouped(double value, int figures) {
        StringBuilder text = new StringBuilder(of(Math.abs(value), figures));
        int digits = 0;
        while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
            digits++;
        }
        for (int at = digits - 3; digits > 4 && at > 0; at -= 3) {
            text.insert(at, '\u202f');
        }
        return (value < 0 ? "−" : "") + text;
    }

    /** Rounds half up, as by hand: 2.05 gives 2.1, though the nearest double lies just below it. */
    public static double round(double value, int figures) {
        return Double.isFinite(value) ? decimal(value, figures).doubleValue() : value;
    }

    private static BigDecimal decimal(double value, int figures) {
        return BigDecimal.valueOf(value).round(BEYOND_NOISE).round(new MathContext(figures));
    }
}
