package org.pinchlab.rating;

/**
 * An arrangement at one ratio of temperature changes, R ≤ 1, seen from the stream that changes more.
 *
 * <p>That stream's change, as a share P of the inlet difference, has a limit that only an infinite exchanger reaches.
 * Its <em>closeness</em> to the limit runs from 0 to 1, and the <em>progress</em> is the logit of that. Progress takes
 * any real value without a temperature cross, and still tells 1 − 10⁻⁴⁰ from 1 − 10⁻⁴¹, as a temperature cannot.
 */
sealed interface FlowPattern
        permits FlowPattern.Counterflow,
                FlowPattern.Parallel,
                ShellAndTube,
                Crossflow.LargerChangeMixed,
                Crossflow.SmallerChangeMixed,
                UnmixedCrossflow {
    static FlowPattern of(Arrangement arrangement, int shells, boolean hotChangesMore, double r) {
        if (r == 0) {
            // Beside an isothermal stream, the direction of flow makes no difference.
            return new Counterflow(0);
        }
        return switch (arrangement) {
            case COUNTERFLOW -> new Counterflow(r);
            case PARALLEL -> new Parallel(r);
            case SHELL_AND_TUBE -> new ShellAndTube(r, shells);
            case CROSSFLOW_UNMIXED -> new UnmixedCrossflow(r);
            case CROSSFLOW_HOT_MIXED, CROSSFLOW_COLD_MIXED ->
                hotChangesMore == (arrangement == Arrangement.CROSSFLOW_HOT_MIXED)
                        ? new Crossflow.LargerChangeMixed(r)
                        : new Crossflow.SmallerChangeMixed(r);
        };
    }

    /** The closeness of P to its limit: 1 or more if no exchanger reaches it. */
    double closeness(double p);

    /** P at this progress. */
    double p(double progress);

    /** The log of the stream's temperature change over F·LMTD, which is the NTU that the change needs. */
    double logNtu(double progress);

    /** The log of the stream's temperature change over the LMTD alone. */
    default double logNtuWithoutF(double progress) {
        return logNtu(progress);
    }

    /** The ends differ by 1 − P and 1 − RP, so P / LMTD = ln(1 + (1 − R) P / (1 − P)) / (1 − R). */
    record Counterflow(double r, double logGap) implements FlowPattern {
        /** Keeps ln(1 − R), which every step needs and which is slow to find. */
        Counterflow(double r) {
            this(r, Math.log1p(-r));
        }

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
            return r == 1 ? progress : Logs.logSoftplus(progress + logGap) - logGap;
        }

        /** The inverse of {@link #logNtu}. */
        double progress(double logNtu) {
            return r == 1 ? logNtu : Logs.logExpm1((1 - r) * Math.exp(logNtu)) - logGap;
        }
    }

    /** The ends differ by 1 and 1 − (1 + R) P, so P / LMTD = −ln(1 − (1 + R) P) / (1 + R). */
    record Parallel(double r) implements FlowPattern {
        @Override
        public double closeness(double p) {
            return p * (1 + r);
        }

        @Override
        public double p(double progress) {
            return Logs.logistic(progress) / (1 + r);
        }

        @Override
        public double logNtu(double progress) {
            return Logs.logSoftplus(progress) - Math.log1p(r);
        }
    }
}
