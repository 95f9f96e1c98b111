package org.pinchlab.internal.exercise.method;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** A method's results in the engines' units (°C, K, kW, m²). Immutable; a result it lacks is not a number. */
public final class Outcome {
    public static final Outcome EMPTY = new Outcome(DoubleStream.generate(() -> Double.NaN)
            .limit(Output.values().length)
            .toArray());

    private final double[] results;

    private Outcome(double[] results) {
        this.results = results;
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    private static int index(Output output) {
        return output.ordinal();
    }

    /** With each of these results, by its place in the list. */
    public static Outcome of(List<Output> outputs, IntToDoubleFunction value) {
        double[] results = EMPTY.results.clone();
        for (int i = 0; i < outputs.size(); i++) {
            results[index(outputs.get(i))] = value.applyAsDouble(i);
        }
        return new Outcome(results);
    }

    public double get(Output output) {
        return results[index(output)];
    }

    public double getOr(Output output, double otherwise) {
        return Double.isNaN(get(output)) ? otherwise : get(output);
    }

    public Outcome with(Output output, double value) {
        double[] copy = results.clone();
        copy[index(output)] = value;
        return new Outcome(copy);
    }

    public Outcome swapping(Output one, Output other) {
        return with(one, get(other)).with(other, get(one));
    }
}
