package org.pinchlab.rating;

import java.util.List;

/**
 * What an exchanger does, in °C, K and kW. {@code duty = ua × fFactor × lmtd}.
 *
 * @param lmtd of the terminal temperatures, paired as in counterflow for every arrangement but parallel flow
 * @param start where the iteration began: the guess, moved into the possible range if it lay outside
 * @param iterations one for each Newton step; none where both sides are isothermal or UA is zero
 */
public record Rating(
        double hotOutlet,
        double coldOutlet,
        double duty,
        double lmtd,
        double fFactor,
        Iteration start,
        List<Iteration> iterations) {
    /**
     * The state after a Newton step.
     *
     * @param hotImbalance the heat that the hot stream gives up, less UA·F·LMTD
     * @param coldImbalance the heat that the cold stream takes in, less UA·F·LMTD
     * @param damping the share of the full Newton step that was taken
     */
    public record Iteration(
            double hotOutlet, double coldOutlet, double hotImbalance, double coldImbalance, double damping) {}
}
