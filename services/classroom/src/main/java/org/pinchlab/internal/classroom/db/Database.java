package org.pinchlab.internal.classroom.db;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The database. Work runs on its own threads, and each result comes back on the caller's context. */
public final class Database implements AutoCloseable {
    private static final int READERS = 3;
    private static final int QUEUE = 10_000;
    private static final int SURVEYORS = 2;
    private static final int SURVEYS = 200;

    private final Vertx vertx;
    private final GroupCommitter writer;
    private final Readers readers;
    private final Readers surveyors;
    private final Optional<Checkpoints> checkpoints;

    /** Its schema must have been {@linkplain Schema#migrate migrated}. */
    public Database(Vertx vertx, Storage storage) {
        Jdbi requests = storage.jdbi(Storage.Use.REQUESTS);
        Jdbi surveys = storage instanceof SqliteFile ? requests : storage.jdbi(Storage.Use.SURVEYS);
        this.vertx = vertx;
        this.writer = new GroupCommitter(storage, new Line(storage, requests), QUEUE);
        this.readers = new Readers(vertx, () -> new Line(storage, requests), "database-reader", READERS, QUEUE);
        this.surveyors = new Readers(vertx, () -> new Line(storage, surveys), "database-surveyor", SURVEYORS, SURVEYS);
        this.checkpoints = storage instanceof SqliteFile
                ? Optional.of(new Checkpoints(new Line(storage, requests)))
                : Optional.empty();
    }

    /** Migrates it first. This blocks. */
    public static Database open(Vertx vertx, Storage storage) {
        Schema.migrate(storage);
        return new Database(vertx, storage);
    }

    /** The query may be run twice. */
    public <T> Future<T> read(Function<Handle, T> query) {
        return readers.read(query);
    }

    /** As {@link #read}, for work on a whole class. It has threads of its own, so that no submission waits for it. */
    public <T> Future<T> survey(Function<Handle, T> query) {
        return surveyors.read(query);
    }

    /** Completes only once the change is on disk. The work may be run twice, so it must touch nothing but the database. */
    public <T> Future<T> write(Function<Handle, T> change) {
        return write(GroupCommitter.<T>alone(), change);
    }

    /** The same, together with the others of its kind that are waiting. */
    public <Q, R> Future<R> write(Bulk<Q, R> change, Q request) {
        Job<Q, R> job = new Job<>(change, request);
        writer.submit(job);
        return job.result(vertx);
    }

    public int waitingWrites() {
        return writer.waiting();
    }

    /** Finishes the writes that are waiting. This blocks. */
    @Override
    public void close() {
        checkpoints.ifPresent(Checkpoints::close);
        readers.close();
        surveyors.close();
        writer.close();
    }
}
