package org.pinchlab.internal.grading.mistake;

import static org.pinchlab.internal.exercise.method.Output.COLD_DUTY;
import static org.pinchlab.internal.exercise.method.Output.COLD_UTILITY;
import static org.pinchlab.internal.exercise.method.Output.HEAT_RECOVERY;
import static org.pinchlab.internal.exercise.method.Output.HOT_DUTY;
import static org.pinchlab.internal.exercise.method.Output.HOT_UTILITY;
import static org.pinchlab.internal.exercise.method.Output.PINCH_COLD;
import static org.pinchlab.internal.exercise.method.Output.PINCH_HOT;
import static org.pinchlab.internal.exercise.method.Output.PINCH_SHIFTED;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Solver;
import org.pinchlab.internal.exercise.method.TargetingMethod;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;
import org.pinchlab.targeting.Targets.Interval;
import org.pinchlab.targeting.Targets.Point;

/** Wrong ways to set up, run or read a cascade. */
final class TargetingRules {
    private static final TargetingMethod METHOD = new TargetingMethod();

    static final List<FaultyRule> ALL = List.of(
            new MethodRule<>(Mistake.NO_TEMPERATURE_SHIFT, METHOD, true, shiftedBy(0)),
            new MethodRule<>(Mistake.FULL_TEMPERATURE_SHIFT, METHOD, true, shiftedBy(2)),
            // Its pinch on one side is the right shifted pinch, which a student more likely just misread.
            rule(Mistake.HALF_TEMPERATURE_SHIFT, shiftedBy(0.5)),
            rule(Mistake.REVERSED_TEMPERATURE_SHIFT, TargetingRules::shiftedBackwards),
            onStreams(
                    Mistake.CONTRIBUTIONS_IGNORED,
                    table -> table.dtMin() == 0
                            ? table.streams()
                            : each(table, s -> s.withDtContribution(table.dtMin() / 2))),
            onStreams(
                    Mistake.LATENT_HEAT_OMITTED,
                    table -> table.streams().stream()
                            .filter(s -> !s.isothermal())
                            .toList()),
            onStreams(Mistake.ROUNDED_TOO_EARLY, table -> each(table, s -> withRoundedCp(s, 2))),
            onStreams(Mistake.ROUNDED_TOO_EARLY, table -> each(table, s -> withRoundedCp(s, 3))),
            onTargets(Mistake.HOT_COLD_SWAPPED, o -> o.swapping(HOT_UTILITY, COLD_UTILITY)),
            onTargets(
                    Mistake.HOT_COLD_SWAPPED,
                    o -> o.swapping(HOT_DUTY, COLD_DUTY).with(HEAT_RECOVERY, o.get(COLD_DUTY) - o.get(COLD_UTILITY))),
            onTargets(Mistake.HOT_COLD_SWAPPED, o -> o.with(HEAT_RECOVERY, o.get(HOT_DUTY) - o.get(HOT_UTILITY))),
            onTargets(
                    Mistake.OVERALL_BALANCE_AS_TARGET,
                    o -> TargetingMethod.recovering(o, Math.min(o.get(HOT_DUTY), o.get(COLD_DUTY)))),
            onTargets(Mistake.OVERALL_BALANCE_AS_TARGET, o -> o.with(HOT_UTILITY, imbalance(o))),
            onTargets(Mistake.OVERALL_BALANCE_AS_TARGET, o -> o.with(COLD_UTILITY, imbalance(o))),
            onTargets(Mistake.TOTAL_DUTY_AS_RECOVERY, o -> o.with(HEAT_RECOVERY, o.get(COLD_DUTY))),
            onTargets(Mistake.NO_HEAT_RECOVERY, o -> TargetingMethod.recovering(o, 0)),
            onTargets(Mistake.TOTAL_DUTY_AS_RECOVERY, o -> o.with(HEAT_RECOVERY, o.get(HOT_DUTY))),
            onPinch(Mistake.HOT_COLD_SWAPPED, o -> o.swapping(PINCH_HOT, PINCH_COLD)),
            onPinch(
                    Mistake.SHIFTED_AS_ACTUAL,
                    o -> o.with(PINCH_HOT, o.get(PINCH_SHIFTED)).with(PINCH_COLD, o.get(PINCH_SHIFTED))),
            onPinch(Mistake.ACTUAL_AS_SHIFTED, o -> o.with(PINCH_SHIFTED, o.get(PINCH_HOT))),
            onPinch(Mistake.ACTUAL_AS_SHIFTED, o -> o.with(PINCH_SHIFTED, o.get(PINCH_COLD))),
            onPinch(Mistake.PINCH_UNSHIFTED_BY_WHOLE_DTMIN, TargetingRules::unshiftedTooFar),
            rule(Mistake.FIRST_DEFICIT_AS_TARGET, TargetingRules::stoppedAtFirstDeficit),
            rule(Mistake.INTERVAL_DEFICIT_AS_TARGET, TargetingRules::largestIntervalDeficit),
            rule(Mistake.CASCADE_SIGNS_REVERSED, TargetingRules::signsReversed));

