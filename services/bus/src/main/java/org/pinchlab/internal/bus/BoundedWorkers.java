package org.pinchlab.internal.bus;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Threads for blocking work, which turn more away at once when their queue is full. */
public final class BoundedWorkers implements AutoCloseable {
    private final Vertx vertx;
    private final ThreadPoolExecutor pool;

    public BoundedWorkers(Vertx vertx, String name, int threads, int queue) {
        this.vertx = vertx;
        this.pool =
                new ThreadPoolExecutor(threads, threads, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(queue), work -> {
                    Thread thread = new Thread(work, name);
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
    }

    /** For calculations that a user waits for and that can be long. They leave half of a large machine to marking. */
    public static BoundedWorkers forLab(Vertx vertx, String name, int queue) {
        return new BoundedWorkers(vertx, name, Math.max(2, Runtime.getRuntime().availableProcessors() / 2), queue);
    }

    public <T> Future<T> run(Supplier<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        try {
            pool.execute(() -> {
                try {
                    result.complete(work.get());
                } catch (RuntimeException | Error e) {
                    result.completeExceptionally(e);
                }
            });
        } catch (RejectedExecutionException full) {
            result.completeExceptionally(RefusedException.busy());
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
