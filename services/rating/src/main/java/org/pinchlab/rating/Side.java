package org.pinchlab.rating;

import org.pinchlab.internal.quantities.Checks;

/**
 * A stream as it enters an exchanger.
 *
 * @param inlet in °C
 * @param cp the heat capacity flow rate in kW/K; infinite for a stream that condenses or boils
 */
public record Side(double inlet, double cp) {
    public Side {
        Checks.temperature("inlet", inlet);
        if (cp != Double.POSITIVE_INFINITY) {
            Checks.positive("cp", cp);
        }
    }

    public static Side isothermal(double temperature) {
        return new Side(temperature, Double.POSITIVE_INFINITY);
    }
}
