package org.pinchlab.internal.network.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.network.Wiring;
import org.pinchlab.internal.targeting.Region;
import org.pinchlab.internal.targeting.UnitTarget;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

/** Checks a network whose duties are given. */
public final class NetworkChecker {

    private NetworkChecker() {}

    /** Throws {@link InvalidInputException} for a malformed network. One that merely does not work gets findings. */
    public static NetworkReport check(NetworkProblem problem, Network given) {
        Network network = Wiring.checked(problem, given);
        NetworkState state = NetworkState.of(problem, network);
        Targets targets = Targeting.target(problem.table());
        List<Region> regions = Region.of(problem.table(), targets);
        NetworkReport.Goals goals = goals(problem.table(), targets);

        List<Finding> findings = new ArrayList<>(Faults.of(state));
        boolean feasible = findings.isEmpty();
        EnergyPenalty penalty = EnergyPenalty.of(state, targets, feasible);
        boolean maximumRecovery = feasible && penalty.findings().isEmpty();
        findings.addAll(penalty.findings());
        if (!maximumRecovery) {
            findings.addAll(PinchRules.of(state, regions));
        }
        extraUnits(network.units().size(), goals, penalty.findings().isEmpty()).ifPresent(findings::add);
        findings.addAll(Topology.of(state));
        // The wastes are already in order, largest first.
        findings.sort(Comparator.comparing(Finding::severity)
                .thenComparing(finding ->
                        finding.severity() == Finding.Severity.WASTE ? Finding.Code.CROSS_PINCH : finding.code()));

        List<NetworkReport.UnitResult> units = state.unitResults();
        return new NetworkReport(
                feasible,
                maximumRecovery,
                network.utility(Kind.HOT),
                network.utility(Kind.COLD),
                network.units().stream()
                        .filter(NetworkUnit::isExchanger)
                        .mapToDouble(NetworkUnit::duty)
                        .sum(),
                penalty.heat(),
                goals,
                sum(units.stream().map(NetworkReport.UnitResult::area)),
                cost(network, units),
                units,
                state.streamResults(),
                List.copyOf(findings));
    }

    private static NetworkReport.Goals goals(StreamTable table, Targets targets) {
        UnitTarget units = UnitTarget.of(table, targets);
        return new NetworkReport.Goals(
                targets.hotUtility(),
                targets.coldUtility(),
                targets.heatRecovery(),
                targets.pinches(),
                units.overall(),
                units.atMaximumRecovery());
    }

    private static Optional<Finding> extraUnits(int count, NetworkReport.Goals goals, boolean keepsPinch) {
        int minimum = keepsPinch ? goals.unitsAtMaximumRecovery() : goals.units();
        return count <= minimum
                ? Optional.empty()
                : Optional.of(Finding.of(
                        Finding.Code.EXTRA_UNITS,
                        "The network has %d units, and the minimum is %d: one fewer than the streams and utilities%s."
                                .formatted(
                                        count,
                                        minimum,
                                        minimum > goals.units() ? ", counted on each side of the pinch" : "")));
    }

    private static NetworkReport.@Nullable Cost cost(Network network, List<NetworkReport.UnitResult> units) {
        Double capital = sum(units.stream().map(NetworkReport.UnitResult::capitalCost));
        Double utilities = sum(IntStream.range(0, units.size())
                .filter(i -> !network.units().get(i).isExchanger())
                .mapToObj(i -> units.get(i).utilityCost()));
        return capital == null || utilities == null || units.isEmpty()
                ? null
                : new NetworkReport.Cost(capital, utilities, capital + utilities);
    }

    /** Null if any term is. */
    private static @Nullable Double sum(Stream<@Nullable Double> terms) {
        double sum = terms.mapToDouble(term -> term == null ? Double.NaN : term).sum();
        return Double.isFinite(sum) ? sum : null;
    }
}
