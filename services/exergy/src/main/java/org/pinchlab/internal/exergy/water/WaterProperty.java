package org.pinchlab.internal.exergy.water;

import java.util.Objects;
import org.pinchlab.internal.quantities.Dimension;

/** A column of the saturation table. */
public enum WaterProperty {
    PRESSURE,
    HF,
    HFG,
    SF,
    SFG,
    CP;

    /** Not a number for cp at the critical point. */
    public double of(Saturation water) {
        return switch (this) {
            case PRESSURE -> water.pressure();
            case HF -> water.hf();
            case HFG -> water.hfg();
            case SF -> water.sf();
            case SFG -> water.sfg();
            case CP -> Objects.requireNonNullElse(water.cp(), Double.NaN);
        };
    }

    public Dimension dimension() {
        return switch (this) {
            case PRESSURE -> Dimension.PRESSURE;
            case HF, HFG -> Dimension.SPECIFIC_ENERGY;
            case SF, SFG, CP -> Dimension.SPECIFIC_HEAT;
        };
    }
}
