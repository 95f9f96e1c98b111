package org.pinchlab.internal.exergy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.EnumNames;

/**
 * One counterflow exchanger between a hot and a cold stream, with a cooler and a heater for what it leaves. The flows are
 * fixed, so one outlet of the exchanger settles the whole design.
 *
 * @param hot from its supply to its target, like {@code cold}
 * @param heating the hot utility, of which the heater takes what it needs; likewise {@code cooling}
 * @param minApproach the least difference allowed in the exchanger, in K
 * @param u of the exchanger, in kW/(m² K)
 * @param areaCharge what one m² of the exchanger counts as, in kW of exergy
 */
public record RecoveryStudy(
        double ambient,
        ExergyStream hot,
        ExergyStream cold,
        ExergyStream heating,
        ExergyStream cooling,
        double minApproach,
        @Nullable Double u,
        double areaCharge) {
    /** The best design alone, which is far quicker to find than the sweep. */
    public record Least(RecoveryStudy study) {}

    /** The design in which the hot stream leaves the exchanger at this temperature. */
    public record At(RecoveryStudy study, double hotOutlet) {}

    /**
     * One design. Losses are in kW.
     *
     * @param approach the closest in the exchanger: the ΔTmin that the design implies
     * @param area null without {@code u}, or where the streams touch
     * @param objective the total loss and the charge for area; null where that area is endless
     * @param allowed whether it keeps the approach, and no unit has a negative loss or crossed temperatures
     */
    public record Point(
            double hotOutlet,
            double coldOutlet,
            double duty,
            double approach,
            double exchangerLoss,
            double coolerLoss,
            double heaterLoss,
            double totalLoss,
            @Nullable Double area,
            @Nullable Double objective,
            boolean allowed) {}

    /**
     * The designs from the most recovery to none, and the allowed one with the least objective.
     *
     * @param onBound whether that one recovers all that the approach and the streams allow
     * @param units of that design
     */
    public record Sweep(List<Point> points, Point least, boolean onBound, List<ExergyUnit> units) {}

    public RecoveryStudy {
        ExergyStream.checkAbsolute("ambient", ambient);
        Checks.temperatureDifference("minApproach", minApproach);
        Checks.notNegative("areaCharge", areaCharge);
        if (u != null) {
            Checks.positive("u", u);
        } else if (areaCharge > 0) {
            throw new InvalidInputException("u", "is needed with a charge for area");
        }
        for (ExergyStream stream : List.of(hot, cold)) {
            if (stream.inlet() == stream.outlet() || !stream.isSized() || stream.heat() == 0) {
                throw new InvalidInputException(
                        EnumNames.of(stream.kind()), "needs a flow or a cp, and an outlet that differs from its inlet");
            }
        }
    }

    static Point point(At at) {
        return new RecoveryDesigns(at.study).checked(at.hotOutlet);
    }

    static Point least(Least least) {
        return new RecoveryDesigns(least.study).least();
    }

    Sweep sweep() {
        return new RecoveryDesigns(this).sweep();
    }
}
