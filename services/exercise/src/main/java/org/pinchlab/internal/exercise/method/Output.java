package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;

/** A result that a method gives. An exercise reaches it as {@code step.hotUtility}. */
public enum Output {
    HOT_UTILITY("hotUtility", "Q_\\mathrm{H,min}"),
    COLD_UTILITY("coldUtility", "Q_\\mathrm{C,min}"),
    HEAT_RECOVERY("heatRecovery", "Q_\\mathrm{rec}"),
    HOT_DUTY("hotDuty", "\\textstyle\\sum Q_\\mathrm{hot}"),
    COLD_DUTY("coldDuty", "\\textstyle\\sum Q_\\mathrm{cold}"),
    PINCH_COUNT("pinchCount", "n_\\mathrm{pinch}"),
    PINCH_SHIFTED("pinchShifted", "T^*_\\mathrm{pinch}"),
    PINCH_HOT("pinchHot", "T_\\mathrm{pinch,hot}"),
    PINCH_COLD("pinchCold", "T_\\mathrm{pinch,cold}"),
    HOT_OUTLET("hotOutlet", "T_\\mathrm{h,out}"),
    COLD_OUTLET("coldOutlet", "T_\\mathrm{c,out}"),
    DUTY("duty", "Q"),
    LMTD("lmtd", "\\Delta T_\\mathrm{lm}"),
    F_FACTOR("fFactor", "F"),
    UA("ua", "UA"),
    AREA("area", "A");

    private final String key;
    private final String symbol;

    Output(String key, String symbol) {
        this.key = key;
        this.symbol = symbol;
    }

    public String key() {
        return key;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isPinchTemperature() {
        return this == PINCH_SHIFTED || this == PINCH_HOT || this == PINCH_COLD;
    }

    /** What it measures, where {@code heat} is a power or an energy per mass. */
    public Measure measure(Dimension heat) {
        return switch (this) {
            case HOT_UTILITY, COLD_UTILITY, HEAT_RECOVERY, HOT_DUTY, COLD_DUTY, DUTY -> Measure.of(heat);
            case PINCH_SHIFTED, PINCH_HOT, PINCH_COLD, HOT_OUTLET, COLD_OUTLET -> Measure.TEMPERATURE;
            case PINCH_COUNT, F_FACTOR -> Measure.NUMBER;
            case LMTD -> Measure.TEMPERATURE_DIFFERENCE;
            case UA -> Measure.of(Dimension.CAPACITY_RATE);
            case AREA -> Measure.of(Dimension.AREA);
        };
    }
}
