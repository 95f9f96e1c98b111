package org.pinchlab.rating;

import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Crossflow with neither stream mixed. With N the NTU and z = 2N√R, the exact solution is 1 − P = e^(−N(1+R)) Σ k
 * R^(k/2) Iₖ(z) / (RN) over k ≥ 1. It has no closed inverse, so the F factor takes a root search.
 */
record UnmixedCrossflow(double r) implements FlowPattern {
    /** The series takes about √NTU terms, so it is not followed far past the largest exchanger allowed. */
    private static final double LAST_LOG_NTU = Math.log(2 * Exchanger.MAX_NTU);

    @Override
    public double closeness(double p) {
        return p;
    }

    @Override
    public double p(double progress) {
        return Logs.logistic(progress);
    }

    @Override
    public double logNtu(double progress) {
        // No arrangement needs fewer transfer units than counterflow.
        double low = Math.min(logNtuWithoutF(progress) - 0.01, LAST_LOG_NTU - 1);
        double high = low;
        double reached;
        do {
            low = high;
            high = Math.min(high + 1, LAST_LOG_NTU);
            reached = progress(high);
        } while (reached < progress && high < LAST_LOG_NTU);
        if (reached < progress) {
            return high + Math.log(progress / reached) * reached / ((reached - progress(high - 0.01)) / 0.01);
        }
        return new BrentSolver(1e-15, 1e-14, 0).solve(200, logNtu -> progress(logNtu) - progress, low, high);
    }

    @Override
    public double logNtuWithoutF(double progress) {
        return new Counterflow(r).logNtu(progress);
    }

    private double progress(double logNtu) {
        double n = Math.exp(logNtu);
        if (n < 1e-3) {
            // Here 1 − P would lose the digits of P, and four terms of its Taylor series are enough.
            return Logs.logit(n
                    * (1 - n * ((1 + r) / 2 - n * ((1 + r * (3 + r)) / 6 - n * (1 + r * (6 + r * (6 + r))) / 24))));
        }
        double root = Math.sqrt(r);
        double z = 2 * n * root;
        // Summed from the tail by the ratios Iₖ / Iₖ₋₁, and scaled by e^z = I₀ + 2 Σ Iₖ, so nothing overflows.
        double ratio = 0;
        double plain = 0;
        double weighted = 0;
        for (int k = 25 + (int) (9 * Math.sqrt(z)); k >= 1; k--) {
            ratio = 1 / (2 * k / z + ratio);
            plain = ratio * (1 + plain);
            weighted = ratio * root * (k + weighted);
        }
        return Logs.logExpm1(n * (1 - root) * (1 - root) - Math.log(weighted / ((1 + 2 * plain) * r * n)));
    }
}
