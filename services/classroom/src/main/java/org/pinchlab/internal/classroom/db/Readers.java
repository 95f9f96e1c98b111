package org.pinchlab.internal.classroom.db;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.pinchlab.internal.bus.BoundedWorkers;

/** Threads that read, with a connection for each. */
final class Readers implements AutoCloseable {
    private final BlockingQueue<Line> lines;
    private final BoundedWorkers workers;

    Readers(Vertx vertx, Supplier<Line> line, String name, int threads, int queue) {
        this.lines = new ArrayBlockingQueue<>(
                threads, false, Stream.generate(line).limit(threads).toList());
        this.workers = new BoundedWorkers(vertx, name, threads, queue);
    }

    <T> Future<T> read(Function<Handle, T> query) {
        return workers.run(() -> {
            Line line = lines.remove();
            try {
                return read(line, query);
            } finally {
                lines.add(line);
            }
        });
    }

    private static <T> T read(Line line, Function<Handle, T> query) {
        boolean old = line.isOpen();
        try {
            return query.apply(line.handle());
        } catch (JdbiException failure) {
            if (!line.isOutage(failure)) {
                throw failure;
            }
            line.close();
            // The server may have been restarted since this connection was last used.
            if (old) {
                return read(line, query);
            }
            throw line.refusal("The database does not answer. Try again in a moment.", failure);
        }
    }

    @Override
    public void close() {
        workers.close();
        lines.forEach(Line::close);
    }
}
