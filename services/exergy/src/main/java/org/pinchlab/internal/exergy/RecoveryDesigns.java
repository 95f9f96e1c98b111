package org.pinchlab.internal.exergy;

import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exergy.RecoveryStudy.Point;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Search;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.rating.Lmtd;

/** Works out the designs of a recovery study, each from the exchanger's hot outlet. */
final class RecoveryDesigns {
    private static final int PLOTTED = 41;
    private static final int SEARCHED = 13;

    /** The CP of water changes, so the closest approach need not be at an end. */
    private static final int SECTIONS = 8;

    private static final double NOISE = 1e-9;
    private static final double KELVIN_NOISE = 1e-7;

    private final RecoveryStudy study;
    private final ExergyStream hot;
    private final ExergyStream cold;
    private final HeatingCurve cooling;
    private final HeatingCurve warming;

    RecoveryDesigns(RecoveryStudy study) {
        this.study = study;
        this.hot = study.hot().carrying(study.hot().heat());
        this.cold = study.cold().carrying(study.cold().heat());
        this.cooling = new HeatingCurve(hot);
        this.warming = new HeatingCurve(cold);
    }

    Point checked(double hotOutlet) {
        double lowest = lowestOutlet();
        if (!(hotOutlet >= lowest && hotOutlet <= hot.inlet())) {
            throw new InvalidInputException(
                    "hotOutlet",
                    "must be from %s to %s °C, or a stream would pass its supply or its target"
                            .formatted(Figures.of(lowest), Figures.of(hot.inlet())));
        }
        return at(hotOutlet);
    }

    RecoveryStudy.Sweep sweep() {
        Point least = least();
        return new RecoveryStudy.Sweep(
                Search.evenly(outletKeeping(0), hot.inlet(), PLOTTED).stream()
                        .map(this::at)
                        .toList(),
                least,
                least.hotOutlet() - outletKeeping(study.minApproach()) < 1e-6,
                units(least.hotOutlet(), least.coldOutlet(), least.duty()));
    }

    Point least() {
        if (hot.inlet() - cold.inlet() <= study.minApproach()) {
            throw new InvalidInputException(
                    "minApproach",
                    "is no less than the difference between the two inlets, so no heat can be recovered");
        }
        Point bound = at(outletKeeping(study.minApproach()));
        // Recovery takes heat that would come from the heating and go to the cooling, so by itself it always pays.
        Point least = study.areaCharge() == 0 && bound.allowed()
                ? bound
                : at(Search.least(Search.evenly(bound.hotOutlet(), hot.inlet(), SEARCHED), outlet -> {
                    Point point = at(outlet);
                    return point.allowed() && point.objective() != null ? point.objective() : Double.POSITIVE_INFINITY;
                }));
        if (!least.allowed()) {
            throw new InvalidInputException(
                    "",
                    "no design is possible: the heating must be hotter than the cold stream, and the cooling colder than the hot stream");
        }
        return least;
    }

    /** Where one of the two streams reaches its target. */
    private double lowestOutlet() {
        return cooling.temperatureAt(cold.heat() / hot.heat());
    }

    private double outletKeeping(double approach) {
        double lowest = lowestOutlet();
        return approach(lowest) >= approach || lowest >= hot.inlet()
                ? lowest
                : TemperatureGrid.snap(
                        new BrentSolver(1e-10).solve(200, outlet -> approach(outlet) - approach, lowest, hot.inlet()));
    }

    private double approach(double hotOutlet) {
        boolean straight =
                hot.fluid() == ExergyStream.Fluid.CONSTANT_CP && cold.fluid() == ExergyStream.Fluid.CONSTANT_CP;
        double share = cooling.shareAt(hotOutlet);
        double ratio = hot.heat() / cold.heat();
        return Search.evenly(hotOutlet, hot.inlet(), straight ? 2 : SECTIONS + 1).stream()
                .mapToDouble(there -> there - warming.temperatureAt((share - cooling.shareAt(there)) * ratio))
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
                        study.cooling().carrying(left(hot, duty))),
                new ExergyUnit(
                        "Heater",
                        study.heating().carrying(left(cold, duty)),
                        cold.between(coldOutlet, cold.outlet(), left(cold, duty))));
    }

    private static double left(ExergyStream stream, double duty) {
        return duty >= stream.heat() * (1 - NOISE) ? 0 : stream.heat() - duty;
    }

    private Point at(double wanted) {
        double hotOutlet = Math.max(hot.outlet(), Math.min(hot.inlet(), wanted));
        double share = cooling.shareAt(hotOutlet);
        double duty = share < NOISE ? 0 : share * hot.heat();
        double coldOutlet = warming.temperatureAt(duty / cold.heat());
        double approach = TemperatureGrid.snap(approach(hotOutlet));
        List<ExergyUnit.Loss> losses = units(hotOutlet, coldOutlet, duty).stream()
                .map(unit -> unit.loss(study.ambient()))
                .toList();
        double total = losses.stream().mapToDouble(ExergyUnit.Loss::loss).sum();
        Double u = study.u();
        double area = u == null || approach <= KELVIN_NOISE
                ? Double.NaN
                : duty / (u * Lmtd.of(hot.inlet() - coldOutlet, hotOutlet - cold.inlet()));
        double objective = study.areaCharge() == 0 ? total : total + study.areaCharge() * area;
        return new Point(
                hotOutlet,
                coldOutlet,
                duty,
                approach,
                losses.get(0).loss(),
                losses.get(1).loss(),
                losses.get(2).loss(),
                total,
                Double.isNaN(area) ? null : area,
                Double.isNaN(objective) ? null : objective,
                approach >= study.minApproach() - KELVIN_NOISE
                        && losses.stream().allMatch(RecoveryDesigns::isPossible));
    }

    private static boolean isPossible(ExergyUnit.Loss unit) {
        return unit.duty() == 0
                || (unit.loss() >= -NOISE * unit.duty()
                        && unit.hot().inlet() >= unit.cold().outlet() - KELVIN_NOISE
                        && unit.hot().outlet() >= unit.cold().inlet() - KELVIN_NOISE);
    }
}
