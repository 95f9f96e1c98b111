package org.pinchlab.internal.quantities;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/**
 * One written number.
 *
 * @param rounding how far the writer's own value may lie from it: half of the last digit's place
 */
record Numeral(double value, double rounding) {
    private static final Pattern DIGITS =
            Pattern.compile("[.,]?[0-9]+(?:[.,][0-9]+|[ '][0-9]{3}(?![0-9]))*(?:\\.(?![0-9.]))?");
    private static final Pattern EXPONENT = Pattern.compile(" ?[eE][-+]?[0-9]{1,4}");
    private static final Pattern POWER_OF_TEN = Pattern.compile(" *[*xX] *10 *\\^");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Pattern GROUPS =
            Pattern.compile("[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\\1[0-9]{3})*|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}");

    /** The number at the cursor, or null if none is there. */
    static @Nullable Numeral read(TextCursor cursor, NumberFormat format) {
        String typed = cursor.take(DIGITS);
        if (typed == null) {
            return null;
        }
        String exponent = cursor.takeAdjoining(EXPONENT);
        boolean scientific = exponent != null || cursor.sees(POWER_OF_TEN);
        String digits = typed.endsWith(".") ? typed.substring(0, typed.length() - 1) : typed;
        int mark = decimalMark(digits, format, scientific);
        String whole = mark < 0 ? digits : digits.substring(0, mark);
        String fraction = mark < 0 ? "" : digits.substring(mark + 1).replaceAll("[ ']", "");
        if (!whole.matches("[0-9]*") && !GROUPS.matcher(whole).matches()) {
            throw new InvalidInputException("", "the digits of " + Words.quote(typed) + " are not grouped in threes");
        }
        BigDecimal number = new BigDecimal(
                "0" + whole.replaceAll("[^0-9]", "") + "." + fraction + (exponent == null ? "" : exponent.strip()));
        // The zeros of 3500 may be rounding, but not beyond the three figures that students keep.
        int spareFigures = fraction.isEmpty()
                ? Math.max(
                        0,
                        number.precision()
                                - Math.max(3, number.stripTrailingZeros().precision()))
                : 0;
        return new Numeral(
                number.doubleValue(),
                number.ulp().scaleByPowerOfTen(spareFigures).doubleValue() / 2);
    }

    /** The index of the decimal mark, or -1 if every separator groups digits. */
    private static int decimalMark(String digits, NumberFormat format, boolean scientific) {
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0 || digits.indexOf(digits.charAt(last)) < last) {
            return -1;
        }
        if (!ONE_GROUP.matcher(digits).matches()) {
            return last;
        }
        if (digits.charAt(last) == '.') {
            return format == NumberFormat.DECIMAL_COMMA && !scientific ? -1 : last;
        }
        if (format == NumberFormat.UNKNOWN) {
            throw new InvalidInputException(
                    "",
                    "%s could mean %s or %s. Write it as one of those"
                            .formatted(
                                    Words.quote(digits),
                                    digits.replace(",", ""),
                                    Figures.of(Double.parseDouble(digits.replace(',', '.')))));
        }
        return format == NumberFormat.DECIMAL_POINT ? -1 : last;
    }
}
