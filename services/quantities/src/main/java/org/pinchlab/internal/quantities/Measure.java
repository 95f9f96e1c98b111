package org.pinchlab.internal.quantities;

/**
 * What a number measures: its dimension, and whether it is a point on a temperature scale. Only such a point takes an
 * offset when it changes unit, so 10 °C is 283.15 K as a temperature and 10 K as a difference.
 */
public record Measure(Dimension dimension, boolean absolute) {
    public static final Measure TEMPERATURE = new Measure(Dimension.TEMPERATURE, true);
    public static final Measure TEMPERATURE_DIFFERENCE = of(Dimension.TEMPERATURE);
    public static final Measure NUMBER = of(Dimension.NONE);

    public static Measure of(Dimension dimension) {
        return new Measure(dimension, false);
    }

    public double toSi(double number, Unit unit) {
        return number * unit.factor() + (absolute ? unit.offset() : 0);
    }

    public double fromSi(double si, Unit unit) {
        if (!absolute) {
            return si / unit.factor();
        }
        // The offset leaves noise in the last digits, which would show as 5.7e-14 °C.
        return Math.rint((si - unit.offset()) / unit.factor() * 1e10) / 1e10 + 0.0;
    }

    public Unit usualUnit() {
        return absolute ? Unit.CELSIUS : dimension.usualUnit();
    }

    public String describe() {
        return equals(TEMPERATURE_DIFFERENCE) ? "a temperature difference" : dimension.describe();
    }

    /** The value with its unit, as text: "7500 kW". */
    public String show(double si, Unit unit, int figures) {
        String number = Figures.grouped(fromSi(si, unit), figures);
        return unit.symbol().isEmpty() ? number : number + " " + unit.symbol();
    }
}
