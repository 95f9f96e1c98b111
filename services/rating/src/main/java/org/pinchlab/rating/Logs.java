package org.pinchlab.rating;

/** Logarithmic forms that keep their digits where the plain ones overflow or cancel. */
final class Logs {
    /** Beyond this, e^−x is lost beside 1. */
    static final double NEGLIGIBLE = 37;

    private Logs() {}

    static double logit(double p) {
        return Math.log(p / (1 - p));
    }

    static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    /** ln(1 + eˣ). */
    static double softplus(double x) {
        return x > NEGLIGIBLE ? x : Math.log1p(Math.exp(x));
    }

    /** ln ln(1 + eˣ). */
    static double logSoftplus(double x) {
        return x < -NEGLIGIBLE ? x : Math.log(softplus(x));
    }

    /** ln(eˣ − 1), the inverse of {@link #softplus}. */
    static double logExpm1(double x) {
        return x > NEGLIGIBLE ? x : Math.log(Math.expm1(x));
    }
}
