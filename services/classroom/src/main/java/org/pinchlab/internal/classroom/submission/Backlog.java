package org.pinchlab.internal.classroom.submission;

import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.db.Sql;

/** The work that is stored and not yet done, for the metrics. */
public record Backlog(int waitingSubmissions, int uncountedTasks) {
    public static Backlog of(Handle handle) {
        return new Backlog(Waiting.count(handle, "TRUE"), Sql.number(handle, "SELECT COUNT(*) FROM uncounted"));
    }
}
