package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.testbed.DatabaseKind;
import org.pinchlab.internal.testbed.Node;
import org.pinchlab.internal.testbed.Ports;
import org.pinchlab.internal.testbed.Postgres;

/** Fills a small file system under a server that is under load. deploy/faults mounts one. */
@EnabledIfSystemProperty(named = "pinchlab.smallDisk", matches = ".+")
class FullDiskIT {
    private static final int STEADY = 300;

    private final Path disk = Path.of(System.getProperty("pinchlab.smallDisk"));
    private final Vertx vertx = Vertx.vertx();
    private Postgres postgres;
    private Node node;

    @AfterEach
    void stop() {
        vertx.close().await();
        node.kill();
        if (postgres != null) {
            postgres.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFullDiskRefusesWhatItCannotKeepAndLosesNothing(DatabaseKind kind) throws IOException {
        Path data = Files.createTempDirectory(disk, "data");
        postgres = kind == DatabaseKind.SQLITE ? null : Postgres.start(data.resolve("postgres"));
        String database = postgres == null ? null : postgres.newDatabase();
        int port = Ports.free();
        node = new Node(
                "server",
                Files.createTempDirectory(Path.of("target"), "disk"),
                FaultTable.serve(
                        List.of("--port=" + port), database == null ? "--data=" + data : "--database=" + database),
                Client.PASSWORD);
        node.start().await("ready");
        Traffic traffic = new Traffic(vertx, List.of(port), 1000);
        traffic.start(100);
        traffic.await(200, 3 * STEADY);

        Instant began = Instant.now();
        Path filler = fill();
        Await.until(
                "refusals",
                () -> traffic.sent.stream().filter(sent -> sent.reply() == null).count() > 50);
        Files.delete(filler);
        Instant freed = Instant.now();
        // PostgreSQL stops if it cannot write its log, and its service manager would start it again.
        if (postgres != null && !postgres.isRunning()) {
            postgres.resume();
        }
        traffic.await(200, STEADY);
        FaultTable.note(
                "Fill the disk of " + (database == null ? "SQLite" : "PostgreSQL") + " (timed from when there is room)",
                traffic,
                began,
                freed);
        traffic.stop();
        Reckoning.check(traffic, database == null ? "jdbc:sqlite:" + SqliteFile.in(data) : Postgres.jdbc(database));
    }

    private Path fill() throws IOException {
        Path filler = disk.resolve("filler");
        assertThat(Files.getFileStore(disk).getTotalSpace()).as("a small disk").isLessThan(1L << 30);
        try (OutputStream output = Files.newOutputStream(filler)) {
            assertThatThrownBy(() -> {
                        while (true) {
                            output.write(new byte[4096]);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
        return filler;
    }
}
