package org.pinchlab.internal.grading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.network.Amount;
import org.pinchlab.internal.exercise.network.Rubric;
import org.pinchlab.internal.exercise.network.Rubric.Aim;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.Finding.Severity;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkReader;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.network.check.NetworkReport;
import org.pinchlab.internal.quantities.JsonFields;

/** Marks a network by what it does, so that every design that meets the rubric earns the same. */
record NetworkMarker(NetworkPart part, Values values, Engines engines) {

    /** What rounding to three figures can add to a total. */
    private static final double ROUNDING = 0.005;

    /** The most of its weight that the utility aim earns when it is missed. */
    private static final double NEAR_MISS = 0.5;

    /** Less than this share of the possible recovery is no design. */
    private static final double TOKEN_RECOVERY = 0.05;

    PartGrade mark(@Nullable JsonNode answer) {
        if (answer == null || Answers.isBlank(answer)) {
            return PartGrade.UNANSWERED;
        }
        NetworkProblem problem = part.brief().problem(values);
        NetworkReport report;
        try {
            Network network = read(answer);
            if (network.units().isEmpty()) {
                return PartGrade.UNANSWERED;
            }
            report = engines.check(new Proposal(problem, network));
        } catch (InvalidInputException e) {
            return Rows.unreadable("network", e);
        }
        return judge(problem, report);
    }

    /** A size or an arrangement of the student's own would change the costs and the rules, so neither is taken. */
    static Network read(JsonNode answer) {
        JsonNode json = Rows.structure(answer);
        if (!json.isObject()) {
            throw new InvalidInputException("", "the answer to this part is a network, with units and paths");
        }
        Network network = NetworkReader.withDuties(JsonFields.of(json));
        return new Network(
                network.units().stream()
                        .map(unit -> new NetworkUnit(
                                unit.name(), unit.hot(), unit.cold(), unit.duty(), unit.utility(), null))
                        .toList(),
                network.paths());
    }

    private PartGrade judge(NetworkProblem problem, NetworkReport report) {
        int units = report.units().size();
        String reading = units + (units == 1 ? " unit" : " units") + ", with " + problem.heat(report.hotUtility())
                + " of heating and " + problem.heat(report.coldUtility()) + " of cooling";
        boolean pinchCounts = part.rubric().asksForMaximumRecovery();
        if (!report.feasible()) {
            // Until the heat balances hold, what crosses the pinch is only a symptom.
            boolean tooClose = report.findings().stream()
                    .anyMatch(finding -> finding.severity() == Severity.FAULT && finding.unit() != null);
            List<Finding> faults = report.findings().stream()
                    .filter(finding -> finding.severity() == Severity.FAULT
                            || (tooClose
                                    && (pinchCounts
                                            ? finding.severity() == Severity.RULE
                                            : finding.code() == Finding.Code.CP_RULE)))
                    .toList();
            return grade("This network does not work yet.", reading, 0, List.of(), faults, List.of());
        }
        if (report.heatRecovery() < TOKEN_RECOVERY * report.targets().heatRecovery()) {
            return grade(
                    "This network recovers next to no heat, so it earns nothing.",
                    reading,
                    0,
                    List.of(),
                    List.of(),
                    List.of(Mistake.NO_HEAT_RECOVERY));
        }
        List<Aim> met = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        List<Mistake> overLimit = new ArrayList<>();
        double earned = 0;
        for (Rubric.Criterion criterion : part.rubric().criteria()) {
            if (meets(criterion, problem, report)) {
                met.add(criterion.aim());
                earned += criterion.weight();
            } else if (criterion.aim() == Aim.UTILITY) {
                // In whole tenths, since the exact share would give the target away.
                earned += criterion.weight()
                        * NEAR_MISS
                        * Math.floor(10
                                * report.heatRecovery()
                                / Math.max(report.targets().heatRecovery(), Double.MIN_NORMAL))
                        / 10;
                if (pinchCounts) {
                    report.findings().stream()
                            .filter(finding ->
                                    finding.severity() == Severity.WASTE || finding.severity() == Severity.RULE)
                            .forEach(findings::add);
                } else {
                    overLimit.add(Mistake.UTILITY_OVER_LIMIT);
                }
            } else {
                overLimit.add(criterion.aim() == Aim.UNITS ? Mistake.EXTRA_UNITS : Mistake.COST_OVER_LIMIT);
            }
        }
        boolean all = met.size() == part.rubric().criteria().size();
        return grade(
                all ? "Correct. The network meets every aim." : "The network works, but does not meet every aim.",
                reading,
                all ? 1 : earned / part.rubric().totalWeight(),
                met,
                findings,
                overLimit);
    }

    private boolean meets(Rubric.Criterion criterion, NetworkProblem problem, NetworkReport report) {
        Amount limit = criterion.atMost();
        return switch (criterion.aim()) {
            case FEASIBLE -> true;
            case UTILITY ->
                limit == null
                        ? report.maximumRecovery()
                        : (report.maximumRecovery() ? report.targets().hotUtility() : report.hotUtility())
                                <= limit.in(values) * (1 + ROUNDING);
            case UNITS ->
                report.units().size()
                        <= (limit == null
                                ? part.key(values, engines).network().units().size()
                                : limit.in(values));
            case COST -> {
                double most = limit == null
                        ? cost(engines.check(
                                new Proposal(problem, part.key(values, engines).network())))
                        : limit.in(values);
                yield report.cost() != null && cost(report) <= most + ROUNDING * Math.abs(most);
            }
        };
    }

    /** A network has no cost where an approach of zero would need an endless area. */
    private static double cost(NetworkReport report) {
        return report.cost() == null ? Double.POSITIVE_INFINITY : report.cost().total();
    }

    private static PartGrade grade(
            String message,
            String reading,
            double credit,
            List<Aim> met,
            List<Finding> findings,
            List<Mistake> others) {
        List<Grade.NamedMistake> mistakes = Stream.concat(
                        findings.stream().map(NetworkMarker::mistakeOf), others.stream())
                .distinct()
                .map(Grade.NamedMistake::of)
                .toList();
        Verdict verdict = Verdict.of(credit, false);
        return new PartGrade(
                verdict,
                message,
                reading,
                mistakes.isEmpty() ? null : mistakes.get(0),
                null,
                new DesignMarks(credit, List.copyOf(met), mistakes, List.copyOf(findings)),
                null,
                null);
    }

    /** A finding that is no mere note has the mistake of the same id. */
    static Mistake mistakeOf(Finding finding) {
        return Mistake.valueOf(finding.code().name());
    }
}
