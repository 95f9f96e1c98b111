package org.pinchlab.internal.grading.mistake;

import static org.pinchlab.internal.exercise.method.Output.COLD_OUTLET;
import static org.pinchlab.internal.exercise.method.Output.DUTY;
import static org.pinchlab.internal.exercise.method.Output.F_FACTOR;
import static org.pinchlab.internal.exercise.method.Output.HOT_OUTLET;
import static org.pinchlab.internal.exercise.method.Output.LMTD;

import java.util.List;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.RatingMethod;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Side;

/** Wrong ways to find an exchanger's outlets. */
final class RatingRules {
    private static final RatingMethod METHOD = new RatingMethod();

    private static final Rules<Exchanger> RULES = new Rules<>(METHOD);

    static final List<FaultyRule> ALL = List.of(
            RULES.onInput(
                    Mistake.PARALLEL_FLOW_ASSUMED, x -> new Exchanger(Arrangement.PARALLEL, x.hot(), x.cold(), x.ua())),
            RULES.onInput(
                    Mistake.COUNTERFLOW_ASSUMED,
                    x -> new Exchanger(Arrangement.COUNTERFLOW, x.hot(), x.cold(), x.ua())),
            RULES.onInput(Mistake.CAPACITY_RATES_SWAPPED, RatingRules::withCapacityRatesSwapped),
            RULES.onInput(
                    Mistake.LARGER_CAPACITY_IN_NTU,
                    x -> withUa(
                            x,
                            x.ua()
                                    * smallerCp(x)
                                    / Math.max(x.hot().cp(), x.cold().cp()))),
            RULES.solving(Mistake.LOG10_FOR_LN, RatingRules::solvedWithLog10),
            RULES.solving(Mistake.ARITHMETIC_MEAN, RatingRules::solvedWithArithmeticMean),
            RULES.onResult(Mistake.HOT_COLD_SWAPPED, (x, o) -> o.swapping(HOT_OUTLET, COLD_OUTLET)),
            RULES.onResult(
                    Mistake.BALANCE_SIGN_REVERSED,
                    (x, o) -> o.with(HOT_OUTLET, 2 * x.hot().inlet() - o.get(HOT_OUTLET))),
            RULES.onResult(
                    Mistake.BALANCE_SIGN_REVERSED,
                    (x, o) -> o.with(COLD_OUTLET, 2 * x.cold().inlet() - o.get(COLD_OUTLET))),
            RULES.onResult(
                    Mistake.ARITHMETIC_MEAN,
                    (x, o) -> withMean(x, o, (span(x) + o.get(HOT_OUTLET) - o.get(COLD_OUTLET)) / 2)),
            RULES.onResult(Mistake.LOG10_FOR_LN, (x, o) -> withMean(x, o, o.get(LMTD) * Math.log(10))),
            RULES.onResult(
                    Mistake.INLET_DIFFERENCE_AS_DRIVING_FORCE,
                    (x, o) -> RatingMethod.transferring(x, o, x.ua() * span(x)).with(LMTD, span(x))),
            RULES.onResult(
                    Mistake.INFINITE_AREA_ASSUMED,
                    (x, o) -> RatingMethod.transferring(x, Outcome.EMPTY, smallerCp(x) * span(x))),
            RULES.solving(
                    Mistake.HEAT_TRANSFER_OMITTED, (x, engines) -> RatingMethod.transferring(x, Outcome.EMPTY, 0)),
            RULES.solving(Mistake.GUESS_AS_ANSWER, (x, engines) -> guessed(x)));

    private RatingRules() {}

    private static Exchanger withCapacityRatesSwapped(Exchanger x) {
        return new Exchanger(
                x.arrangement(),
                x.shells(),
                new Side(x.hot().inlet(), x.cold().cp()),
                new Side(x.cold().inlet(), x.hot().cp()),
                x.ua(),
                null);
    }

    /** A mean that is ln 10 times too large acts as that much more surface. */
    private static Outcome solvedWithLog10(Exchanger x, Engines engines) {
        Outcome outcome = METHOD.solve(withUa(x, x.ua() * Math.log(10)), engines);
        return outcome.with(LMTD, outcome.get(LMTD) * Math.log(10));
    }

    /** With the arithmetic mean the balances are linear in the duty. */
    private static Outcome solvedWithArithmeticMean(Exchanger x, Engines engines) {
        double duty =
                span(x) / (1 / x.ua() + 0.5 / x.hot().cp() + 0.5 / x.cold().cp());
        return RatingMethod.transferring(x, Outcome.EMPTY, duty).with(LMTD, duty / x.ua());
    }

    /** The right outlets, then a wrong mean of their end differences. */
    private static Outcome withMean(Exchanger x, Outcome outcome, double mean) {
        return outcome.with(LMTD, mean).with(DUTY, x.ua() * outcome.get(F_FACTOR) * mean);
    }

    private static Outcome guessed(Exchanger x) {
        Exchanger.Guess guess = x.guess();
        return guess == null
                ? Outcome.EMPTY
                : Outcome.EMPTY.with(HOT_OUTLET, guess.hotOutlet()).with(COLD_OUTLET, guess.coldOutlet());
    }

    private static Exchanger withUa(Exchanger x, double ua) {
        return new Exchanger(x.arrangement(), x.shells(), x.hot(), x.cold(), ua, null);
    }

    private static double span(Exchanger x) {
        return x.hot().inlet() - x.cold().inlet();
    }

    private static double smallerCp(Exchanger x) {
        return Math.min(x.hot().cp(), x.cold().cp());
    }
}
