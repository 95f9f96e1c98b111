package org.pinchlab.internal.quantities;

/**
 * A unit of measure.
 *
 * @param factor the size of one unit in SI
 * @param offset the kelvin value of the scale's zero; 0 for all but a lone °C or °F
 */
public record Unit(String symbol, Dimension dimension, double factor, double offset) {
    public static final double ZERO_CELSIUS = 273.15;
    public static final Unit NONE = new Unit("", Dimension.NONE, 1, 0);
    public static final Unit CELSIUS = new Unit("°C", Dimension.TEMPERATURE, 1, ZERO_CELSIUS);

    /** Reads a whole text, such as {@code W/(m² K)}, as a unit. */
    public static Unit of(String text) {
        if (text.isBlank()) {
            return NONE;
        }
        TextCursor cursor = new TextCursor(text);
        Unit unit = new UnitReader(cursor, name -> false).read();
        if (unit == null || !cursor.atEnd()) {
            throw UnitReader.unknown(text.strip());
        }
        return unit.named(text.strip());
    }

    Unit named(String name) {
        return new Unit(name, dimension, factor, offset);
    }

    Unit times(Unit other) {
        return new Unit(symbol, dimension.times(other.dimension), factor * other.factor, 0);
    }

    Unit power(int n) {
        return n == 1 ? this : new Unit(symbol, dimension.power(n), StrictMath.pow(factor, n), 0);
    }
}
