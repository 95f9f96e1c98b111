package org.pinchlab.internal.rating;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;

/**
 * An ideal gas that passes a valve. It keeps its enthalpy, which depends on its temperature alone.
 *
 * @param gasConstant in kJ/(kg K), for the entropy that is generated
 */
public record Throttle(
        double inlet,
        double inletPressure,
        double outletPressure,
        @Nullable Double gasConstant) {
    /** {@code entropyGenerated} is R ln(p₁/p₂), in kJ/(kg K). */
    public record Outlet(double temperature, @Nullable Double entropyGenerated) {}

    public Throttle {
        Checks.temperature("inlet", inlet);
        Checks.positive("inletPressure", inletPressure);
        Checks.positive("outletPressure", outletPressure);
        if (outletPressure > inletPressure) {
            throw new InvalidInputException(
                    "outletPressure", "is above the inlet's, but a valve only lets pressure down");
        }
        if (gasConstant != null) {
            Checks.positive("gasConstant", gasConstant);
        }
    }

    Outlet outlet() {
        return new Outlet(
                inlet, gasConstant == null ? null : gasConstant * StrictMath.log(inletPressure / outletPressure));
    }
}
