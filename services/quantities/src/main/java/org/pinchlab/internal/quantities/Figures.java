package org.pinchlab.internal.quantities;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Numbers written for people. */
public final class Figures {
    private static final MathContext BEYOND_NOISE = new MathContext(12);

    /** All that are exact in a double. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** Up to so many figures, nothing that {@link #BEYOND_NOISE} does moves a value by {@link #NEAR_A_TIE} of the last. */
    private static final int FEW_FIGURES = 8;

    private static final double NEAR_A_TIE = 1e-3;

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

    static double powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }

    private static BigDecimal decimal(double value, int figures) {
        BigDecimal plain = awayFromATie(value, figures);
        return plain != null
                ? plain
                : BigDecimal.valueOf(value).round(BEYOND_NOISE).round(new MathContext(figures));
    }

    /** Rounds in binary, which is many times faster. Null wherever that might differ from rounding in decimal. */
    private static @Nullable BigDecimal awayFromATie(double value, int figures) {
        double places = figures - 1 - Math.floor(Math.log10(Math.abs(value)));
        if (figures < 1 || figures > FEW_FIGURES || Math.abs(places) >= POWERS_OF_TEN.length) {
            return null;
        }
        double scaled = places < 0 ? value / powerOfTen((int) -places) : value * powerOfTen((int) places);
        double whole = Math.rint(scaled);
        return Math.abs(scaled - whole) < 0.5 - NEAR_A_TIE ? BigDecimal.valueOf((long) whole, (int) places) : null;
    }
}
