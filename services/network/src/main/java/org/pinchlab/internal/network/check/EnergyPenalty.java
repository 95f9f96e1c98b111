package org.pinchlab.internal.network.check;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.targeting.Divide;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.Targets;

/**
 * Traces the utility that a network uses beyond its target to the units and mixing points that cause it.
 *
 * <p>The same penalty passes every pinch, so it is counted at one: where heaters and coolers explain most of it. What
 * shows only at another pinch is still reported, with no heat of its own.
 */
record EnergyPenalty(double heat, List<Finding> findings) {

    static EnergyPenalty of(NetworkState state, Targets targets, boolean feasible) {
        List<Divide> divides = Divide.of(targets);
        List<List<Leak>> all =
                divides.stream().map(divide -> Leak.at(state, divide)).toList();
        List<Leak> counted = all.get(IntStream.range(0, all.size())
                .boxed()
                .max(Comparator.comparing((Integer i) -> divides.get(i).isPinch())
                        .thenComparingDouble(i -> all.get(i).stream()
                                .filter(Leak::isUtility)
                                .mapToDouble(Leak::heat)
                                .sum()))
                .orElseThrow());
        // Until the heat balances hold, the utilities say nothing about the penalty.
        if (feasible ? isOnTarget(state, targets, all) : counted.stream().allMatch(Leak::mayBeRounding)) {
            return new EnergyPenalty(0, List.of());
        }
        Map<String, Finding> findings = new LinkedHashMap<>();
        for (Leak leak : counted) {
            Finding finding = !findings.isEmpty() && leak.mayBeRounding()
                    ? leak.finding(state.problem(), " Rounding alone could cause this much.")
                            .asNote()
                    : leak.finding(state.problem(), "");
            findings.put(leak.place(), finding.withHeat(leak.heat()));
        }
        all.stream()
                .flatMap(List::stream)
                .filter(leak -> !leak.mayBeRounding())
                .forEach(leak -> findings.computeIfAbsent(
                        leak.place(),
                        place -> leak.finding(
                                state.problem(), " The penalty counts this heat only once, where it first shows.")));
        return new EnergyPenalty(counted.stream().mapToDouble(Leak::heat).sum(), List.copyOf(findings.values()));
    }

    /** Rounding on a large stream must not excuse a needless heater on a small one, so each is also held to its own stream's. */
    private static boolean isOnTarget(NetworkState state, Targets targets, List<List<Leak>> leaks) {
        double heating = state.network().utility(Kind.HOT) - targets.hotUtility();
        double cooling = state.network().utility(Kind.COLD) - targets.coldUtility();
        List<Leak> misplaced = leaks.stream()
                .flatMap(List::stream)
                .filter(leak -> leak.isUtility() && !leak.mayBeRounding())
                .toList();
        return (heating <= forgiven(state, Kind.HOT, misplaced) || cooling <= forgiven(state, Kind.COLD, misplaced))
                && misplaced.stream()
                        .noneMatch(leak -> Math.min(
                                        leak.heat(), leak.code() == Finding.Code.HEATER_BELOW_PINCH ? heating : cooling)
                                > leak.allowance());
    }

    /** A heater or cooler on its proper side takes up the rounding of the other units on its stream. */
    private static double forgiven(NetworkState state, Kind utility, List<Leak> misplaced) {
        Set<NetworkUnit> leaking = misplaced.stream().map(Leak::unit).collect(Collectors.toSet());
        return state.noise()
                + state.network().units().stream()
                        .filter(unit -> unit.stream(utility) == null && !leaking.contains(unit))
                        .map(NetworkUnit::served)
                        .distinct()
                        .mapToDouble(state::allowance)
                        .sum();
    }
}
