package org.pinchlab.internal.exercise.method;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;

/** A result that a method gives. An exercise reaches it as {@code step.hotUtility}. */
@SuppressWarnings("ImmutableEnumChecker") // A measure is a record of integers.
public enum Output {
    HOT_UTILITY("hotUtility", "Q_\\mathrm{H,min}", null),
    COLD_UTILITY("coldUtility", "Q_\\mathrm{C,min}", null),
    HEAT_RECOVERY("heatRecovery", "Q_\\mathrm{rec}", null),
    HOT_DUTY("hotDuty", "\\textstyle\\sum Q_\\mathrm{hot}", null),
    COLD_DUTY("coldDuty", "\\textstyle\\sum Q_\\mathrm{cold}", null),
    PINCH_COUNT("pinchCount", "n_\\mathrm{pinch}", Measure.NUMBER),
    PINCH_SHIFTED("pinchShifted", "T^*_\\mathrm{pinch}", Measure.TEMPERATURE),
    PINCH_HOT("pinchHot", "T_\\mathrm{pinch,hot}", Measure.TEMPERATURE),
    PINCH_COLD("pinchCold", "T_\\mathrm{pinch,cold}", Measure.TEMPERATURE),
    HOT_OUTLET("hotOutlet", "T_\\mathrm{h,out}", Measure.TEMPERATURE),
    COLD_OUTLET("coldOutlet", "T_\\mathrm{c,out}", Measure.TEMPERATURE),
    DUTY("duty", "Q", null),
    LMTD("lmtd", "\\Delta T_\\mathrm{lm}", Measure.TEMPERATURE_DIFFERENCE),
    F_FACTOR("fFactor", "F", Measure.NUMBER),
    UA("ua", "UA", Measure.of(Dimension.CAPACITY_RATE)),
    AREA("area", "A", Measure.of(Dimension.AREA)),
    APPROACH("approach", "\\Delta T_\\mathrm{closest}", Measure.TEMPERATURE_DIFFERENCE),
    DT_MIN("dtMin", "\\Delta T_\\mathrm{min}", Measure.TEMPERATURE_DIFFERENCE),
    TEMPERATURE("temperature", "T", Measure.TEMPERATURE),
    OVERALL("overall", "N_\\mathrm{min}", Measure.NUMBER),
    AT_MAXIMUM_RECOVERY("atMaximumRecovery", "N_\\mathrm{min,MER}", Measure.NUMBER),
    UNITS("units", "N", Measure.NUMBER),
    ENERGY_COST("energyCost", "C_\\mathrm{energy}", Measure.NUMBER),
    CAPITAL_COST("capitalCost", "C_\\mathrm{capital}", Measure.NUMBER),
    TOTAL_COST("totalCost", "C_\\mathrm{total}", Measure.NUMBER),
    FLOW("flow", "\\dot m", Measure.of(Dimension.MASS_FLOW)),
    LIQUID_FRACTION("liquidFraction", "x_\\mathrm{l}", Measure.NUMBER),
    ENTROPY_GENERATED("entropyGenerated", "s_\\mathrm{gen}", Measure.of(Dimension.SPECIFIC_HEAT)),
    VALUE("value", "y", Measure.NUMBER),
    EXERGY("exergy", "\\Delta Ex", Measure.of(Dimension.POWER)),
    LOSS("loss", "Ex_\\mathrm{loss}", Measure.of(Dimension.POWER)),
    EXCHANGER_LOSS("exchangerLoss", "Ex_\\mathrm{exchanger}", Measure.of(Dimension.POWER)),
    COOLER_LOSS("coolerLoss", "Ex_\\mathrm{cooler}", Measure.of(Dimension.POWER)),
    HEATER_LOSS("heaterLoss", "Ex_\\mathrm{heater}", Measure.of(Dimension.POWER)),
    TOTAL_LOSS("totalLoss", "Ex_\\mathrm{total}", Measure.of(Dimension.POWER)),
    R_SQUARED("rSquared", "R^2", Measure.NUMBER),
    WORST_ERROR("worstError", "\\varepsilon_\\mathrm{max}", Measure.NUMBER),
    LOWEST_DEGREE("lowestDegree", "n_\\mathrm{lowest}", Measure.NUMBER),
    VALID_FROM("validFrom", "T_\\mathrm{valid,from}", Measure.TEMPERATURE),
    VALID_TO("validTo", "T_\\mathrm{valid,to}", Measure.TEMPERATURE),
    C0("c0", "c_0", Measure.NUMBER),
    C1("c1", "c_1", Measure.NUMBER),
    C2("c2", "c_2", Measure.NUMBER),
    C3("c3", "c_3", Measure.NUMBER),
    C4("c4", "c_4", Measure.NUMBER),
    C5("c5", "c_5", Measure.NUMBER);

    private final String key;
    private final String symbol;

    /** Null for a heat, which is in the unit of the stream table. */
    private final @Nullable Measure measure;

    Output(String key, String symbol, @Nullable Measure measure) {
        this.key = key;
        this.symbol = symbol;
        this.measure = measure;
    }

    public String key() {
        return key;
    }

    public String symbol() {
        return symbol;
    }

    /** What it measures, where {@code heat} is a power or an energy per mass. */
    public Measure measure(Dimension heat) {
        return measure == null ? Measure.of(heat) : measure;
    }

    public boolean isPinchTemperature() {
        return this == PINCH_SHIFTED || this == PINCH_HOT || this == PINCH_COLD;
    }
}
