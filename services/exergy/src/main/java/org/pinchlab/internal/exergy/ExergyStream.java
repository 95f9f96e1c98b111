package org.pinchlab.internal.exergy;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.targeting.ProcessStream.Kind;

/**
 * A stream between two temperatures, in °C. One that keeps its temperature condenses or boils.
 *
 * @param rate the flow of water in kg/s, or the CP of anything else in kW/K; null where {@code duty} gives the size
 * @param duty in kW, positive
 */
public record ExergyStream(
        Kind kind,
        Fluid fluid,
        double inlet,
        double outlet,
        @Nullable Double rate,
        @Nullable Double duty) {
    public enum Fluid {
        CONSTANT_CP,
        /** Saturated liquid, or saturated steam where the temperature stays. */
        WATER
    }

    /** A stream and the temperature of its surroundings. */
    public record In(ExergyStream stream, double ambient) {
        public In {
            checkAbsolute("ambient", ambient);
        }
    }

    /**
     * Outlet less inlet, in kW and kW/K. Exergy is ΔH − T₀·ΔS, so below the ambient a stream gains it by cooling.
     *
     * @param rate null for an isothermal stream that is not water
     */
    public record Change(
            double enthalpy,
            double entropy,
            double exergy,
            @Nullable Double rate) {}

    public ExergyStream {
        if (fluid == Fluid.WATER) {
            Saturation.check("inlet", inlet);
            Saturation.check("outlet", outlet);
        }
        checkAbsolute("inlet", inlet);
        checkAbsolute("outlet", outlet);
        if (kind == Kind.HOT ? outlet > inlet : outlet < inlet) {
            throw new InvalidInputException(
                    "outlet",
                    kind == Kind.HOT
                            ? "is above the inlet, but a hot stream is cooled"
                            : "is below the inlet, but a cold stream is heated");
        }
        if (rate != null) {
            Checks.positive(fluid == Fluid.WATER ? "flow" : "cp", rate);
        }
        if (duty != null) {
            Checks.notNegative("duty", duty);
        }
    }

    static void checkAbsolute(String field, double celsius) {
        Checks.temperature(field, celsius);
        if (celsius + Unit.ZERO_CELSIUS <= 0) {
            throw new InvalidInputException(field, "must be above absolute zero");
        }
    }

    public boolean isSized() {
        return rate != null || duty != null;
    }

    public ExergyStream carrying(double heat) {
        return new ExergyStream(kind, fluid, inlet, outlet, null, heat);
    }

    /** A stretch of the same stream that exchanges this heat. */
    ExergyStream between(double from, double to, double heat) {
        return new ExergyStream(kind, fluid, from, to, null, heat);
    }

    /** The heat that it gives up or takes in. */
    public double heat() {
        if (duty != null) {
            return duty;
        }
        if (rate == null || heatPerRate() == 0) {
            throw new InvalidInputException(
                    "duty",
                    rate == null
                            ? "is missing. A stream needs a duty, a cp, or for water a flow"
                            : "is needed, since these temperatures give none");
        }
        return rate * heatPerRate();
    }

    public Change change(double ambient) {
        double enthalpy = (kind == Kind.HOT ? -1 : 1) * heat() + 0.0;
        double entropy = enthalpy / meanTemperature();
        double perRate = heatPerRate();
        return new Change(
                enthalpy,
                entropy,
                enthalpy - (ambient + Unit.ZERO_CELSIUS) * entropy,
                perRate > 0 ? heat() / perRate : null);
    }

    /** ΔH/ΔS, in K. */
    private double meanTemperature() {
        double from = inlet + Unit.ZERO_CELSIUS;
        double span = outlet - inlet;
        if (fluid == Fluid.WATER && span == 0) {
            Saturation water = Saturation.of(new Saturation.At(inlet));
            return water.sfg() > 0 ? water.hfg() / water.sfg() : from;
        }
        // Over a shorter span, the table's differences would be rounding noise.
        if (fluid == Fluid.WATER && Math.abs(span) > 1e-4) {
            Saturation.Liquid in = Saturation.liquid(inlet);
            Saturation.Liquid out = Saturation.liquid(outlet);
            return (out.enthalpy() - in.enthalpy()) / (out.entropy() - in.entropy());
        }
        return span == 0 ? from : span / StrictMath.log1p(span / from);
    }

    private double heatPerRate() {
        return fluid == Fluid.WATER && inlet == outlet
                ? Saturation.of(new Saturation.At(inlet)).hfg()
                : Math.abs(level(outlet) - level(inlet));
    }

    /** Its enthalpy for a rate of one. */
    double level(double temperature) {
        return fluid == Fluid.WATER ? Saturation.liquid(temperature).enthalpy() : temperature;
    }
}
