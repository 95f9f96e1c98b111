package org.pinchlab.internal.quantities;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/**
 * A quantity as someone typed it, before it is known whether a degree is a temperature or a difference.
 *
 * @param unit null for a bare number
 * @param rounding half of the place of the last digit typed, in {@code unit}; 0 for the result of arithmetic
 */
public record TypedQuantity(double number, @Nullable Unit unit, double rounding) {
    public static final int MAX_LENGTH = 200;
    /** As in {@code 150°}: degrees of the scale that a bare number would be in. */
    static final Unit DEGREES = new Unit("°", Dimension.TEMPERATURE, 1, Unit.ZERO_CELSIUS);

    /** Reads a number or simple arithmetic, with or without units. */
    public static TypedQuantity read(String text, NumberFormat format) {
        if (text.length() > MAX_LENGTH) {
            throw new InvalidInputException("", "it is longer than " + MAX_LENGTH + " characters");
        }
        TypedQuantity plain = PlainNumber.read(text, format);
        return plain != null ? plain : new QuantityReader(new TextCursor(text), format).read();
    }

    public Unit unitOr(Unit bare) {
        return unit == null || (unit.equals(DEGREES) && bare.dimension().equals(Dimension.TEMPERATURE)) ? bare : unit;
    }

    /** The SI value as a {@code measure}, with a bare number taken to be in {@code bare}. */
    public double toSi(Measure measure, Unit bare) {
        Unit given = unitOr(bare);
        if (!given.dimension().equals(measure.dimension())) {
            throw new InvalidInputException(
                    "",
                    "this is %s, but %s is wanted%s"
                            .formatted(
                                    given.dimension().describe(),
                                    measure.describe(),
                                    bare.symbol().isEmpty() ? "" : ", for example in " + bare.symbol()));
        }
        double si = measure.toSi(number, given);
        if (!(Math.abs(si) < 1e100)) {
            throw new InvalidInputException("", "the number is too large");
        }
        return si;
    }
}
