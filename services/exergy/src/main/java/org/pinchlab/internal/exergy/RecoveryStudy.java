package org.pinchlab.internal.exergy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Search;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.rating.Lmtd;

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
    private static final int POINTS = 41;

    /** The CP of water changes, so the closest approach need not be at an end. */
    private static final int SECTIONS = 8;

    private static final double NOISE = 1e-9;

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
        double lowest = at.study.lowestOutlet();
        if (!(at.hotOutlet >= lowest && at.hotOutlet <= at.study.hot.inlet())) {
            throw new InvalidInputException(
                    "hotOutlet",
                    "must be from %s to %s °C, or a stream would pass its supply or its target"
                            .formatted(Figures.of(lowest), Figures.of(at.study.hot.inlet())));
        }
        return at.study.at(at.hotOutlet);
    }

    Sweep sweep() {
        if (hot.inlet() - cold.inlet() <= minApproach) {
            throw new InvalidInputException(
                    "minApproach",
                    "is no less than the difference between the two inlets, so no heat can be recovered");
        }
        double bound = outletKeeping(minApproach);
        Point least = at(Search.least(Search.evenly(bound, hot.inlet(), POINTS), outlet -> {
            Point point = at(outlet);
            return point.allowed && point.objective != null ? point.objective : Double.POSITIVE_INFINITY;
        }));
        if (!least.allowed) {
            throw new InvalidInputException(
                    "",
                    "no design is possible: the heating must be hotter than the cold stream, and the cooling colder than the hot stream");
        }
        return new Sweep(
                Search.evenly(outletKeeping(0), hot.inlet(), POINTS).stream()
                        .map(this::at)
                        .toList(),
                least,
                least.hotOutlet - bound < 1e-6,
                units(least.hotOutlet, least.coldOutlet, least.duty));
    }

    /** Where one of the two streams reaches its target. */
    private double lowestOutlet() {
        return hot.temperatureAt(cold.heat() / hot.heat());
    }

    private double outletKeeping(double approach) {
        double lowest = lowestOutlet();
        return approach(lowest) >= approach
                ? lowest
                : TemperatureGrid.snap(Search.edge(hot.inlet(), lowest, outlet -> approach(outlet) >= approach));
    }

    private double approach(double hotOutlet) {
        boolean straight =
                hot.fluid() == ExergyStream.Fluid.CONSTANT_CP && cold.fluid() == ExergyStream.Fluid.CONSTANT_CP;
        double share = hot.shareAt(hotOutlet);
        double ratio = hot.heat() / cold.heat();
        return Search.evenly(hotOutlet, hot.inlet(), straight ? 2 : SECTIONS + 1).stream()
                .mapToDouble(there -> there - cold.temperatureAt((share - hot.shareAt(there)) * ratio))
                .min()
                .orElseThrow();
    }

    private List<ExergyUnit> units(double hotOutlet, double coldOutlet, double duty) {
        return List.of(
                new ExergyUnit(
                        "Exchanger",
                        hot.between(hot.inlet(), hotOutlet, duty),
                        cold.between(cold.inlet(), coldOutlet, duty)),
                new ExergyUnit(
                        "Cooler",
                        hot.between(hotOutlet, hot.outlet(), left(hot, duty)),
                        cooling.carrying(left(hot, duty))),
                new ExergyUnit(
                        "Heater",
                        heating.carrying(left(cold, duty)),
                        cold.between(coldOutlet, cold.outlet(), left(cold, duty))));
    }

    private static double left(ExergyStream stream, double duty) {
        return duty >= stream.heat() * (1 - NOISE) ? 0 : stream.heat() - duty;
    }

    private Point at(double hotOutlet) {
        double share = hot.shareAt(hotOutlet);
        double duty = share < NOISE ? 0 : share * hot.heat();
        double coldOutlet = cold.temperatureAt(duty / cold.heat());
        double approach = TemperatureGrid.snap(approach(hotOutlet));
        List<ExergyUnit.Loss> losses = units(hotOutlet, coldOutlet, duty).stream()
                .map(unit -> unit.loss(ambient))
                .toList();
        double total = losses.stream().mapToDouble(ExergyUnit.Loss::loss).sum();
        Double area = u == null || approach <= 0
                ? null
                : Double.valueOf(duty / (u * Lmtd.of(hot.inlet() - coldOutlet, hotOutlet - cold.inlet())));
        Double objective = areaCharge == 0
                ? Double.valueOf(total)
                : area == null ? null : Double.valueOf(total + areaCharge * area);
        return new Point(
                hotOutlet,
                coldOutlet,
                duty,
                approach,
                losses.get(0).loss(),
                losses.get(1).loss(),
                losses.get(2).loss(),
                total,
                area,
                objective,
                approach >= minApproach - 1e-7 && losses.stream().allMatch(RecoveryStudy::isPossible));
    }

    private static boolean isPossible(ExergyUnit.Loss unit) {
        return unit.duty() == 0
                || (unit.loss() >= -NOISE * unit.duty()
                        && unit.hot().inlet() >= unit.cold().outlet() - 1e-7
                        && unit.hot().outlet() >= unit.cold().inlet() - 1e-7);
    }
}
