package org.pinchlab.internal.rating;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;

/**
 * A duty, in kW, and the heat that each kilogram of a utility exchanges.
 *
 * @param heatCapacity in kJ/(kg K); zero for one that only condenses or boils
 * @param latentHeat in kJ/kg; zero for one that does not
 */
public record UtilityDuty(double duty, double heatCapacity, double inlet, double outlet, double latentHeat) {
    /** In kg/s and kJ/kg. */
    public record Flow(double flow, double heatPerMass) {}

    public UtilityDuty {
        Checks.notNegative("duty", duty);
        Checks.notNegative("heatCapacity", heatCapacity);
        Checks.temperature("inlet", inlet);
        Checks.temperature("outlet", outlet);
        Checks.notNegative("latentHeat", latentHeat);
    }

    Flow flow() {
        double perMass = heatCapacity * Math.abs(inlet - outlet) + latentHeat;
        if (!Double.isFinite(duty / perMass)) {
            throw new InvalidInputException(
                    "",
                    "the utility carries no heat. Give latentHeat, or heatCapacity with an inlet and an outlet that differ");
        }
        return new Flow(duty / perMass, perMass);
    }
}
