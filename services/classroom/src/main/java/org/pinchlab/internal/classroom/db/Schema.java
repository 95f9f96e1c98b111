package org.pinchlab.internal.classroom.db;

import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.pinchlab.InvalidInputException;

/** Brings a database up to this release's tables. */
public final class Schema {
    private Schema() {}

    /** Refuses a database from a newer release, without changing it. This blocks. */
    public static void migrate(Storage storage) {
        if (storage instanceof SqliteFile sqlite) {
            sqlite.createIfMissing();
        }
        try {
            requireUnicode(storage);
            // By default Flyway would run on a schema from a later release.
            Flyway.configure()
                    .dataSource(storage.source())
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (FlywayValidateException e) {
            throw new InvalidInputException(
                    storage.toString(), "was written by a newer or an altered release, and has been left as it is");
        } catch (FlywayException | JdbiException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new InvalidInputException(
                    storage.toString(),
                    "cannot be opened: " + SqliteFile.whyNotLoaded(e).orElse(cause.getMessage()));
        }
    }

    private static void requireUnicode(Storage storage) {
        if (storage instanceof PostgresDatabase) {
            String encoding = Jdbi.create(storage.source())
                    .withHandle(handle -> handle.select("SHOW server_encoding")
                            .mapTo(String.class)
                            .one());
            if (!encoding.equals("UTF8")) {
                throw new InvalidInputException(
                        storage.toString(),
                        "has the encoding " + encoding + ". Make the database with ENCODING 'UTF8'");
            }
        }
    }
}
