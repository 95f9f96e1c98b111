package org.pinchlab.internal.targeting;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Figures;

/** A unit costs {@code fixed + areaCoefficient × area^areaExponent} a year, with the area in m². */
public record CostLaw(double fixed, double areaCoefficient, double areaExponent) {

    private static final double STEEPEST = 2;

    public CostLaw {
        Checks.notNegative("fixed", fixed);
        Checks.notNegative("areaCoefficient", areaCoefficient);
        Checks.positive("areaExponent", areaExponent);
        if (areaExponent > STEEPEST) {
            throw new InvalidInputException("areaExponent", "must be at most " + Figures.of(STEEPEST));
        }
    }

    public double of(double area) {
        return fixed + areaCoefficient * Math.pow(area, areaExponent);
    }
}
