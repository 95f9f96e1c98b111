package org.pinchlab.internal.rating;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Lmtd;
import org.pinchlab.rating.Terminals;

/**
 * An evaporator or a condenser, in counterflow with a stream of constant CP. It is sized zone by zone, since one mean
 * difference does not hold across a kink in the fluid's temperature.
 *
 * @param flow of the fluid, in kg/s
 * @param u in kW/(m² K), the same in every zone
 */
public record PhaseChanger(
        PureFluid fluid,
        double flow,
        PureFluid.State inlet,
        PureFluid.State outlet,
        double otherInlet,
        double otherOutlet,
        double u) {
    public enum Phase {
        LIQUID,
        TWO_PHASE,
        GAS
    }

    public record Zone(Phase phase, double duty, Terminals terminals, double lmtd, double area) {}

    /** {@code meanDifference} is Q/(UA), which with one zone is its LMTD. The zones are in the fluid's order. */
    public record Sized(double duty, double meanDifference, double area, List<Zone> zones) {}

    public PhaseChanger {
        Checks.positive("flow", flow);
        Checks.temperature("otherInlet", otherInlet);
        Checks.temperature("otherOutlet", otherOutlet);
        Checks.positive("u", u);
    }

    Sized size() {
        double from = fluid.enthalpy(inlet);
        double to = fluid.enthalpy(outlet);
        boolean heated = to > from;
        if (from == to) {
            throw new InvalidInputException("outlet", "is the same state as the inlet, so no heat is exchanged");
        }
        if (heated ? otherOutlet > otherInlet : otherOutlet < otherInlet) {
            throw new InvalidInputException(
                    "otherOutlet",
                    heated
                            ? "is above its inlet, but that stream heats the fluid"
                            : "is below its inlet, but that stream cools the fluid");
        }
        List<Double> cuts = Stream.concat(
                        Stream.of(from, to),
                        Stream.of(0.0, fluid.latentHeat()).filter(kink -> (kink - from) * (kink - to) < 0))
                .sorted(heated ? Comparator.<Double>naturalOrder() : Comparator.<Double>reverseOrder())
                .toList();
        DoubleUnaryOperator other =
                enthalpy -> otherOutlet + (otherInlet - otherOutlet) * (enthalpy - from) / (to - from);
        List<Zone> zones = IntStream.range(1, cuts.size())
                .mapToObj(i -> zone(cuts.get(i - 1), cuts.get(i), other))
                .toList();
        double duty = flow * Math.abs(to - from);
        double area = zones.stream().mapToDouble(Zone::area).sum();
        return new Sized(duty, duty / (u * area), area, zones);
    }

    private Zone zone(double from, double to, DoubleUnaryOperator other) {
        double enters = fluid.at(from).temperature();
        double leaves = fluid.at(to).temperature();
        Terminals terminals = to > from
                ? new Terminals(other.applyAsDouble(to), other.applyAsDouble(from), enters, leaves)
                : new Terminals(enters, leaves, other.applyAsDouble(to), other.applyAsDouble(from));
        double lmtd = Lmtd.of(Arrangement.COUNTERFLOW, terminals);
        double middle = (from + to) / 2;
        double duty = flow * Math.abs(to - from);
        return new Zone(
                middle < 0 ? Phase.LIQUID : middle > fluid.latentHeat() ? Phase.GAS : Phase.TWO_PHASE,
                duty,
                terminals,
                lmtd,
                duty / (u * lmtd));
    }
}
