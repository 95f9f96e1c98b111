package org.pinchlab.internal.grading.author;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.network.design.DesignBrief;
import org.pinchlab.internal.quantities.Calculation;

/**
 * Engines that count the work of one job, and end it at a limit. See {@link Engines#spend}.
 *
 * <p>It counts what the job would cost a server with empty caches, which runs it again after each trip over the bus. The
 * count rests on the job alone, so the command line and the server agree on it.
 */
public final class Meter implements Engines {
    /** For drawing, showing, solving or marking one variant. Students wait for each other meanwhile. */
    public static final double ONE_VARIANT = 1e6;

    private static final double TRIP = 100;
    /** Results that cost less are not worth the memory that keeping them for later jobs takes. */
    private static final double WORTH_KEEPING = 500;

    private final Engines engines;
    private final double limit;
    private final Map<Record, Record> kept;
    private final Map<Record, Integer> arrivals = new HashMap<>();
    private final Map<Record, Supplier<Record>> results = new HashMap<>();
    private final Map<Record, Record> toKeep = new HashMap<>();
    private int trip;
    private int trips;
    private double own;
    private double ownByTrip;
    private double calculating;
    private double designing;
    private double saved;

    public Meter(Engines engines, double limit) {
        this(engines, limit, Map.of());
    }

    /** {@code kept} holds results of earlier jobs. They count towards the limit, but are not worked out again. */
    public Meter(Engines engines, double limit, Map<Record, Record> kept) {
        this.engines = engines;
        this.limit = limit;
        this.kept = kept;
    }

    /** Less what the kept results saved. */
    public double spent() {
        return cost() - saved;
    }

    public Map<Record, Record> toKeep() {
        return toKeep;
    }

    /** For a caller with a limit of its own, which this job has taken it past. */
    public TooCostlyException tooCostly() {
        return new TooCostlyException(
                designing > cost() / 2
                        ? "Most of it goes into designing networks: give each design a solution of your own, or take fewer streams"
                        : "Take fewer steps, streams, parts or rows, or split the exercise in two");
    }

    /** Work that is done before a trip is done again after it. */
    private double cost() {
        return calculating + own * (trips + 1) - ownByTrip + TRIP * trips;
    }

    @Override
    public void spend(double effort) {
        own += effort;
        ownByTrip += effort * trip;
        if (cost() > limit) {
            throw tooCostly();
        }
    }

    @Override
    public <Q extends Record, R extends Record> R solve(Calculation<Q, R> calculation, Q input) {
        Integer arrival = arrivals.putIfAbsent(input, trip + 1);
        if (arrival == null) {
            double effort = Efforts.of(input);
            calculating += effort;
            designing += input instanceof DesignBrief ? effort : 0;
            saved += kept.containsKey(input) ? effort : 0;
        }
        trip = arrival == null || arrival > trip ? trip + 1 : trip;
        trips = Math.max(trips, trip);
        spend(1);
        return calculation
                .result()
                .cast(results.computeIfAbsent(input, unknown -> fetch(calculation, input))
                        .get());
    }

    private <Q extends Record> Supplier<Record> fetch(Calculation<Q, ?> calculation, Q input) {
        try {
            Record known = kept.get(input);
            Record result = known == null ? engines.solve(calculation, input) : known;
            if (Efforts.of(input) >= WORTH_KEEPING) {
                toKeep.put(input, result);
            }
            return () -> result;
        } catch (InvalidInputException refused) {
            return () -> {
                throw refused;
            };
        }
    }

    /** The pieces' calls travel together, so each piece starts from the same trip. */
    @Override
    public <T, R> List<R> each(List<T> items, Function<T, R> work) {
        int start = trip;
        int[] last = {start};
        try {
            return engines.each(items, item -> {
                trip = start;
                try {
                    spend(0.1);
                    return work.apply(item);
                } finally {
                    last[0] = Math.max(last[0], trip);
                }
            });
        } finally {
            trip = last[0];
        }
    }
}
