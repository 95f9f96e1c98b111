package org.pinchlab.internal.exercise.method;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;

/** An argument that a method takes. */
@SuppressWarnings("ImmutableEnumChecker") // A measure is a record of integers.
public enum Parameter {
    STREAMS("streams", "", Measure.NUMBER),
    ARRANGEMENT("arrangement", "", Measure.NUMBER),
    UTILITY("utility", "", Measure.NUMBER),
    CELL("cell", "", Measure.NUMBER),
    DATA("data", "", Measure.NUMBER),
    SHELLS("shells", "N_\\mathrm{shells}", Measure.NUMBER),
    DT_MIN("dtMin", "\\Delta T_\\mathrm{min}", Measure.TEMPERATURE_DIFFERENCE),
    HOT_IN("hotIn", "T_\\mathrm{h,in}", Measure.TEMPERATURE),
    HOT_OUT("hotOut", "T_\\mathrm{h,out}", Measure.TEMPERATURE),
    COLD_IN("coldIn", "T_\\mathrm{c,in}", Measure.TEMPERATURE),
    COLD_OUT("coldOut", "T_\\mathrm{c,out}", Measure.TEMPERATURE),
    HOT_GUESS("hotGuess", "T_\\mathrm{h,guess}", Measure.TEMPERATURE),
    COLD_GUESS("coldGuess", "T_\\mathrm{c,guess}", Measure.TEMPERATURE),
    HOT_CP("hotCp", "CP_\\mathrm{h}", Measure.of(Dimension.CAPACITY_RATE)),
    COLD_CP("coldCp", "CP_\\mathrm{c}", Measure.of(Dimension.CAPACITY_RATE)),
    UA("ua", "UA", Measure.of(Dimension.CAPACITY_RATE)),
    DUTY("duty", "Q", Measure.of(Dimension.POWER)),
    U("u", "U", Measure.of(Dimension.TRANSFER_COEFFICIENT)),
    HOT_UTILITY("hotUtility", "Q_\\mathrm{H}", null),
    COLD_UTILITY("coldUtility", "Q_\\mathrm{C}", null),
    FIXED("fixed", "a", Measure.NUMBER),
    AREA_COEFFICIENT("areaCoefficient", "b", Measure.NUMBER),
    AREA_EXPONENT("areaExponent", "c", Measure.NUMBER),
    SMALLEST("smallest", "\\Delta T_\\mathrm{low}", Measure.TEMPERATURE_DIFFERENCE),
    LARGEST("largest", "\\Delta T_\\mathrm{high}", Measure.TEMPERATURE_DIFFERENCE),
    FLOW("flow", "\\dot m", Measure.of(Dimension.MASS_FLOW)),
    GAS_FLOW("gasFlow", "\\dot m_\\mathrm{g}", Measure.of(Dimension.MASS_FLOW)),
    LIQUID_FLOW("liquidFlow", "\\dot m_\\mathrm{l}", Measure.of(Dimension.MASS_FLOW)),
    HOT_FLOW("hotFlow", "\\dot m_\\mathrm{h}", Measure.of(Dimension.MASS_FLOW)),
    COLD_FLOW("coldFlow", "\\dot m_\\mathrm{c}", Measure.of(Dimension.MASS_FLOW)),
    GAS_IN("gasIn", "T_\\mathrm{g,in}", Measure.TEMPERATURE),
    GAS_OUT("gasOut", "T_\\mathrm{g,out}", Measure.TEMPERATURE),
    LIQUID_IN("liquidIn", "T_\\mathrm{l,in}", Measure.TEMPERATURE),
    LIQUID_OUT("liquidOut", "T_\\mathrm{l,out}", Measure.TEMPERATURE),
    BOILING_POINT("boilingPoint", "T_\\mathrm{b}", Measure.TEMPERATURE),
    LATENT_HEAT("latentHeat", "\\Delta h_\\mathrm{vap}", Measure.of(Dimension.SPECIFIC_ENERGY)),
    GAS_HEAT_CAPACITY("gasHeatCapacity", "c_{p,\\mathrm{g}}", Measure.of(Dimension.SPECIFIC_HEAT)),
    LIQUID_HEAT_CAPACITY("liquidHeatCapacity", "c_{p,\\mathrm{l}}", Measure.of(Dimension.SPECIFIC_HEAT)),
    GAS_CONSTANT("gasConstant", "R", Measure.of(Dimension.SPECIFIC_HEAT)),
    LIQUID_FRACTION("liquidFraction", "x_\\mathrm{l}", Measure.NUMBER),
    INLET("inlet", "T_\\mathrm{in}", Measure.TEMPERATURE),
    OUTLET("outlet", "T_\\mathrm{out}", Measure.TEMPERATURE),
    INLET_PRESSURE("inletPressure", "p_1", Measure.of(Dimension.PRESSURE)),
    OUTLET_PRESSURE("outletPressure", "p_2", Measure.of(Dimension.PRESSURE)),
    TEMPERATURE("temperature", "T", Measure.TEMPERATURE),
    AMBIENT("ambient", "T_0", Measure.TEMPERATURE),
    CP("cp", "CP", Measure.of(Dimension.CAPACITY_RATE)),
    HOT_TARGET("hotTarget", "T_\\mathrm{h,target}", Measure.TEMPERATURE),
    COLD_TARGET("coldTarget", "T_\\mathrm{c,target}", Measure.TEMPERATURE),
    STEAM("steam", "T_\\mathrm{steam}", Measure.TEMPERATURE),
    COOLANT_IN("coolantIn", "T_\\mathrm{cw,in}", Measure.TEMPERATURE),
    COOLANT_OUT("coolantOut", "T_\\mathrm{cw,out}", Measure.TEMPERATURE),
    AREA_CHARGE("areaCharge", "w", Measure.of(Dimension.POWER.per(Dimension.AREA))),
    DEGREE("degree", "n", Measure.NUMBER),
    FROM("from", "T_\\mathrm{from}", Measure.TEMPERATURE),
    TO("to", "T_\\mathrm{to}", Measure.TEMPERATURE),
    LIMIT("limit", "\\varepsilon_\\mathrm{limit}", Measure.NUMBER);

    private final String key;
    private final String symbol;

    /** Null for a heat, which is in the unit of the stream table. */
    private final @Nullable Measure measure;

    Parameter(String key, String symbol, @Nullable Measure measure) {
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

    /** Whether it names something, such as a utility, and is no number. */
    public boolean isWord() {
        return this == UTILITY || this == CELL || this == DATA;
    }
}
