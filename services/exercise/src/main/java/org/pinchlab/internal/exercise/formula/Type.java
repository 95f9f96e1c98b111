package org.pinchlab.internal.exercise.formula;

import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/**
 * The type of an expression.
 *
 * @param temperatures how many points on a temperature scale it nets: 1 for T + ΔT, 0 for T₁ − T₂. A product keeps the
 *     mark, so that a mean weighted by CP is again a temperature
 */
public record Type(Dimension dimension, int temperatures) {
    public static final Type NUMBER = new Type(Dimension.NONE, 0);
    private static final double LOWEST_KELVIN_TEMPERATURE = 200;

    public static Type of(Measure measure) {
        return new Type(measure.dimension(), measure.absolute() ? 1 : 0);
    }

    /** As an author wrote it: °C and °F are temperatures; kelvins are from 200 K up, and a difference below that. */
    public static Type written(double number, Unit unit) {
        boolean temperature = unit.dimension().equals(Dimension.TEMPERATURE)
                && (unit.offset() != 0 || number * unit.factor() >= LOWEST_KELVIN_TEMPERATURE);
        return new Type(unit.dimension(), temperature ? 1 : 0);
    }

    public Measure measure() {
        return new Measure(dimension, temperatures > 0 && dimension.equals(Dimension.TEMPERATURE));
    }

    public boolean isTemperature() {
        return measure().absolute();
    }

    public boolean isDifference() {
        return measure().equals(Measure.TEMPERATURE_DIFFERENCE);
    }
}
