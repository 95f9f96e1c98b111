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
import org.pinchlab.internal.benchmarks.Scratch;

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

    private Storage() throws IOException {}

    public static Storage sqlite() throws IOException {
        return new Storage();
    }

    String name() {
        return "SQLite";
    }

    Database newDatabase() throws IOException {
        Path folder = Files.createTempDirectory(scratch.path(), "data");
        return new Database(folder, "jdbc:sqlite:" + folder.resolve("pinchlab.db"), List.of());
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
