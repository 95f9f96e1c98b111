package org.pinchlab.internal.classroom.db;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.JdbiException;

/** Copies SQLite's log into its file as it grows. Left to the writer, that would hold up every submission for tens of milliseconds. */
final class Checkpoints implements AutoCloseable {
    /** At this length the writer copies what is left, and the log starts again. */
    static final int LONGEST_LOG_PAGES = 8000;

    private static final long PAUSE_MILLIS = 200;

    private final Line line;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "database-checkpoints"));

    Checkpoints(Line line) {
        this.line = line;
        var unused = timer.scheduleWithFixedDelay(this::copy, 1000, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void copy() {
        try {
            line.handle()
                    .select("PRAGMA wal_checkpoint(PASSIVE)")
                    .mapTo(Integer.class)
                    .one();
        } catch (JdbiException failure) {
            // The log still holds everything, and the writer reports a disk that fails.
            line.close();
        }
    }

    @Override
    public void close() {
        timer.execute(line::close);
        timer.shutdown();
        try {
            timer.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
