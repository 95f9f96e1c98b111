package org.pinchlab.internal.testbed;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A real PostgreSQL server on loopback, with no password. It flushes every commit, as one in service would. */
public final class Postgres implements AutoCloseable {
    private static @Nullable Postgres shared;

    private final Path folder;
    private final int port = Ports.free();
    private @Nullable EmbeddedPostgres server;

    private Postgres(Path folder) {
        this.folder = folder;
    }

    /** On the data in a folder, which is made if it is not there. */
    public static Postgres start(Path folder) {
        Postgres postgres = new Postgres(folder.toAbsolutePath());
        postgres.resume();
        return postgres;
    }

    /** One for all the tests of a JVM, which ends with it. */
    public static synchronized Postgres shared() {
        if (shared == null) {
            shared = start(
                    Path.of("target", "postgres-" + ProcessHandle.current().pid() + "-" + System.nanoTime()));
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** Starts it again, on the same port. */
    public synchronized void resume() {
        close();
        try {
            server = EmbeddedPostgres.builder()
                    .setDataDirectory(folder)
                    .setCleanDataDirectory(false)
                    .setRegisterShutdownHook(false)
                    .setPort(port)
                    .setPGStartupWait(Duration.ofSeconds(60))
                    .setLocaleConfig("locale", "C")
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setServerConfig("unix_socket_directories", "''")
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException("PostgreSQL did not start in " + folder, e);
        }
    }

    /** The URL of a new, empty database. */
    public String newDatabase() {
        return database("d" + System.nanoTime());
    }

    /** The URL of a database, which is made if it is not there. */
    public String database(String name) {
        try (Connection connection = DriverManager.getConnection(jdbc(url("postgres")));
                Statement statement = connection.createStatement()) {
            if (!statement
                    .executeQuery("SELECT 1 FROM pg_database WHERE datname = '" + name + "'")
                    .next()) {
                statement.execute("CREATE DATABASE " + name);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return url(name);
    }

    private String url(String name) {
        return "postgresql://postgres@127.0.0.1:" + port + "/" + name;
    }

    /** One of these URLs, as JDBC takes it. */
    public static String jdbc(String url) {
        return "jdbc:" + url.replace("postgres@", "") + "?user=postgres";
    }

    public long pid() {
        try {
            return Long.parseLong(
                    Files.readAllLines(folder.resolve("postmaster.pid")).get(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean isRunning() {
        return Files.exists(folder.resolve("postmaster.pid"))
                && ProcessHandle.of(pid()).isPresent();
    }

    /** Signal 9 to every process of the server, so that the next start must recover from its log. */
    public synchronized void kill() {
        ProcessHandle postmaster = ProcessHandle.of(pid()).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        all.forEach(process -> process.onExit().orTimeout(30, TimeUnit.SECONDS).join());
    }

    @Override
    public synchronized void close() {
        try {
            if (server != null) {
                server.close();
                server = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
