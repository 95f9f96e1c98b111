package org.pinchlab.internal.classroom.db;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** A request that waits for its share of some bulk work. */
record Job<Q, R>(Bulk<Q, R> bulk, Q request, CompletableFuture<Supplier<R>> done) {
    Job(Bulk<Q, R> bulk, Q request) {
        this(bulk, request, new CompletableFuture<>());
    }

    /** The result, on the caller's context. */
    Future<R> result(Vertx vertx) {
        return Future.fromCompletionStage(done, vertx.getOrCreateContext()).map(Supplier::get);
    }

    /** Does the jobs, each kind together, and gives what to run to tell their callers. */
    static Runnable work(Handle handle, List<Job<?, ?>> jobs) {
        Map<Bulk<?, ?>, List<Job<?, ?>>> kinds = new LinkedHashMap<>();
        jobs.forEach(job ->
                kinds.computeIfAbsent(job.bulk, first -> new ArrayList<>()).add(job));
        List<Runnable> replies = new ArrayList<>();
        kinds.forEach((bulk, alike) -> replies.add(work(handle, bulk, alike)));
        return () -> replies.forEach(Runnable::run);
    }

    @SuppressWarnings("unchecked") // They all have this bulk, and therefore its types.
    private static <Q, R> Runnable work(Handle handle, Bulk<Q, R> bulk, List<Job<?, ?>> alike) {
        List<Job<Q, R>> jobs = (List<Job<Q, R>>) (List<?>) alike;
        List<Supplier<R>> outcomes =
                bulk.apply(handle, jobs.stream().map(Job::request).toList());
        return () -> {
            for (int i = 0; i < jobs.size(); i++) {
                jobs.get(i).done.complete(outcomes.get(i));
            }
        };
    }

    void fail(Throwable failure) {
        done.completeExceptionally(failure);
    }
}
