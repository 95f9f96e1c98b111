package org.pinchlab.rating;

import java.util.ArrayList;
import java.util.List;
import org.pinchlab.rating.Rating.Iteration;

/**
 * Newton's method on the two energy balances, CP·ΔT = UA·F·LMTD for each stream.
 *
 * <p>In the outlet temperatures themselves a step can cross the streams, where the LMTD has no value. So the balances
 * are taken as logarithms, in two variables that no step can take out of range: the log of the ratio of the two
 * temperature changes, and the {@linkplain FlowPattern progress}. The difference of the two balances is linear in the
 * first variable alone, so the Jacobian is triangular and the first step settles that variable.
 */
final class NewtonRating {
    private static final int MAX_STEPS = 20;
    private static final double TOLERANCE = 1e-10;
    private static final double DIFFERENCE_STEP = 1e-6;
    /** How near to an inlet or to the limit the iteration may start, as a share of the range. */
    private static final double MARGIN = 1e-3;
    /** Below this progress the balance is linear in it, so no step there needs damping. */
    private static final double LINEAR_BELOW = -3;

    private final Exchanger exchanger;
    private final double span;

    NewtonRating(Exchanger exchanger) {
        this.exchanger = exchanger;
        this.span = exchanger.hot().inlet() - exchanger.cold().inlet();
    }

    Rating solve() {
        Side hot = exchanger.hot();
        Side cold = exchanger.cold();
        if (exchanger.ua() == 0 || Double.isInfinite(Math.min(hot.cp(), cold.cp()))) {
            return new Rating(
                    hot.inlet(),
                    cold.inlet(),
                    exchanger.ua() * span,
                    span,
                    1,
                    new Iteration(hot.inlet(), cold.inlet(), 0, 0, 1),
                    List.of());
        }
        Split balanced = split(cold.cp(), hot.cp());
        double logNtu = Math.log(exchanger.ua() / Math.min(hot.cp(), cold.cp()));

        State state = start(balanced);
        Iteration start = describe(state, 1);
        List<Iteration> steps = new ArrayList<>();
        // The first step settles the split, and the progress then moves from the same temperature change.
        state = state.split.isSameRatio(balanced) ? state : State.near(balanced, state.p());
        while (steps.size() < MAX_STEPS) {
            double full = (logNtu - state.logNtu) / slope(state);
            double taken = damped(state.progress, full);
            state = State.at(balanced, state.progress + taken);
            steps.add(describe(state, taken == full ? 1 : taken / full));
            if (Math.abs(state.logNtu - logNtu) < TOLERANCE) {
                return result(state, start, steps);
            }
        }
        throw new IllegalStateException("The rating did not converge for " + exchanger);
    }

    private static double slope(State state) {
        double h = DIFFERENCE_STEP * Math.max(1, Math.abs(state.progress));
        return (state.split.pattern.logNtu(state.progress + h) - state.logNtu) / h;
    }

    /** Near the limit the balance flattens, so a step back from there is cut short instead of flying far past the root. */
    private static double damped(double progress, double step) {
        if (progress <= 1 || progress + step >= progress / 2) {
            return step;
        }
        // The balance goes as the log of the progress here: take the step that is exact for that.
        double landing = progress * Math.exp(step / progress);
        return (landing < 1 ? Math.max(progress + step, Math.max(LINEAR_BELOW, Math.log(landing))) : landing)
                - progress;
    }

    /** The two temperature changes in a fixed ratio. */
    private record Split(boolean hotChangesMore, double r, FlowPattern pattern) {
        boolean isSameRatio(Split other) {
            return hotChangesMore == other.hotChangesMore && r == other.r;
        }
    }

    private record State(Split split, double progress, double logNtu, double p) {
        static State at(Split split, double progress) {
            return new State(split, progress, split.pattern.logNtu(progress), split.pattern.p(progress));
        }

        /** The state with this P, or the nearest that is safely short of the limit. */
        static State near(Split split, double p) {
            return at(split, Logs.logit(Math.min(split.pattern.closeness(p), 1 - MARGIN)));
        }
    }

    private Split split(double hotChange, double coldChange) {
        boolean hotChangesMore = hotChange >= coldChange;
        double r = hotChangesMore ? coldChange / hotChange : hotChange / coldChange;
        return new Split(
                hotChangesMore, r, FlowPattern.of(exchanger.arrangement(), exchanger.shells(), hotChangesMore, r));
    }

    private State start(Split balanced) {
        Exchanger.Guess guess = exchanger.guess();
        if (guess == null || span == 0) {
            return State.near(balanced, 0.4);
        }
        double hotChange = share(exchanger.hot(), exchanger.hot().inlet() - guess.hotOutlet());
        double coldChange =
                share(exchanger.cold(), guess.coldOutlet() - exchanger.cold().inlet());
        return State.near(split(hotChange, coldChange), Math.max(hotChange, coldChange));
    }

    private double share(Side side, double change) {
        return Double.isInfinite(side.cp()) ? 0 : Math.max(MARGIN, Math.min(1 - MARGIN, change / span));
    }

    private Iteration describe(State state, double damping) {
        double larger = state.p() * span;
        double hotChange = state.split.hotChangesMore ? larger : larger * state.split.r;
        double coldChange = state.split.hotChangesMore ? larger * state.split.r : larger;
        double transferred = exchanger.ua() * larger * Math.exp(-state.logNtu);
        return new Iteration(
                Math.max(exchanger.hot().inlet() - hotChange, exchanger.cold().inlet()),
                Math.min(exchanger.cold().inlet() + coldChange, exchanger.hot().inlet()),
                imbalance(exchanger.hot(), hotChange, transferred),
                imbalance(exchanger.cold(), coldChange, transferred),
                damping);
    }

    private static double imbalance(Side side, double change, double transferred) {
        return Double.isInfinite(side.cp()) ? 0 : side.cp() * change - transferred;
    }

    private Rating result(State state, Iteration start, List<Iteration> steps) {
        Iteration last = steps.get(steps.size() - 1);
        double duty = Math.min(exchanger.hot().cp(), exchanger.cold().cp()) * state.p() * span;
        double f = Math.min(1, Math.exp(state.split.pattern.logNtuWithoutF(state.progress) - state.logNtu));
        return new Rating(
                last.hotOutlet(), last.coldOutlet(), duty, duty / (exchanger.ua() * f), f, start, List.copyOf(steps));
    }
}
