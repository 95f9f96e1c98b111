package org.pinchlab.internal.classroom.db;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.pinchlab.InvalidInputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** The embedded database. Work runs on its own threads, and each result comes back on the caller's context. */
public final class Database implements AutoCloseable {
    private static final int READERS = 3;
    private static final int QUEUE = 10_000;
    private static final int SURVEYORS = 2;
    private static final int SURVEYS = 200;

    private final Vertx vertx;
    private final GroupCommitter writer;
    private final Readers readers;
    private final Readers surveyors;

    private Database(Vertx vertx, Jdbi jdbi) {
        this.vertx = vertx;
        this.writer = new GroupCommitter(jdbi, QUEUE);
        this.readers = new Readers(vertx, jdbi, "database-reader", READERS, QUEUE);
        this.surveyors = new Readers(vertx, jdbi, "database-surveyor", SURVEYORS, SURVEYS);
    }

    /** Opens the file and migrates it. This blocks. */
    public static Database open(Vertx vertx, Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        config.setBusyTimeout(5000);
        // An erased student must not live on in the file's free pages.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        // A second process, such as reset-password, must wait for its turn to write.
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        try {
            // By default Flyway would run on a schema from a later release.
            Flyway.configure()
                    .dataSource(source)
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (FlywayValidateException e) {
            throw new InvalidInputException(
                    file.toString(), "was written by a newer or an altered release, and has been left as it is");
        } catch (FlywayException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new InvalidInputException(file.toString(), "cannot be opened: " + cause.getMessage());
        }
        return new Database(vertx, Mapping.installed(Jdbi.create(source)));
    }

    public <T> Future<T> read(Function<Handle, T> query) {
        return readers.read(query);
    }

    /** As {@link #read}, for work on a whole class. It has threads of its own, so that no submission waits for it. */
    public <T> Future<T> survey(Function<Handle, T> query) {
        return surveyors.read(query);
    }

    /** Completes only once the change is on disk. The work may be run twice, so it must touch nothing but the database. */
    public <T> Future<T> write(Function<Handle, T> change) {
        return Future.fromCompletionStage(writer.submit(change), vertx.getOrCreateContext());
    }

    /** Finishes the writes that are waiting. This blocks. */
    @Override
    public void close() {
        readers.close();
        surveyors.close();
        writer.close();
    }
}
