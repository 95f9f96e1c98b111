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
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Solver;
import org.pinchlab.internal.exercise.method.TargetingMethod;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;
import org.pinchlab.targeting.Targets.Interval;
import org.pinchlab.targeting.Targets.Point;

/** Wrong ways to set up, run or read a cascade. */
final class TargetingRules {
    private static final TargetingMethod METHOD = new TargetingMethod();

    static final List<FaultyRule> ALL = Stream.concat(
                    StreamSlip.ALL.stream().map(TargetingRules::setUp),
                    Stream.of(
                            onTargets(Mistake.HOT_COLD_SWAPPED, o -> o.swapping(HOT_UTILITY, COLD_UTILITY)),
                            onTargets(
                                    Mistake.HOT_COLD_SWAPPED,
                                    o -> o.swapping(HOT_DUTY, COLD_DUTY)
                                            .with(HEAT_RECOVERY, o.get(COLD_DUTY) - o.get(COLD_UTILITY))),
                            onTargets(
                                    Mistake.HOT_COLD_SWAPPED,
                                    o -> o.with(HEAT_RECOVERY, o.get(HOT_DUTY) - o.get(HOT_UTILITY))),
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
                                    o -> o.with(PINCH_HOT, o.get(PINCH_SHIFTED))
                                            .with(PINCH_COLD, o.get(PINCH_SHIFTED))),
                            onPinch(Mistake.ACTUAL_AS_SHIFTED, o -> o.with(PINCH_SHIFTED, o.get(PINCH_HOT))),
                            onPinch(Mistake.ACTUAL_AS_SHIFTED, o -> o.with(PINCH_SHIFTED, o.get(PINCH_COLD))),
                            onPinch(Mistake.PINCH_UNSHIFTED_BY_WHOLE_DTMIN, TargetingRules::unshiftedTooFar),
                            rule(Mistake.FIRST_DEFICIT_AS_TARGET, TargetingRules::stoppedAtFirstDeficit),
                            rule(Mistake.INTERVAL_DEFICIT_AS_TARGET, TargetingRules::largestIntervalDeficit),
                            rule(Mistake.CASCADE_SIGNS_REVERSED, TargetingRules::signsReversed)))
            .toList();

    private TargetingRules() {}

    private static FaultyRule rule(Mistake mistake, Solver<StreamTable> solver) {
        return new MethodRule<>(mistake, METHOD, false, solver);
    }

    /** After half a shift, the pinch on one side is the right shifted pinch, which a student more likely just misread. */
    private static FaultyRule setUp(StreamSlip slip) {
        return new MethodRule<>(
                slip.mistake(),
                METHOD,
                slip.equals(StreamSlip.UNSHIFTED) || slip.equals(StreamSlip.DOUBLED),
                (table, engines) -> {
                    Outcome outcome = METHOD.solve(slip.apply().apply(table), engines);
                    return slip.equals(StreamSlip.REVERSED)
                            ? pinchedAt(outcome, outcome.get(PINCH_SHIFTED), -table.dtMin())
                            : outcome;
                });
    }

    private static FaultyRule onTargets(Mistake mistake, UnaryOperator<Outcome> slip) {
        return rule(mistake, (table, engines) -> slip.apply(METHOD.solve(table, engines)));
    }

    private static FaultyRule onPinch(Mistake mistake, UnaryOperator<Outcome> slip) {
        return new MethodRule<>(mistake, METHOD, true, (table, engines) -> slip.apply(METHOD.solve(table, engines)));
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
