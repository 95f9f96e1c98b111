package org.pinchlab.internal.exergy.water;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.internal.quantities.Unit;

/**
 * Water on its saturation line, by IAPWS-IF97, in °C, kPa, kJ/kg and kJ/(kg K).
 *
 * @param cp of the liquid; null at the critical point, where it has no bound
 */
public record Saturation(
        double temperature,
        double pressure,
        double hf,
        double hfg,
        double sf,
        double sfg,
        @Nullable Double cp) {
    public static final double CRITICAL = 373.946;

    public record At(double temperature) {
        public At {
            check("temperature", temperature);
        }
    }

    /** The saturated liquid alone. */
    public record Liquid(double enthalpy, double entropy) {}

    public static void check(String field, double celsius) {
        if (!(celsius >= 0 && celsius <= CRITICAL)) {
            throw new InvalidInputException(
                    field,
                    "is %s °C, but water is saturated only from 0 °C to its critical point, %s °C"
                            .formatted(Figures.of(celsius, 9), Figures.of(CRITICAL)));
        }
    }

    public static Saturation of(At at) {
        double kelvin = kelvin(at.temperature);
        If97.Phase liquid = If97.saturatedLiquid(kelvin);
        If97.Phase vapour = If97.saturatedVapour(kelvin);
        boolean critical = liquid.equals(vapour);
        return new Saturation(
                at.temperature,
                1000 * If97.saturationPressure(kelvin),
                liquid.enthalpy(),
                vapour.enthalpy() - liquid.enthalpy(),
                liquid.entropy(),
                vapour.entropy() - liquid.entropy(),
                critical || !(liquid.cp() > 0) ? null : liquid.cp());
    }

    public static Liquid liquid(double celsius) {
        If97.Phase liquid = If97.saturatedLiquid(kelvin(celsius));
        return new Liquid(liquid.enthalpy(), liquid.entropy());
    }

    private static double kelvin(double celsius) {
        return TemperatureGrid.snap(celsius + Unit.ZERO_CELSIUS);
    }
}
