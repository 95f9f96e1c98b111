package org.pinchlab.internal.classroom.db;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Threads that read, with a connection for each. */
final class Readers implements AutoCloseable {
    private final BlockingQueue<Handle> connections;
    private final BoundedWorkers workers;

    Readers(Vertx vertx, Jdbi jdbi, String name, int threads, int queue) {
        this.connections = new ArrayBlockingQueue<>(threads);
        this.workers = new BoundedWorkers(vertx, name, threads, queue);
        for (int i = 0; i < threads; i++) {
            connections.add(jdbi.open());
        }
    }

    <T> Future<T> read(Function<Handle, T> query) {
        return workers.run(() -> {
            Handle handle = connections.remove();
            try {
                return query.apply(handle);
            } finally {
                connections.add(handle);
            }
        });
    }

    @Override
    public void close() {
        workers.close();
        connections.forEach(Handle::close);
    }
}
