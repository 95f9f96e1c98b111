package org.pinchlab.internal.rating;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Figures;

/**
 * A pure substance at one pressure, with constant heat capacities. Enthalpy is counted from its saturated liquid.
 *
 * @param latentHeat in kJ/kg
 * @param liquidHeatCapacity in kJ/(kg K), like that of the gas. Each is needed only away from the boiling point
 */
public record PureFluid(
        double boilingPoint,
        double latentHeat,
        @Nullable Double liquidHeatCapacity,
        @Nullable Double gasHeatCapacity) {
    /** A temperature, and the share of the mass that is liquid. */
    public record State(double temperature, double liquidFraction) {
        public State {
            Checks.temperature("temperature", temperature);
            if (!(liquidFraction >= 0 && liquidFraction <= 1)) {
                throw new InvalidInputException(
                        "liquidFraction", "must be from 0 to 1, but is " + Figures.of(liquidFraction));
            }
        }
    }

    public PureFluid {
        Checks.temperature("boilingPoint", boilingPoint);
        Checks.positive("latentHeat", latentHeat);
        if (liquidHeatCapacity != null) {
            Checks.positive("liquidHeatCapacity", liquidHeatCapacity);
        }
        if (gasHeatCapacity != null) {
            Checks.positive("gasHeatCapacity", gasHeatCapacity);
        }
    }

    public double enthalpy(State state) {
        double above = state.temperature - boilingPoint;
        if (above == 0) {
            return (1 - state.liquidFraction) * latentHeat;
        }
        if (state.liquidFraction != (above > 0 ? 0 : 1)) {
            throw new InvalidInputException(
                    "liquidFraction",
                    "at %s °C the fluid is all %s, since it boils at %s °C"
                            .formatted(
                                    Figures.of(state.temperature),
                                    above > 0 ? "gas" : "liquid",
                                    Figures.of(boilingPoint)));
        }
        return above > 0 ? latentHeat + gas() * above : liquid() * above;
    }

    public State at(double enthalpy) {
        if (enthalpy < 0) {
            return new State(boilingPoint + enthalpy / liquid(), 1);
        }
        return enthalpy > latentHeat
                ? new State(boilingPoint + (enthalpy - latentHeat) / gas(), 0)
                : new State(boilingPoint, 1 - enthalpy / latentHeat);
    }

    private double liquid() {
        if (liquidHeatCapacity == null) {
            throw new InvalidInputException("liquidHeatCapacity", "is needed below the boiling point");
        }
        return liquidHeatCapacity;
    }

    private double gas() {
        if (gasHeatCapacity == null) {
            throw new InvalidInputException("gasHeatCapacity", "is needed above the boiling point");
        }
        return gasHeatCapacity;
    }
}
