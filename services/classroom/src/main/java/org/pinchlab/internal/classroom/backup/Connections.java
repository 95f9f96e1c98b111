package org.pinchlab.internal.classroom.backup;

import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Handles;
import org.jdbi.v3.core.Jdbi;

final class Connections {
    private Connections() {}

    /** Closing it undoes whatever has not been committed. */
    static Handle open(DataSource source) {
        return Jdbi.create(source)
                .configure(Handles.class, handles -> handles.setForceEndTransactions(false))
                .open();
    }
}
