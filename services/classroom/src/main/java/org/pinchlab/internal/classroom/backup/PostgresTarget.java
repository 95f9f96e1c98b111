package org.pinchlab.internal.classroom.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.pinchlab.internal.classroom.db.Schema;
import org.pinchlab.internal.classroom.db.Sql;

/** A PostgreSQL database that is to be filled, in one transaction. */
record PostgresTarget(PostgresDatabase database, Handle handle) {
    private static final int LOOKS = 10;

    void requireVacant() {
        requireEmpty();
        // The connections of a server that has just stopped take a moment to go.
        for (int look = 1; isServed(); look++) {
            if (look == LOOKS) {
                throw new InvalidInputException(
                        database.toString(), "has a server running on it. Stop every node, and restore again");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    private boolean isServed() {
        return Sql.exists(
                handle,
                "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND application_name = ?",
                database.source().getApplicationName());
    }

    private void requireEmpty() {
        if (Catalogue.holdsData(handle)) {
            throw new InvalidInputException(
                    database.toString(),
                    "holds data already. Make a new database with CREATE DATABASE, and restore into that");
        }
    }

    /** From a SQLite file of this release. A failure leaves the tables, empty. */
    Contents fill(Path file) throws SQLException, IOException {
        Schema.migrate(database);
        handle.begin();
        // A server or a second restore that starts now must wait, and may have written since the first look.
        Postgres.lock(handle, Catalogue.names(handle), "ACCESS EXCLUSIVE");
        requireEmpty();
        // An earlier start's set-up link would make a stranger the administrator of the restored data.
        handle.execute("DELETE FROM link");
        try (Handle backup = Sqlite.finished(file)) {
            long replaced = 0;
            for (Table table : Catalogue.tables(handle)) {
                BinaryCopy copy = new BinaryCopy(table);
                copy.run(backup.getConnection(), handle.getConnection());
                table.verify(handle.getConnection(), copy.written());
                replaced += copy.replaced();
                // At once, since the checks of the next tables' foreign keys are planned by it.
                handle.execute("ANALYZE " + Table.quoted(table.name()));
            }
            Contents contents = Contents.of(
                    handle, History.of(handle, database.toString()).version(), Catalogue.names(backup), replaced);
            handle.commit();
            return contents;
        }
    }
}
