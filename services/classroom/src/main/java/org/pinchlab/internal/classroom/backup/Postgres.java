package org.pinchlab.internal.classroom.backup;

import java.util.List;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.postgresql.ds.PGSimpleDataSource;

/** A connection to PostgreSQL for one long transaction. */
final class Postgres {
    private Postgres() {}

    static Handle open(PostgresDatabase database, String command) {
        PGSimpleDataSource source = database.source();
        source.setApplicationName(source.getApplicationName() + " " + command);
        Handle handle = Connections.open(source);
        try {
            // Whatever the defaults, no time limit may end the work, no policy hide a row, and no double lose a digit.
            handle.execute("""
                    SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0; SET lock_timeout = '30s';
                    SET row_security = off; SET extra_float_digits = 3; SET synchronous_commit = on
                    """);
            return handle;
        } catch (RuntimeException e) {
            handle.close();
            throw e;
        }
    }

    static void lock(Handle handle, List<String> tables, String mode) {
        if (!tables.isEmpty()) {
            handle.execute("LOCK TABLE %s IN %s MODE"
                    .formatted(tables.stream().map(Table::quoted).collect(Collectors.joining(", ")), mode));
        }
    }
}
