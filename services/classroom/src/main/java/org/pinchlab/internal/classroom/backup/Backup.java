package org.pinchlab.internal.classroom.backup;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;

/** Writes one moment of a database to a sealed SQLite file with the same schema. No writer waits for it. */
public final class Backup {
    private Backup() {}

    /** This blocks. */
    public static Contents take(Storage source, Path file) {
        if (Files.exists(file, NOFOLLOW_LINKS)) {
            throw new InvalidInputException(file.toString(), "is there already. Give a new file's name");
        }
        return Failures.explained(source, "could not be backed up to " + file, () -> {
            try (PartFile part = PartFile.beside(file)) {
                List<String> tables = source instanceof SqliteFile sqlite
                        ? copy(sqlite, part.path())
                        : copy((PostgresDatabase) source, part.path());
                Contents contents;
                try (Handle copy = Sqlite.finished(part.path())) {
                    Sqlite.requireSound(copy, source.toString());
                    contents = Contents.of(
                            copy, History.of(copy, source.toString()).version(), tables, 0);
                }
                Seal.put(part.path());
                part.publish(file);
                return contents;
            }
        });
    }

    /** Gives the source's tables. */
    private static List<String> copy(SqliteFile source, Path file) {
        try (Handle original = Sqlite.live(source.file())) {
            requireData(original, source);
            original.execute("VACUUM INTO ?", file.toString());
            return Catalogue.names(original);
        }
    }

    private static List<String> copy(PostgresDatabase source, Path file) throws SQLException, IOException {
        try (Handle original = Postgres.open(source, "backup")) {
            History history = requireData(original, source);
            history.replay(Sqlite.scratch(file));
            try (Handle copy = Connections.open(Sqlite.scratch(file))) {
                original.begin();
                original.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY");
                // Before the first query takes the snapshot. It keeps out only a migration.
                Postgres.lock(original, Catalogue.names(copy), "ACCESS SHARE");
                if (!History.of(original, source.toString()).equals(history)) {
                    throw new InvalidInputException(source.toString(), "is being migrated. Try again");
                }
                fill(original, copy);
            }
            return Catalogue.names(original);
        }
    }

    /** A nightly job that is aimed at the wrong place must not succeed. */
    private static History requireData(Handle original, Storage source) {
        History history = History.of(original, source.toString());
        if (!Catalogue.holdsData(original)) {
            throw new InvalidInputException(source.toString(), "holds no data yet");
        }
        return history;
    }

    private static void fill(Handle original, Handle copy) throws SQLException, IOException {
        for (Table table : Catalogue.tables(copy)) {
            copy.begin();
            Fingerprint written = insert(original, table, copy);
            copy.commit();
            table.verify(copy.getConnection(), written);
        }
    }

    private static Fingerprint insert(Handle original, Table table, Handle copy) throws SQLException, IOException {
        Fingerprint written = new Fingerprint();
        String marks = String.join(", ", Collections.nCopies(table.columns().size(), "?"));
        try (PreparedStatement insert = copy.getConnection()
                .prepareStatement("INSERT INTO %s (%s) VALUES (%s)"
                        .formatted(Table.quoted(table.name()), table.columnList(), marks))) {
            table.read(original.getConnection(), row -> {
                written.add(row);
                for (int i = 0; i < row.length; i++) {
                    insert.setObject(i + 1, row[i]);
                }
                insert.executeUpdate();
            });
        }
        return written;
    }
}
