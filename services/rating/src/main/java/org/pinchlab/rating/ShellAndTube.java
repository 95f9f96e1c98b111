package org.pinchlab.rating;

/**
 * Like shells in series, each with P₁ below 2 / (1 + R + E), where E = √(1 + R²). One shell needs NTU = ln[(2 − P₁(1 +
 * R − E)) / (2 − P₁(1 + R + E))] / E. Progress is that of one shell, and the shells add up as counterflow NTUs do.
 */
record ShellAndTube(double r, int shells) implements FlowPattern {
    @Override
    public double closeness(double p) {
        Counterflow counterflow = new Counterflow(r);
        double perShell = Logs.logistic(counterflow.progress(counterflow.logNtu(Logs.logit(p)) - Math.log(shells)));
        return perShell * (1 + excess());
    }

    @Override
    public double p(double progress) {
        return Logs.logistic(new Counterflow(r).progress(logNtuWithoutF(progress)));
    }

    @Override
    public double logNtu(double progress) {
        double e = Math.sqrt(1 + r * r);
        return Logs.logSoftplus(progress + Math.log(e / (1 + excess()))) + Math.log(shells / e);
    }

    @Override
    public double logNtuWithoutF(double progress) {
        // The logit of P₁: the odds against it are excess + (1 + excess) e^−progress.
        double logit = -Math.log(excess() + (1 + excess()) * Math.exp(-progress));
        return new Counterflow(r).logNtu(logit) + Math.log(shells);
    }

    /** (1 + R + E) / 2 − 1, without the cancellation. */
    private double excess() {
        return (r + r * r / (1 + Math.sqrt(1 + r * r))) / 2;
    }
}
