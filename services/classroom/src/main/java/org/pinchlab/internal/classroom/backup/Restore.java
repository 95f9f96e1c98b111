package org.pinchlab.internal.classroom.backup;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.pinchlab.internal.classroom.db.Schema;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;

/** Fills an empty database from a backup, wholly or not at all. The backup is only read. Both steps block. */
public final class Restore {
    private final Path file;
    private final History history;

    private Restore(Path file, History history) {
        this.file = file;
        this.history = history;
    }

    /** Refuses anything but a whole backup that this release can use. */
    public static Restore from(Path file) {
        return Failures.explained(file, "cannot be read", () -> {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new InvalidInputException(file.toString(), "is not a file");
            }
            Seal.check(file);
            try (Handle backup = Sqlite.finished(file)) {
                return new Restore(file, History.of(backup, file.toString()));
            }
        });
    }

    public String schema() {
        return history.version();
    }

    public Contents into(Storage target) {
        return Failures.explained(
                target,
                "could not be restored",
                () -> target instanceof SqliteFile sqlite ? place(sqlite.file()) : load((PostgresDatabase) target));
    }

    private Contents place(Path database) throws IOException {
        requireVacant(database);
        try (PartFile part = PartFile.beside(database)) {
            copyTo(part);
            Contents contents;
            try (Handle copy = Sqlite.finished(part.path())) {
                contents = Contents.of(copy, History.of(copy, file.toString()).version(), Catalogue.names(copy), 0);
            }
            requireVacant(database);
            part.publish(database);
            return contents;
        }
    }

    /** SQLite would play an old log over the restored file. That log may also be the last copy of some work. */
    private static void requireVacant(Path database) {
        for (Path old : Sqlite.files(database)) {
            if (Files.exists(old, NOFOLLOW_LINKS)) {
                throw new InvalidInputException(
                        old.toString(),
                        "is there already. Restore into a new folder, or stop the server and move every "
                                + database.getFileName() + "* file away");
            }
        }
    }

    private Contents load(PostgresDatabase database) throws IOException, SQLException {
        try (Handle handle = Postgres.open(database, "restore")) {
            PostgresTarget target = new PostgresTarget(database, handle);
            target.requireVacant();
            if (history.current()) {
                return target.fill(file);
            }
            try (PartFile part = PartFile.beside(Path.of(System.getProperty("java.io.tmpdir"), "pinchlab"))) {
                copyTo(part);
                return target.fill(part.path());
            }
        }
    }

    /** Makes a database of this release. */
    private void copyTo(PartFile part) throws IOException {
        part.fillFrom(file);
        if (Files.mismatch(file, part.path()) >= 0) {
            throw new IOException("the copy differs from the backup");
        }
        Seal.remove(part.path());
        if (!history.current()) {
            Schema.migrate(new SqliteFile(part.path()));
            // Only the file itself is used from here on. A full disk can keep SQLite from folding its log in.
            if (Files.exists(Path.of(part.path() + "-wal"))) {
                throw new IOException("the migrated copy could not be written out");
            }
        }
    }
}
