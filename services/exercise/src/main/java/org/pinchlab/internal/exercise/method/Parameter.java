package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;

/** An argument that a method takes. */
@SuppressWarnings("ImmutableEnumChecker") // A dimension is a record of integers.
public enum Parameter {
    STREAMS("streams", "", Dimension.NONE),
    ARRANGEMENT("arrangement", "", Dimension.NONE),
    SHELLS("shells", "N_\\mathrm{shells}", Dimension.NONE),
    DT_MIN("dtMin", "\\Delta T_\\mathrm{min}", Dimension.TEMPERATURE),
    HOT_IN("hotIn", "T_\\mathrm{h,in}", Dimension.TEMPERATURE),
    HOT_OUT("hotOut", "T_\\mathrm{h,out}", Dimension.TEMPERATURE),
    COLD_IN("coldIn", "T_\\mathrm{c,in}", Dimension.TEMPERATURE),
    COLD_OUT("coldOut", "T_\\mathrm{c,out}", Dimension.TEMPERATURE),
    HOT_GUESS("hotGuess", "T_\\mathrm{h,guess}", Dimension.TEMPERATURE),
    COLD_GUESS("coldGuess", "T_\\mathrm{c,guess}", Dimension.TEMPERATURE),
    HOT_CP("hotCp", "CP_\\mathrm{h}", Dimension.CAPACITY_RATE),
    COLD_CP("coldCp", "CP_\\mathrm{c}", Dimension.CAPACITY_RATE),
    UA("ua", "UA", Dimension.CAPACITY_RATE),
    DUTY("duty", "Q", Dimension.POWER),
    U("u", "U", Dimension.TRANSFER_COEFFICIENT);

    private final String key;
    private final String symbol;
    private final Dimension dimension;

    Parameter(String key, String symbol, Dimension dimension) {
        this.key = key;
        this.symbol = symbol;
        this.dimension = dimension;
    }

    public String key() {
        return key;
    }

    public String symbol() {
        return symbol;
    }

    public Measure measure() {
        return new Measure(dimension, dimension.equals(Dimension.TEMPERATURE) && this != DT_MIN);
    }

    public boolean optional() {
        return this == ARRANGEMENT || this == SHELLS || this == HOT_GUESS || this == COLD_GUESS;
    }
}
