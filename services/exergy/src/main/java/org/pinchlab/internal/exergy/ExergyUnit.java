package org.pinchlab.internal.exergy;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Unit;

/** An exchanger, a heater or a cooler. A side whose size is not given carries the heat of the other. */
public record ExergyUnit(String name, ExergyStream hot, ExergyStream cold) {
    /** How far the heats of two sized sides may differ, as when flows are rounded. */
    private static final double IMBALANCE = 0.005;

    /**
     * The second-law balance of a unit, in kW and kW/K. A negative loss means that the unit cannot exist.
     *
     * @param efficiency the exergy that streams gain over that which streams give up; null if none is given up
     */
    public record Loss(
            String name,
            double duty,
            ExergyStream hot,
            ExergyStream cold,
            ExergyStream.Change hotChange,
            ExergyStream.Change coldChange,
            double entropyGenerated,
            double loss,
            @Nullable Double efficiency) {}

    public ExergyUnit {
        if (!hot.isSized() && !cold.isSized()) {
            throw new InvalidInputException("duty", "is missing. One side needs a duty, a cp, or for water a flow");
        }
        if (hot.isSized() && cold.isSized() && Math.abs(hot.heat() - cold.heat()) > IMBALANCE * hot.heat()) {
            throw new InvalidInputException(
                    "cold",
                    "takes in %s kW, but the hot side gives up %s kW. Leave out the size of one side"
                            .formatted(Figures.of(cold.heat()), Figures.of(hot.heat())));
        }
    }

    /** Both sides carry one duty, since even a small imbalance would show as a large share of the loss. */
    public Loss loss(double ambient) {
        double duty = hot.isSized() ? hot.heat() : cold.heat();
        ExergyStream.Change given = hot.carrying(duty).change(ambient);
        ExergyStream.Change taken = cold.carrying(duty).change(ambient);
        double generated = given.entropy() + taken.entropy();
        double spent = Math.max(0, -given.exergy()) + Math.max(0, -taken.exergy());
        double gained = Math.max(0, given.exergy()) + Math.max(0, taken.exergy());
        return new Loss(
                name,
                duty,
                hot.carrying(duty),
                cold.carrying(duty),
                given,
                taken,
                generated,
                (ambient + Unit.ZERO_CELSIUS) * generated,
                spent > 0 ? gained / spent : null);
    }
}
