package org.pinchlab.internal.classroom.db;

import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.bus.Seldom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection, opened when it is needed and again after a failure. One thread uses it at a time. */
final class Line implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Line.class);
    private static final Seldom WARNING = new Seldom();

    private final Storage storage;
    private final Jdbi jdbi;
    private @Nullable Handle handle;

    Line(Storage storage, Jdbi jdbi) {
        this.storage = storage;
        this.jdbi = jdbi;
    }

    Handle handle() {
        if (handle == null) {
            handle = jdbi.open();
        }
        return handle;
    }

    boolean isOpen() {
        return handle != null;
    }

    boolean isOutage(Throwable failure) {
        return cause(failure) instanceof SQLException cause && storage.isOutage(cause);
    }

    /** Logs the cause, and gives what to tell the user. */
    RefusedException refusal(String message, Throwable failure) {
        if (!isOutage(failure)) {
            LOG.error("The database refused a statement", cause(failure));
        } else if (WARNING.isDue()) {
            LOG.warn("{} is failing: {}", storage, cause(failure).getMessage());
        }
        return new RefusedException(Refusal.Reason.UNAVAILABLE, message, 2);
    }

    /** A batch's own message would list its values. */
    private static Throwable cause(Throwable failure) {
        Throwable cause = Sql.cause(failure);
        return cause instanceof SQLException batch && batch.getNextException() != null
                ? batch.getNextException()
                : cause;
    }

    @Override
    public void close() {
        try {
            if (handle != null) {
                handle.close();
            }
        } catch (RuntimeException e) {
            LOG.debug("A connection did not close cleanly", e);
        }
        handle = null;
    }
}
