package org.pinchlab.internal.exercise.method;

import static org.pinchlab.internal.exercise.method.Output.COLD_DUTY;
import static org.pinchlab.internal.exercise.method.Output.COLD_UTILITY;
import static org.pinchlab.internal.exercise.method.Output.HEAT_RECOVERY;
import static org.pinchlab.internal.exercise.method.Output.HOT_DUTY;
import static org.pinchlab.internal.exercise.method.Output.HOT_UTILITY;
import static org.pinchlab.internal.exercise.method.Output.PINCH_COLD;
import static org.pinchlab.internal.exercise.method.Output.PINCH_COUNT;
import static org.pinchlab.internal.exercise.method.Output.PINCH_HOT;
import static org.pinchlab.internal.exercise.method.Output.PINCH_SHIFTED;

import java.util.DoubleSummaryStatistics;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/** The problem table and its cascade. */
public record TargetingMethod() implements Method<StreamTable> {
    private static final Signature SIGNATURE = Signature.of("targeting", Parameter.STREAMS, Parameter.DT_MIN)
            .giving(
                    HOT_UTILITY,
                    COLD_UTILITY,
                    HEAT_RECOVERY,
                    HOT_DUTY,
                    COLD_DUTY,
                    PINCH_COUNT,
                    PINCH_SHIFTED,
                    PINCH_HOT,
                    PINCH_COLD);

    private static final double ROUNDING = 0.005;

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public StreamTable input(Arguments arguments, Values values) {
        return arguments.table(values);
    }

    /** "The pinch" has a value only where there is exactly one: with two, a right answer could be marked wrong. */
    @Override
    public Outcome solve(StreamTable table, Engines engines) {
        Targets targets = engines.target(table);
        Outcome outcome = Outcome.EMPTY
                .with(HOT_UTILITY, targets.hotUtility())
                .with(COLD_UTILITY, targets.coldUtility())
                .with(HEAT_RECOVERY, targets.heatRecovery())
                .with(HOT_DUTY, targets.hotDuty())
                .with(COLD_DUTY, targets.coldDuty())
                .with(PINCH_COUNT, targets.pinches().size());
        if (targets.pinches().size() != 1) {
            return outcome;
        }
        Targets.Pinch pinch = targets.pinches().get(0);
        return outcome.with(PINCH_SHIFTED, pinch.shifted())
                .with(PINCH_HOT, pinch.hot())
                .with(PINCH_COLD, pinch.cold());
    }

    @Override
    public Outcome follow(StreamTable table, Outcome solved, Outcome own, Output from) {
        if (from.isPinchTemperature()) {
            if (!isWithinStreams(table, own.get(from))) {
                return Outcome.EMPTY;
            }
            double moved = own.get(from) - solved.get(from);
            return solved.with(PINCH_SHIFTED, solved.get(PINCH_SHIFTED) + moved)
                    .with(PINCH_HOT, solved.get(PINCH_HOT) + moved)
                    .with(PINCH_COLD, solved.get(PINCH_COLD) + moved);
        }
        Outcome totals = solved.with(HOT_DUTY, own.getOr(HOT_DUTY, solved.get(HOT_DUTY)))
                .with(COLD_DUTY, own.getOr(COLD_DUTY, solved.get(COLD_DUTY)));
        Outcome balanced = switch (from) {
            case HOT_UTILITY, COLD_DUTY ->
                recovering(totals, totals.get(COLD_DUTY) - own.getOr(HOT_UTILITY, solved.get(HOT_UTILITY)));
            case COLD_UTILITY, HOT_DUTY ->
                recovering(totals, totals.get(HOT_DUTY) - own.getOr(COLD_UTILITY, solved.get(COLD_UTILITY)));
            case HEAT_RECOVERY -> recovering(totals, own.get(HEAT_RECOVERY));
            default -> solved;
        };
        // A target that was rounded may take its partner just below zero.
        double least = -ROUNDING * Math.max(totals.get(HOT_DUTY), totals.get(COLD_DUTY));
        return balanced.get(HOT_UTILITY) >= least
                        && balanced.get(COLD_UTILITY) >= least
                        && balanced.get(HEAT_RECOVERY) >= least
                ? balanced
                : Outcome.EMPTY;
    }

    private static boolean isWithinStreams(StreamTable table, double temperature) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (ProcessStream stream : table.streams()) {
            for (double shift : new double[] {0, stream.shift(table.dtMin())}) {
                range.accept(stream.supply() + shift);
                range.accept(stream.target() + shift);
            }
        }
        return temperature >= range.getMin() && temperature <= range.getMax();
    }

    /** The targets that the overall heat balance gives for this much recovery. */
    public static Outcome recovering(Outcome outcome, double recovery) {
        return outcome.with(HEAT_RECOVERY, recovery)
                .with(HOT_UTILITY, outcome.get(COLD_DUTY) - recovery)
                .with(COLD_UTILITY, outcome.get(HOT_DUTY) - recovery);
    }
}
