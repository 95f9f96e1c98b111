package org.pinchlab.internal.analytics;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.pinchlab.internal.analytics.tally.Round;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs rounds, one at a time, for as long as a task is behind. Use it from one context only. */
final class Counter {
    private static final Logger LOG = LoggerFactory.getLogger(Counter.class);

    /** Under load, this gathers many submissions into a round. */
    private static final long PAUSE_MILLIS = 150;

    private static final int TASKS = 50;

    // In a rush, rounds are small and far between, since submissions wait for the same writer and the same cores.
    private static final int RUSH_ARRIVALS = 20;
    private static final int RUSH_TASKS = 15;
    private static final int REST_PER_WORK = 4;

    private static final long LONGEST_REST_MILLIS = 1000;
    private static final long RETRY_MILLIS = 2000;

    private final Vertx vertx;
    private final Round round;
    private final Consumer<Round.Changed> onChange;
    private final Set<Promise<Boolean>> waiting = new HashSet<>();
    private Future<?> work = Future.succeededFuture();
    /** Since the last round began. */
    private int arrivals;

    private boolean running;
    private boolean pausing;
    private boolean wanted;
    private boolean stopping;

    Counter(Vertx vertx, Round round, Consumer<Round.Changed> onChange) {
        this.vertx = vertx;
        this.round = round;
        this.onChange = onChange;
    }

    void arrived() {
        arrivals++;
        wake();
    }

    void wake() {
        wanted = true;
        if (!pausing) {
            run();
        }
    }

    /** True once all that is stored now has been counted, or false when the patience has run out. */
    Future<Boolean> caughtUp(Duration patience) {
        Promise<Boolean> done = Promise.promise();
        waiting.add(done);
        long timer = vertx.setTimer(patience.toMillis(), late -> done.tryComplete(false));
        run();
        return done.future().andThen(either -> {
            vertx.cancelTimer(timer);
            waiting.remove(done);
        });
    }

    Future<?> stop() {
        stopping = true;
        return work.otherwiseEmpty();
    }

    private void run() {
        if (running || stopping) {
            return;
        }
        running = true;
        wanted = false;
        boolean rush = arrivals > RUSH_ARRIVALS && waiting.isEmpty();
        arrivals = 0;
        long start = System.nanoTime();
        List<Promise<Boolean>> served = List.copyOf(waiting);
        work = round.run(rush ? RUSH_TASKS : TASKS).andThen((result, failure) -> {
            running = false;
            if (failure != null) {
                LOG.warn("Counting was interrupted, and will go on: {}", failure.toString());
                pause(RETRY_MILLIS);
                return;
            }
            result.changed().forEach(onChange);
            if (!result.more()) {
                served.forEach(done -> done.tryComplete(true));
            }
            if (waiting.isEmpty() && (rush || arrivals > RUSH_ARRIVALS)) {
                wanted = true;
                long worked = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                pause(Math.max(PAUSE_MILLIS, Math.min(REST_PER_WORK * worked, LONGEST_REST_MILLIS)));
            } else if (result.more() || !waiting.isEmpty()) {
                run();
            } else if (wanted || !result.changed().isEmpty()) {
                pause(PAUSE_MILLIS);
            }
        });
    }

    private void pause(long millis) {
        if (!pausing && !stopping) {
            pausing = true;
            vertx.setTimer(millis, timer -> {
                pausing = false;
                if (wanted) {
                    run();
                }
            });
        }
    }
}
