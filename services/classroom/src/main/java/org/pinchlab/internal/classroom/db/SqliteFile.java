package org.pinchlab.internal.classroom.db;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.pinchlab.InvalidInputException;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** The embedded database, for one process. */
public record SqliteFile(Path file) implements Storage {
    private static final String NAME = "pinchlab.db";
    /** A class's submissions touch one page of each index for each student. */
    private static final int CACHE_KIB = 32 * 1024;

    private static final Set<Integer> OUTAGES = Set.of(
            SQLiteErrorCode.SQLITE_BUSY.code,
            SQLiteErrorCode.SQLITE_IOERR.code,
            SQLiteErrorCode.SQLITE_FULL.code,
            SQLiteErrorCode.SQLITE_CANTOPEN.code);

    /** That of a data folder. */
    public static SqliteFile in(Path data) {
        return new SqliteFile(data.resolve(NAME));
    }

    /** The driver unpacks SQLite into the temporary folder, where a hardened server may forbid running anything. */
    public static Optional<String> whyNotLoaded(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(NativeLibraryNotFoundException.class::isInstance)
                .findAny()
                .map(unloaded -> "SQLite cannot be run from the temporary folder "
                        + System.getProperty("java.io.tmpdir")
                        + ", which may be full or mounted noexec. Name another with java -Djava.io.tmpdir=DIR");
    }

    /** A new file is for its owner alone, since it will hold marks and keys. SQLite gives its log the same rights. */
    void createIfMissing() {
        if (Files.notExists(file)
                && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } catch (FileAlreadyExistsException ignored) {
                // Another process was first.
            } catch (IOException e) {
                throw new InvalidInputException(toString(), "cannot be made. Is its folder there, and writable?");
            }
        }
    }

    @Override
    public DataSource source() {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        config.setBusyTimeout(5000);
        config.setGetGeneratedKeys(false);
        // A statement of many rows keeps a journal of its own, which would be a file.
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.setCacheSize(-CACHE_KIB);
        // An erased student must not live on in the file's free pages.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        // A second process, such as reset-password, must wait for its turn to write.
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        return source;
    }

    @Override
    public Jdbi jdbi(Use use) {
        DataSource source = source();
        return Mapping.installed(Jdbi.create(() -> {
            Connection connection = source.getConnection();
            try (Statement statement = connection.createStatement()) {
                statement.execute("PRAGMA wal_autocheckpoint = " + Checkpoints.LONGEST_LOG_PAGES);
            }
            return connection;
        }));
    }

    @Override
    public void beginWriting(Handle handle) {
        handle.begin();
    }

    @Override
    public boolean isOutage(SQLException failure) {
        return OUTAGES.contains(failure.getErrorCode() & 0xff);
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
