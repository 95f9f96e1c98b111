package org.pinchlab.internal.classroom.db;

import java.sql.SQLException;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Where the data is kept. Both kinds take the same migrations and queries. Its text holds no password. */
public sealed interface Storage permits SqliteFile, PostgresDatabase {
    /** A connection is used for one of these. */
    enum Use {
        /** Short queries that find their rows by a key. */
        REQUESTS,
        /** Work on a whole class or the whole database. */
        SURVEYS
    }

    /** For migrations. Its connections have no time limit. */
    DataSource source();

    Jdbi jdbi(Use use);

    /** Begins a transaction once no other process is writing, and keeps them waiting until its end. */
    void beginWriting(Handle handle);

    /** Whether it is the database that failed, and not the statement. */
    boolean isOutage(SQLException failure);
}
