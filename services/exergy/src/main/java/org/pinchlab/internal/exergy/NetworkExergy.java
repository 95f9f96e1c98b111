package org.pinchlab.internal.exergy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.PathElement;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.network.Wiring;
import org.pinchlab.internal.network.check.NetworkChecker;
import org.pinchlab.internal.network.check.NetworkReport;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/** A network in its surroundings. Every heater and cooler needs a utility, since its loss depends on that. */
public record NetworkExergy(Proposal proposal, double ambient) {
    public NetworkExergy {
        ExergyStream.checkAbsolute("ambient", ambient);
    }

    ExergyBalance balance() {
        try {
            return balance(proposal.problem(), Wiring.checked(proposal.problem(), proposal.network()));
        } catch (InvalidInputException e) {
            throw e.field().equals("utilities") ? e : e.under("network");
        }
    }

    private ExergyBalance balance(NetworkProblem problem, Network network) {
        NetworkReport report = NetworkChecker.check(problem, network);
        List<ExergyUnit.Loss> losses = report.units().stream().map(this::loss).toList();
        List<ExergyBalance.MixingLoss> mixing = new ArrayList<>();
        for (int i = 0; i < report.streams().size(); i++) {
            ProcessStream stream = problem.table().streams().get(i);
            if (!stream.isothermal()) {
                mix(
                        stream.name(),
                        network.path(stream.name()),
                        stream.cp(),
                        report.streams().get(i).splits().iterator(),
                        mixing);
            }
        }
        List<Finding> findings = new ArrayList<>(report.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.FAULT)
                .toList());
        for (int i = 0; i < losses.size(); i++) {
            SecondLawAdvice.inNetwork(network.units().get(i), losses.get(i), ambient, problem)
                    .forEach(findings::add);
        }
        mixing.forEach(point -> SecondLawAdvice.onMixing(point, problem).ifPresent(findings::add));
        return ExergyBalance.of(ambient, losses, List.copyOf(mixing), List.copyOf(findings));
    }

    private ExergyUnit.Loss loss(NetworkReport.UnitResult unit) {
        return new ExergyUnit(
                        unit.name(),
                        side(unit, Kind.HOT, unit.hotInlet(), unit.hotOutlet()),
                        side(unit, Kind.COLD, unit.coldInlet(), unit.coldOutlet()))
                .loss(ambient);
    }

    private static ExergyStream side(
            NetworkReport.UnitResult unit, Kind kind, @Nullable Double inlet, @Nullable Double outlet) {
        if (inlet == null || outlet == null) {
            throw new InvalidInputException(
                    "utilities",
                    "needs a %s utility, since the loss in %s depends on its temperature"
                            .formatted(EnumNames.of(kind), Words.quote(unit.name())));
        }
        try {
            return new ExergyStream(kind, ExergyStream.Fluid.CONSTANT_CP, inlet, outlet, null, unit.duty());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "units",
                    "the %s side of %s has an impossible temperature: %s"
                            .formatted(EnumNames.of(kind), Words.quote(unit.name()), e.reason()));
        }
    }

    /** The report lists a stream's splits in the order in which they open, which is the order of this walk. */
    private void mix(
            String stream,
            List<PathElement> path,
            double cp,
            Iterator<NetworkReport.Mixing> splits,
            List<ExergyBalance.MixingLoss> losses) {
        for (PathElement element : path) {
            if (element instanceof PathElement.Split split) {
                NetworkReport.Mixing point = splits.next();
                List<ExergyBalance.Branch> branches = IntStream.range(
                                0, split.split().size())
                        .mapToObj(i -> new ExergyBalance.Branch(
                                cp * split.split().get(i).fraction(),
                                point.branches().get(i)))
                        .toList();
                double generated = branches.stream()
                        .mapToDouble(branch -> branch.entropyChangeTo(point.outlet()))
                        .sum();
                losses.add(new ExergyBalance.MixingLoss(
                        stream, branches, point.outlet(), Math.max(0, (ambient + Unit.ZERO_CELSIUS) * generated)));
                split.split().forEach(branch -> mix(stream, branch.path(), cp * branch.fraction(), splits, losses));
            }
        }
    }
}
