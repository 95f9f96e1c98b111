package org.pinchlab.rating;

/**
 * Like shells in series, each with P₁ below 2 / (1 + R + E), where E = √(1 + R²). One shell needs NTU = ln[(2 − P₁(1 +
 * R − E)) / (2 − P₁(1 + R + E))] / E. Progress is that of one shell, and the shells add up as counterflow NTUs do.
 */
final class ShellAndTube implements FlowPattern {
    private final Counterflow counterflow;
    /** (1 + R + E) / 2 − 1, without the cancellation. */
    private final double excess;

    private final double logShells;
    private final double logOddsFactor;
    private final double logNtuFactor;

    ShellAndTube(double r, int shells) {
        double e = Math.sqrt(1 + r * r);
        this.counterflow = new Counterflow(r);
        this.excess = (r + r * r / (1 + e)) / 2;
        this.logShells = Math.log(shells);
        this.logOddsFactor = Math.log(e / (1 + excess));
        this.logNtuFactor = Math.log(shells / e);
    }

    @Override
    public double closeness(double p) {
        double perShell = Logs.logistic(counterflow.progress(counterflow.logNtu(Logs.logit(p)) - logShells));
        return perShell * (1 + excess);
    }

    @Override
    public double p(double progress) {
        return Logs.logistic(counterflow.progress(logNtuWithoutF(progress)));
    }

    @Override
    public double logNtu(double progress) {
        return Logs.logSoftplus(progress + logOddsFactor) + logNtuFactor;
    }

    @Override
    public double logNtuWithoutF(double progress) {
        // The logit of P₁: the odds against it are excess + (1 + excess) e^−progress.
        double logit = -Math.log(excess + (1 + excess) * Math.exp(-progress));
        return counterflow.logNtu(logit) + logShells;
    }
}
