package org.pinchlab.internal.benchmarks.load;

import java.util.stream.DoubleStream;

/** Every measured time, so that percentiles are exact. */
public final class Times {
    private final double[] sorted;

    private Times(double[] sorted) {
        this.sorted = sorted;
    }

    public static Times of(DoubleStream times) {
        return new Times(times.sorted().toArray());
    }

    public int count() {
        return sorted.length;
    }

    public double median() {
        return percentile(50);
    }

    public double p99() {
        return percentile(99);
    }

    public double max() {
        return percentile(100);
    }

    /** By nearest rank. */
    private double percentile(int percent) {
        return sorted[(int) Math.ceil(sorted.length * (double) percent / 100) - 1];
    }
}
