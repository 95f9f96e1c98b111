package org.pinchlab.internal.classroom.db;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.RefusedException;

/**
 * A process's one writer. Changes that arrive while a commit is being flushed share the next, so many pay for one flush. In a
 * cluster the writers take turns, so a change never runs beside another.
 */
final class GroupCommitter implements AutoCloseable {
    private static final int LARGEST_GROUP = 256;
    private static final String SAVEPOINT = "change";
    private static final String NOT_STORED = "The database could not store this. Try again in a moment.";
    private static final String IN_DOUBT =
            "The database could not store this, or could not confirm it. Try again in a moment.";

    private final Storage storage;
    private final Line line;
    private final BlockingQueue<Job<?, ?>> queue;
    private final Thread thread = new Thread(this::run, "database-writer");
    private volatile boolean closing;

    GroupCommitter(Storage storage, Line line, int capacity) {
        this.storage = storage;
        this.line = line;
        this.queue = new ArrayBlockingQueue<>(capacity);
        thread.start();
    }

    /** Any user can cause a refusal, so it undoes only its own change, and costs the rest of the group nothing. */
    static <T> Bulk<Function<Handle, T>, T> alone() {
        return (handle, changes) -> changes.stream()
                .map(change -> Bulk.outcome(() -> {
                    handle.savepoint(SAVEPOINT);
                    try {
                        T result = change.apply(handle);
                        handle.releaseSavepoint(SAVEPOINT);
                        return result;
                    } catch (RefusedException | InvalidInputException refusal) {
                        handle.rollbackToSavepoint(SAVEPOINT);
                        throw refusal;
                    }
                }))
                .toList();
    }

    void submit(Job<?, ?> job) {
        if (closing || !queue.offer(job)) {
            job.fail(RefusedException.busy());
        }
    }

    int waiting() {
        return queue.size();
    }

    private void run() {
        try {
            while (!closing || !queue.isEmpty()) {
                Job<?, ?> first = queue.poll(100, TimeUnit.MILLISECONDS);
                if (first != null) {
                    List<Job<?, ?>> group = new ArrayList<>(List.of(first));
                    queue.drainTo(group, LARGEST_GROUP - 1);
                    try {
                        commit(group);
                    } catch (RuntimeException | Error unforeseen) {
                        // Without this thread nothing more could be stored, while the probes would still pass.
                        line.close();
                        group.forEach(job -> job.fail(unforeseen));
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            line.close();
        }
    }

    private void commit(List<Job<?, ?>> group) {
        boolean old = line.isOpen();
        Runnable replies;
        try {
            storage.beginWriting(line.handle());
            replies = Job.work(line.handle(), group);
        } catch (RuntimeException | Error failure) {
            line.close();
            retry(group, failure, old);
            return;
        }
        try {
            line.handle().commit();
        } catch (RuntimeException failure) {
            // The commit may have gone through with only its answer lost. Run again, a submission would count twice.
            line.close();
            RefusedException refusal = line.refusal(IN_DOUBT, failure);
            group.forEach(job -> job.fail(refusal));
            return;
        }
        replies.run();
    }

    /** Nothing of the group has been stored. {@code old} is whether its connection may have died while it was idle. */
    private void retry(List<Job<?, ?>> group, Throwable failure, boolean old) {
        boolean outage = line.isOutage(failure);
        if (outage && old) {
            commit(group);
        } else if (!outage && group.size() > 1) {
            group.forEach(job -> commit(List.of(job)));
        } else {
            Throwable told = failure instanceof JdbiException ? line.refusal(NOT_STORED, failure) : failure;
            group.forEach(job -> job.fail(told));
        }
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
