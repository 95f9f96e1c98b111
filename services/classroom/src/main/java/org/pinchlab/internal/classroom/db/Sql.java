package org.pinchlab.internal.classroom.db;

import org.jdbi.v3.core.Handle;

/** Queries that only ask whether, or how many. */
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
}
