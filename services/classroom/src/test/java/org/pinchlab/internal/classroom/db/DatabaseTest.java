package org.pinchlab.internal.classroom.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.marks.Overview;
import org.pinchlab.internal.classroom.submission.Review;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.testbed.DatabaseKind;

@ParameterizedClass
@EnumSource(DatabaseKind.class)
class DatabaseTest {
    @Parameter
    DatabaseKind kind;

    private final Vertx vertx = Vertx.vertx();

    @TempDir
    Path directory;

    @AfterEach
    void close() {
        vertx.close().await();
    }

    private Storage storage;

    @BeforeEach
    void create() {
        storage = kind.create(directory.resolve("a b?c#å.db"), SqliteFile::new, PostgresDatabase::new);
    }

    private Database open() {
        return Database.open(vertx, storage);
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
    void postgresFlushesEveryCommitWhateverItsDefault() {
        assumeTrue(kind == DatabaseKind.POSTGRESQL);
        Jdbi.create(storage.source())
                .useHandle(handle -> handle.execute("ALTER DATABASE "
                        + storage.toString().replaceAll(".*/", "") + " SET synchronous_commit = off"));
        try (Database database = open()) {
            assertThat(database.write(handle -> handle.select("SHOW synchronous_commit")
                                    .mapTo(String.class)
                                    .one())
                            .await())
                    .isEqualTo("on");
        }
    }

    @Test
    void sqliteFlushesEveryCommit() {
        assumeTrue(kind == DatabaseKind.SQLITE);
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
            Future<Integer> failing =
                    database.write(handle -> handle.execute("INSERT INTO course (id, title) VALUES ('b', '')")
                            + handle.execute("INSERT INTO course (id, title) VALUES ('a', '')"));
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
    void aRefusedChangeIsUndoneAndTheRestOfItsGroupRunsOnce() {
        try (Database database = open()) {
            CompletableFuture<Void> queued = new CompletableFuture<>();
            AtomicInteger runs = new AtomicInteger();
            database.write(handle -> queued.join());
            Future<Integer> before = database.write(handle -> runs.incrementAndGet());
            Future<Integer> refused = database.write(handle -> {
                handle.execute("INSERT INTO course (id, title) VALUES ('b', '')");
                throw Refusals.conflict("No.");
            });
            Future<Integer> after = addCourse(database, "c");
            queued.complete(null);

            assertThat(before.await() + after.await()).isEqualTo(2);
            assertThatThrownBy(refused::await).hasMessage("No.");
            assertThat(courses(database)).containsExactly("c");
        }
    }

    @Test
    void aFullDatabaseRefusesTheWriteAndThenCarriesOn() {
        assumeTrue(kind == DatabaseKind.SQLITE);
        try (Database database = open()) {
            Future<Integer> tooBig = database.write(handle -> {
                handle.select("PRAGMA max_page_count = 1").mapTo(Long.class).one();
                return handle.execute("INSERT INTO course (id, title) VALUES ('big', ?)", "x".repeat(1_000_000));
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
    void aDatabaseOfTheFirstSchemaKeepsItsSubmissionsAndMistakes() {
        Flyway.configure().dataSource(storage.source()).target("1").load().migrate();
        Jdbi.create(storage.source())
                .useHandle(handle -> handle.createScript("""
INSERT INTO account VALUES ('s', 's@example.org', 'S', '', 'unknown', FALSE), ('t', 't@example.org', 'T', '', 'unknown', FALSE);
INSERT INTO course VALUES ('c', 'C');
INSERT INTO membership VALUES ('s', 'c', 'student'), ('t', 'c', 'instructor');
INSERT INTO exercise_version VALUES ('v', '');
INSERT INTO exercise VALUES ('e', 'c', 'E', 'v', 0);
INSERT INTO assignment VALUES ('a', 'c', 'A', 0, 'secret', 0);
INSERT INTO submission VALUES ('x', 's', 'a', 'e', 'v', 0, '', '{"typed":{"q":"3500"},"format":"unknown"}', NULL, 1);
INSERT INTO grade VALUES ('x', 0.5, '{"score":0.5,"parts":{"p":{"verdict":"correct","message":"Correct."},"q":{"verdict":"incorrect","message":"Not right yet.","mistake":{"id":"unit-scale","title":"T","message":"M"}}}}');
INSERT INTO marked_part VALUES ('x', 'p', 'correct', NULL), ('x', 'q', 'incorrect', 'unit-scale');
""").execute());
        User teacher = new User("t", "t@example.org", "T", NumberFormat.UNKNOWN, Rank.TEACHER);

        try (Database database = open()) {
            assertThat(database.read(handle -> handle.select(
                                            "SELECT submission_id || part_id || mistake_id FROM named_mistake")
                                    .mapTo(String.class)
                                    .list())
                            .await())
                    .containsExactly("xqunit-scale");
            Submission stored = database.read(handle -> Review.find(handle, new Lookup(teacher, "x")))
                    .await();
            assertThat(stored.score()).isEqualTo(0.5);
            assertThat(stored.answers().get("q").asText()).isEqualTo("3500");
            assertThat(stored.parts().get("q").mistake().id()).isEqualTo("unit-scale");
            assertThat(database.read(handle -> Overview.of(handle, teacher))
                            .await()
                            .courses()
                            .get(0)
                            .assignments()
                            .get(0)
                            .editorHelp())
                    .isEqualTo(EditorHelp.TEMPERATURES);
        }
    }

    @Test
    void aDatabaseFromANewerReleaseIsRefused() {
        try (Database database = open()) {
            database.write(handle -> handle.execute("""
                    INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                    VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', 1, TRUE)
                    """)).await();
        }
        Supplier<String> history = () -> Jdbi.create(storage.source())
                .withHandle(handle -> handle.select("SELECT * FROM flyway_schema_history")
                        .mapToMap()
                        .list()
                        .toString());
        String before = history.get();
        assertThatThrownBy(this::open).hasMessageContaining("newer");
        assertThat(history.get()).isEqualTo(before);
    }
}
