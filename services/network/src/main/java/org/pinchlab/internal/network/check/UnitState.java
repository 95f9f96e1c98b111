package org.pinchlab.internal.network.check;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.network.Equipment;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.rating.Lmtd;
import org.pinchlab.rating.Terminals;

/**
 * A unit with the temperatures on both its sides.
 *
 * @param hot null, like {@code cold}, on the side of a utility that the problem does not describe
 */
record UnitState(
        NetworkUnit unit,
        @Nullable Passage hot,
        @Nullable Passage cold,
        @Nullable Utility utility) {

    /** One end of a unit, where the two streams face each other. */
    record End(String name, double hot, double cold, double doubt) {

        double difference() {
            return hot - cold;
        }
    }

    /** Both ends; none if a side is unknown. */
    List<End> ends() {
        if (hot == null || cold == null) {
            return List.of();
        }
        return unit.build().arrangement() == Arrangement.PARALLEL
                ? List.of(
                        new End("inlet end", hot.inlet(), cold.inlet(), hot.inletDoubt() + cold.inletDoubt()),
                        new End("outlet end", hot.outlet(), cold.outlet(), hot.outletDoubt() + cold.outletDoubt()))
                : List.of(
                        new End("hot end", hot.inlet(), cold.outlet(), hot.inletDoubt() + cold.outletDoubt()),
                        new End("cold end", hot.outlet(), cold.inlet(), hot.outletDoubt() + cold.inletDoubt()));
    }

    Optional<Double> approach() {
        return ends().stream().map(End::difference).min(Comparator.naturalOrder());
    }

    double minimumApproach(double dtMin) {
        return requireNonNull(hot).stream().contribution(dtMin)
                + requireNonNull(cold).stream().contribution(dtMin);
    }

    /** The closer of the ends that fall short of the minimum approach by more than rounding explains. */
    Optional<End> violation(NetworkProblem problem) {
        return ends().stream()
                .filter(end -> {
                    double least = minimumApproach(problem.table().dtMin());
                    double forgiven = Math.min(end.doubt, problem.tolerance());
                    return end.difference() < least - forgiven - Rounding.NOISE;
                })
                .min(Comparator.comparingDouble(End::difference));
    }

    /** F; none if the streams cross, or if the arrangement cannot reach these temperatures. */
    Optional<Double> fFactor() {
        if (hot == null || cold == null || approach().orElseThrow() <= 0) {
            return Optional.empty();
        }
        Equipment build = unit.build();
        try {
            return Optional.of(
                    build.arrangement() == Arrangement.COUNTERFLOW
                            ? 1
                            : Exchangers.fFactor(
                                    build.arrangement(),
                                    build.shells(),
                                    new Terminals(hot.inlet(), hot.outlet(), cold.inlet(), cold.outlet())));
        } catch (InvalidInputException outOfReach) {
            return Optional.empty();
        }
    }

    /** The unit's own U, else that of its two films, else the problem's. */
    Optional<Double> cleanU(NetworkProblem problem) {
        Double hotFilm = hot == null ? null : hot.stream().h();
        Double coldFilm = cold == null ? null : cold.stream().h();
        return Optional.ofNullable(unit.build().u())
                .or(() -> hotFilm == null || coldFilm == null
                        ? Optional.empty()
                        : Optional.of(1 / (1 / hotFilm + 1 / coldFilm)))
                .or(() -> Optional.ofNullable(problem.u()));
    }

    NetworkReport.UnitResult result(NetworkProblem problem) {
        List<End> ends = ends();
        Optional<Double> lmtd = approach()
                .filter(closest -> closest > 0)
                .map(closest -> Lmtd.of(ends.get(0).difference(), ends.get(1).difference()));
        Optional<Double> f = fFactor();
        Optional<Double> ua = f.flatMap(factor -> lmtd.map(mean -> unit.duty() / (factor * mean)))
                .filter(Double::isFinite);
        Optional<Double> u = cleanU(problem).map(unit.build()::fouled);
        Optional<Double> area = ua.flatMap(size -> u.map(coefficient -> size / coefficient));
        CostLaw law = problem.cost();
        Double price = utility == null ? null : utility.pricePerKwYear();
        return new NetworkReport.UnitResult(
                unit.name(),
                unit.duty(),
                utility == null ? null : utility.name(),
                hot == null ? null : hot.inlet(),
                hot == null ? null : hot.outlet(),
                cold == null ? null : cold.inlet(),
                cold == null ? null : cold.outlet(),
                approach().orElse(null),
                lmtd.orElse(null),
                f.orElse(null),
                ua.orElse(null),
                u.orElse(null),
                area.orElse(null),
                law == null ? null : area.map(law::of).orElse(null),
                price == null ? null : price * unit.duty());
    }
}