    private TargetingRules() {}

    private static FaultyRule rule(Mistake mistake, Solver<StreamTable> solver) {
        return new MethodRule<>(mistake, METHOD, false, solver);
    }

    private static Solver<StreamTable> shiftedBy(double times) {
        return (table, engines) -> METHOD.solve(
                new StreamTable(
                        times * table.dtMin(),
                        each(table, s -> s.withDtContribution(times * s.contribution(table.dtMin())))),
                engines);
    }

    private static FaultyRule onStreams(Mistake mistake, Function<StreamTable, List<ProcessStream>> slip) {
        return rule(
                mistake, (table, engines) -> METHOD.solve(new StreamTable(table.dtMin(), slip.apply(table)), engines));
    }

    private static FaultyRule onTargets(Mistake mistake, UnaryOperator<Outcome> slip) {
        return rule(mistake, (table, engines) -> slip.apply(METHOD.solve(table, engines)));
    }

    private static FaultyRule onPinch(Mistake mistake, UnaryOperator<Outcome> slip) {
        return new MethodRule<>(mistake, METHOD, true, (table, engines) -> slip.apply(METHOD.solve(table, engines)));
    }

    private static List<ProcessStream> each(StreamTable table, UnaryOperator<ProcessStream> change) {
        return table.streams().stream().map(change).toList();
    }

    private static ProcessStream withRoundedCp(ProcessStream s, int figures) {
        double duty = s.isothermal() ? s.duty() : Figures.round(s.cp(), figures) * Math.abs(s.supply() - s.target());
        return new ProcessStream(s.name(), s.kind(), s.supply(), s.target(), duty, s.dtContribution(), s.h());
    }

    private static Outcome shiftedBackwards(StreamTable table, Engines engines) {
        double dtMin = table.dtMin();
        List<ProcessStream> moved = each(
                table,
                s -> new ProcessStream(
                        s.name(),
                        s.kind(),
                        s.supply() - s.shift(dtMin),
                        s.target() - s.shift(dtMin),
                        s.duty(),
                        null,
                        s.h()));
        Outcome outcome = METHOD.solve(new StreamTable(0, moved), engines);
        return pinchedAt(outcome, outcome.get(PINCH_SHIFTED), -dtMin);
    }

    private static double imbalance(Outcome o) {
        return Math.abs(o.get(HOT_DUTY) - o.get(COLD_DUTY));
    }

    private static Outcome unshiftedTooFar(Outcome o) {
        return pinchedAt(o, o.get(PINCH_SHIFTED), 2 * (o.get(PINCH_HOT) - o.get(PINCH_COLD)));
    }

    private static Outcome stoppedAtFirstDeficit(StreamTable table, Engines engines) {
        Targets targets = engines.target(table);
        return targets.grandCompositeCurve().stream()
                .filter(point -> point.heat() < targets.hotUtility() * (1 - 1e-9))
                .findFirst()
                .map(point -> heatedBy(table, engines, targets.hotUtility() - point.heat(), point.temperature()))
                .orElse(Outcome.EMPTY);
    }

    private static Outcome largestIntervalDeficit(StreamTable table, Engines engines) {
        Interval worst =
                Collections.min(engines.target(table).problemTable(), Comparator.comparingDouble(Interval::surplus));
        return worst.surplus() < 0 ? heatedBy(table, engines, -worst.surplus(), worst.lower()) : Outcome.EMPTY;
    }

    private static Outcome signsReversed(StreamTable table, Engines engines) {
        Targets targets = engines.target(table);
        Point fullest = Collections.max(targets.grandCompositeCurve(), Comparator.comparingDouble(Point::heat));
        return heatedBy(table, engines, fullest.heat() - targets.hotUtility(), fullest.temperature())
                .with(COLD_UTILITY, fullest.heat() - targets.coldUtility());
    }

    private static Outcome heatedBy(StreamTable table, Engines engines, double hotUtility, double pinch) {
        Outcome outcome = METHOD.solve(table, engines);
        return pinchedAt(
                TargetingMethod.recovering(outcome, outcome.get(COLD_DUTY) - hotUtility), pinch, table.dtMin());
    }

    private static Outcome pinchedAt(Outcome outcome, double shifted, double approach) {
        return outcome.with(PINCH_SHIFTED, shifted)
                .with(PINCH_HOT, shifted + approach / 2)
                .with(PINCH_COLD, shifted - approach / 2);
    }
}
