package org.pinchlab.internal.quantities;

import org.jspecify.annotations.Nullable;

/** The short way to read what most answers and cells are, such as {@code -12.5}. It gives just what {@link QuantityReader} would. */
final class PlainNumber {
    /** With no more, the digits are exact in a double, and so one division rounds rightly. */
    private static final int MOST_DIGITS = 15;

    private PlainNumber() {}

    /** Null for any other text, and where a point could group thousands. */
    static @Nullable TypedQuantity read(String text, NumberFormat format) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        int decimals = point < 0 ? 0 : text.length() - point - 1;
        int count = text.length() - start - (point < 0 ? 0 : 1);
        if (count == 0
                || count > MOST_DIGITS
                || (point >= 0 && decimals == 0)
                || (decimals == 3 && format == NumberFormat.DECIMAL_COMMA)) {
            return null;
        }
        long digits = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (i != point) {
                return null;
            }
        }
        double size = digits / Figures.powerOfTen(decimals);
        double place = (decimals == 0 ? lastPlace(digits) : 1) / Figures.powerOfTen(decimals);
        return new TypedQuantity(start == 0 ? size : -size, null, place / 2);
    }

    /** The zeros of 3500 may be rounding, but not beyond the three figures that students keep. */
    private static long lastPlace(long whole) {
        long place = 1;
        for (long rest = whole; rest >= 1000 && rest % 10 == 0; rest /= 10) {
            place *= 10;
        }
        return place;
    }
}
