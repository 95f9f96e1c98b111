package org.pinchlab.internal.grading.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pinchlab.internal.bus.Batch;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.author.Efforts;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.quantities.Calculation;

/**
 * The engines over the event bus, for work that is written as plain synchronous code.
 *
 * <p>The work must be pure. A call whose result is not here yet is noted and abandons the run; the noted calls go out
 * as one batch for each engine; and the work runs again. No thread waits, and the number of trips is the depth of the
 * calls, not their count.
 */
final class BusEngines {
    private static final int CACHED_RESULTS = 10_000;
    private static final int CACHED_UNITS = 12;
    private static final double SMALL_BATCH = 20_000;

    private static final class Pending extends RuntimeException {
        Pending() {
            super(null, null, false, false);
        }
    }

    private final Bus bus;
    private final double batchEffort;
    private final Cache<Record, Record> recent =
            Caffeine.newBuilder().maximumSize(CACHED_RESULTS).build();

    BusEngines(Bus bus) {
        this(bus, Double.POSITIVE_INFINITY);
    }

    private BusEngines(Bus bus, double batchEffort) {
        this.bus = bus;
        this.batchEffort = batchEffort;
    }

    /** An engine works its batches in turn. These are small and go one after another, so that marking gets in between. */
    static BusEngines givingWay(Bus bus) {
        return new BusEngines(bus, SMALL_BATCH);
    }

    <T> Future<T> run(Function<Engines, T> work) {
        return new Run().attempt(work);
    }

    private final class Run implements Engines {
        /** Held apart from the cache, whose evictions could otherwise keep a run from ever finishing. */
        private final Map<Record, Record> known = new HashMap<>();

        private final Map<String, Set<Record>> wanted = new LinkedHashMap<>();

        <T> Future<T> attempt(Function<Engines, T> work) {
            try {
                return Future.succeededFuture(work.apply(this));
            } catch (Pending pending) {
                return fetch().compose(fetched -> attempt(work));
            }
        }

        private Future<?> fetch() {
            List<Future<?>> replies = new ArrayList<>();
            wanted.forEach((engine, inputs) -> replies.add(send(engine, List.copyOf(inputs))));
            wanted.clear();
            return Future.all(replies);
        }

        private Future<Batch> send(String engine, List<Record> calls) {
            int count = 0;
            for (double effort = 0; count < calls.size() && effort < batchEffort; count++) {
                effort += Efforts.of(calls.get(count));
            }
            List<Record> first = calls.subList(0, count);
            List<Record> rest = calls.subList(count, calls.size());
            Future<Batch> sent = bus.request(Batch.at(engine), new Batch(first)).map(reply -> remember(first, reply));
            return rest.isEmpty() ? sent : sent.compose(reply -> send(engine, rest));
        }

        private Batch remember(List<Record> calls, Batch reply) {
            for (int i = 0; i < calls.size(); i++) {
                known.put(calls.get(i), reply.items().get(i));
                // A student's network comes again with each later try, but it can be large.
                if (!(calls.get(i) instanceof Proposal proposal)
                        || proposal.network().units().size() <= CACHED_UNITS) {
                    recent.put(calls.get(i), reply.items().get(i));
                }
            }
            return reply;
        }

        @Override
        public <Q extends Record, R extends Record> R solve(Calculation<Q, R> calculation, Q input) {
            Record result = known.computeIfAbsent(input, recent::getIfPresent);
            if (result == null) {
                wanted.computeIfAbsent(calculation.engine(), engine -> new LinkedHashSet<>())
                        .add(input);
                throw new Pending();
            }
            if (result instanceof Refusal refusal) {
                throw refusal.toException();
            }
            return calculation.result().cast(result);
        }

        @Override
        public <T, R> List<R> each(List<T> items, Function<T, R> work) {
            List<R> results = new ArrayList<>(items.size());
            Pending waiting = null;
            for (T item : items) {
                try {
                    results.add(work.apply(item));
                } catch (Pending pending) {
                    waiting = pending;
                }
            }
            if (waiting != null) {
                throw waiting;
            }
            return List.copyOf(results);
        }
    }
}
