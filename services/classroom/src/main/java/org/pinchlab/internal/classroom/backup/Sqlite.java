package org.pinchlab.internal.classroom.backup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/** Ways to open a SQLite file that differ from a server's. */
final class Sqlite {
    private Sqlite() {}

    /** A database and the files that SQLite would take to belong to it. */
    static List<Path> files(Path database) {
        return Stream.of("", "-wal", "-shm", "-journal")
                .map(ending -> Path.of(database + ending))
                .toList();
    }

    /** To read one that a server may be using. */
    static Handle live(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        // On closing, a writer would fold a killed server's log into the file. A reader would leave a new, empty log
        // behind.
        config.setReadOnly(Files.exists(Path.of(file + "-wal")));
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(30_000);
        return Connections.open(source(config, file, ""));
    }

    /** To read one that nothing else has open. It needs no locks, and makes no file beside it. */
    static Handle finished(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return Connections.open(source(config, file, "?immutable=1"));
    }

    /** To fill one that is thrown away on any failure. */
    static DataSource scratch(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.MEMORY);
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        config.setGetGeneratedKeys(false);
        config.setCacheSize(-64 * 1024);
        return source(config, file, "");
    }

    static DataSource inMemory() {
        SQLiteDataSource source = new SQLiteDataSource();
        source.setUrl("jdbc:sqlite::memory:");
        return source;
    }

    private static DataSource source(SQLiteConfig config, Path file, String options) {
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri() + options);
        return source;
    }

    static void requireSound(Handle copy, String original) {
        copy.execute("PRAGMA cache_size = -65536");
        String finding =
                copy.select("PRAGMA integrity_check(1)").mapTo(String.class).first();
        if (!finding.equals("ok")) {
            throw new InvalidInputException(original, "gives a damaged copy: " + finding.replace('\n', ' '));
        }
    }
}
