package org.pinchlab.internal.classroom.db;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one writer. Changes that arrive while a commit is being flushed share the next, so many pay for one flush. */
final class GroupCommitter implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(GroupCommitter.class);
    private static final int LARGEST_GROUP = 256;
    private static final String SAVEPOINT = "change";

    private record Change<T>(Function<Handle, T> work, CompletableFuture<T> done) {
        /** Does the work, and gives what to run once it is committed. */
        Runnable apply(Handle handle) {
            handle.savepoint(SAVEPOINT);
            try {
                T result = work.apply(handle);
                handle.releaseSavepoint(SAVEPOINT);
                return () -> done.complete(result);
            } catch (RefusedException | InvalidInputException refusal) {
                // Any user can cause one of these, so it must not cost the rest of the group their commit.
                handle.rollbackToSavepoint(SAVEPOINT);
                return () -> done.completeExceptionally(refusal);
            }
        }
    }

    private final Jdbi jdbi;
    private final BlockingQueue<Change<?>> queue;
    private final Thread thread = new Thread(this::run, "database-writer");
    private volatile boolean closing;
    private @Nullable Handle connection;

    GroupCommitter(Jdbi jdbi, int capacity) {
        this.jdbi = jdbi;
        this.queue = new ArrayBlockingQueue<>(capacity);
        thread.start();
    }

    <T> CompletableFuture<T> submit(Function<Handle, T> work) {
        Change<T> change = new Change<>(work, new CompletableFuture<>());
        if (closing || !queue.offer(change)) {
            change.done.completeExceptionally(BoundedWorkers.busy());
        }
        return change.done;
    }

    private void run() {
        try {
            while (!closing || !queue.isEmpty()) {
                Change<?> first = queue.poll(100, TimeUnit.MILLISECONDS);
                if (first != null) {
                    List<Change<?>> group = new ArrayList<>(List.of(first));
                    queue.drainTo(group, LARGEST_GROUP - 1);
                    commit(group);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            disconnect();
        }
    }

    private void commit(List<Change<?>> group) {
        try {
            if (connection == null) {
                connection = jdbi.open();
            }
            connection
                    .inTransaction(handle ->
                            group.stream().map(change -> change.apply(handle)).toList())
                    .forEach(Runnable::run);
        } catch (RuntimeException failure) {
            // After an I/O error the transaction's state is unknown, so the connection is not used again.
            disconnect();
            if (group.size() > 1) {
                group.forEach(change -> commit(List.of(change)));
            } else {
                group.get(0)
                        .done
                        .completeExceptionally(failure instanceof JdbiException ? notStored(failure) : failure);
            }
        }
    }

    private static RefusedException notStored(RuntimeException cause) {
        // Jdbi's own message lists the bound values, which may be a student's answers or a password hash.
        LOG.error("A write failed", cause.getCause() == null ? cause : cause.getCause());
        return new RefusedException(
                Refusal.Reason.UNAVAILABLE, "The database could not store this. Try again in a moment.", 5);
    }

    private void disconnect() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (RuntimeException e) {
            LOG.warn("The writer's connection did not close cleanly", e);
        }
        connection = null;
    }

    @Override
    public void close() {
        closing = true;
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
