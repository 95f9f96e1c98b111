package org.pinchlab.internal.benchmarks.http;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.benchmarks.Scratch;
import org.pinchlab.internal.testbed.Postgres;

/** Where the servers under test keep their rows. Closing it deletes them all. */
public final class Storage implements AutoCloseable {
    /** An empty database, and the {@code flags} that tell Pinchlab of it. */
    record Database(Path folder, String jdbc, List<String> flags) {
        /** Fails unless there is one row for each acknowledgement. */
        void requireStored(long acknowledged) throws SQLException {
            try (Connection connection = DriverManager.getConnection(jdbc);
                    Statement statement = connection.createStatement();
                    ResultSet count = statement.executeQuery("SELECT COUNT(*) FROM submission")) {
                count.next();
                if (count.getLong(1) != acknowledged) {
                    throw new IllegalStateException(
                            acknowledged + " submissions were acknowledged, but " + count.getLong(1) + " are stored");
                }
            }
        }
    }

    private final Scratch scratch = Scratch.create();

    private @Nullable Postgres postgres;

    private Storage() throws IOException {}

    public static Storage sqlite() throws IOException {
        return new Storage();
    }

    /** A server of its own on loopback, which flushes every commit. */
    public static Storage postgresql() throws IOException {
        Storage storage = new Storage();
        Postgres server = Postgres.start(storage.scratch.path().resolve("postgresql"));
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        storage.postgres = server;
        return storage;
    }

    String name() {
        return postgres == null ? "SQLite" : "PostgreSQL";
    }

    Database newDatabase() throws IOException {
        Path folder = Files.createTempDirectory(scratch.path(), "data");
        if (postgres == null) {
            return new Database(folder, "jdbc:sqlite:" + folder.resolve("pinchlab.db"), List.of());
        }
        String url = postgres.newDatabase();
        return new Database(folder, Postgres.jdbc(url), List.of("--database", url));
    }

    @Override
    public void close() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
        scratch.close();
    }
}
