package org.pinchlab.internal.classroom.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pinchlab.internal.bus.RefusedException;

class DatabaseTest {
    private final Vertx vertx = Vertx.vertx();

    @TempDir
    Path directory;

    @AfterEach
    void close() {
        vertx.close().await();
    }

    private Database open() {
        return Database.open(vertx, directory.resolve("a b?c#å.db"));
    }

    private static Future<Integer> addCourse(Database database, String id) {
        return database.write(handle -> handle.execute("INSERT INTO course (id, title) VALUES (?, '')", id));
    }

    private static List<String> courses(Database database) {
        return database.read(handle -> handle.select("SELECT id FROM course ORDER BY id")
                        .mapTo(String.class)
                        .list())
                .await();
    }

    @Test
    void everyCommitIsFlushedToDisk() {
        try (Database database = open()) {
            assertThat(database.write(handle -> handle.select("PRAGMA synchronous")
                                    .mapTo(Integer.class)
                                    .one())
                            .await())
                    .isEqualTo(2);
            assertThat(database.write(handle -> handle.select("PRAGMA journal_mode")
                                    .mapTo(String.class)
                                    .one())
                            .await())
                    .isEqualTo("wal");
        }
        assertThat(directory.resolve("a b?c#å.db")).isNotEmptyFile();
    }

    @Test
    void aFailedChangeIsUndoneAndTakesNoOtherOfItsGroupWithIt() {
        try (Database database = open()) {
            CompletableFuture<Void> queued = new CompletableFuture<>();
            database.write(handle -> queued.join());
            Future<Integer> before = addCourse(database, "a");
            Future<Integer> failing = database.write(handle -> handle.execute("INSERT INTO course VALUES ('b', '')")
                    + handle.execute("INSERT INTO course VALUES ('a', '')"));
            Future<Integer> after = addCourse(database, "c");
            queued.complete(null);

            assertThat(before.await() + after.await()).isEqualTo(2);
            assertThatThrownBy(failing::await)
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContaining("could not store");
            assertThat(courses(database)).containsExactly("a", "c");
        }
    }

    @Test
    void aFullDatabaseRefusesTheWriteAndThenCarriesOn() {
        try (Database database = open()) {
            Future<Integer> tooBig = database.write(handle -> {
                handle.select("PRAGMA max_page_count = 1").mapTo(Long.class).one();
                return handle.execute("INSERT INTO course VALUES ('big', ?)", "x".repeat(1_000_000));
            });
            assertThatThrownBy(tooBig::await).hasMessageContaining("could not store");
            addCourse(database, "a").await();
            assertThat(courses(database)).containsExactly("a");
        }
    }

    @Test
    void closingFinishesTheWritesThatWait() {
        try (Database database = open()) {
            IntStream.range(0, 500).forEach(i -> addCourse(database, "c" + i));
        }
        try (Database database = open()) {
            assertThat(courses(database)).hasSize(500);
        }
    }

    @Test
    void aDatabaseFromANewerReleaseIsRefused() {
        try (Database database = open()) {
            database.write(handle -> handle.execute("""
                    INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                    VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', 1, 1)
                    """)).await();
        }
        assertThatThrownBy(this::open).hasMessageContaining("newer");
    }
}
