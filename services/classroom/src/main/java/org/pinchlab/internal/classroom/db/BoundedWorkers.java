package org.pinchlab.internal.classroom.db;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;

/** Threads for blocking work, which turn more away at once when their queue is full. */
public final class BoundedWorkers implements AutoCloseable {
    private final Vertx vertx;
    private final ExecutorService pool;

    public BoundedWorkers(Vertx vertx, String name, int threads, int queue) {
        this.vertx = vertx;
        this.pool = new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(queue), work -> new Thread(work, name));
    }

    static RefusedException busy() {
        return new RefusedException(Refusal.Reason.UNAVAILABLE, "The server is busy. Try again in a moment.", 2);
    }

    public <T> Future<T> run(Supplier<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        try {
            pool.execute(() -> {
                try {
                    result.complete(work.get());
                } catch (RuntimeException e) {
                    result.completeExceptionally(e);
                }
            });
        } catch (RejectedExecutionException full) {
            result.completeExceptionally(busy());
        }
        return Future.fromCompletionStage(result, vertx.getOrCreateContext());
    }

    @Override
    public void close() {
        pool.shutdown();
        try {
            pool.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
