package org.pinchlab.internal.classroom.db;

import java.sql.SQLException;
import org.jdbi.v3.core.Handle;

/** Short ways through Jdbi. */
public final class Sql {
    private Sql() {}

    public static boolean exists(Handle handle, String query, Object... arguments) {
        return handle.select("SELECT EXISTS (" + query + ")", arguments)
                .mapTo(Boolean.class)
                .one();
    }

    public static int number(Handle handle, String query, Object... arguments) {
        return handle.select(query, arguments).mapTo(Integer.class).one();
    }

    /** What the driver threw, or else the first cause of all. A wrapper's own message may quote the statement. */
    public static Throwable cause(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof SQLException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause;
    }
}
