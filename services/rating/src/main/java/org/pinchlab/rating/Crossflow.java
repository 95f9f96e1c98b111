package org.pinchlab.rating;

/** Crossflow with one stream mixed across its flow. */
final class Crossflow {
    private Crossflow() {}

    /** NTU = −ln[1 + R ln(1 − P)] / R, for P below 1 − e^(−1/R). */
    record LargerChangeMixed(double r) implements FlowPattern {
        // Closeness is measured on −ln(1 − P), since at a small R the limit of P itself is 1 to every digit.
        @Override
        public double closeness(double p) {
            return -r * Math.log1p(-p);
        }

        @Override
        public double p(double progress) {
            return -Math.expm1(-Logs.logistic(progress) / r);
        }

        @Override
        public double logNtu(double progress) {
            return Logs.logSoftplus(progress) - Math.log(r);
        }

        @Override
        public double logNtuWithoutF(double progress) {
            return new Counterflow(r).logNtu(Logs.logExpm1(Logs.logistic(progress) / r));
        }
    }

    /** NTU = −ln[1 + ln(1 − RP) / R], for P below (1 − e^−R) / R. */
    record SmallerChangeMixed(double r) implements FlowPattern {
        @Override
        public double closeness(double p) {
            return -Math.log1p(-r * p) / r;
        }

        @Override
        public double p(double progress) {
            return -Math.expm1(-r * Logs.logistic(progress)) / r;
        }

        @Override
        public double logNtu(double progress) {
            return Logs.logSoftplus(progress);
        }

        @Override
        public double logNtuWithoutF(double progress) {
            double closeness = Logs.logistic(progress);
            double x = r * closeness;
            double curvature = x < 1e-4 ? x / 2 - x * x / 6 + x * x * x / 24 : 1 + Math.expm1(-x) / x;
            double remaining = Logs.logistic(-progress) + closeness * curvature;
            return new Counterflow(r).logNtu(Math.log(p(progress) / remaining));
        }
    }
}
