package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinchlab.internal.testbed.DatabaseKind.POSTGRESQL;
import static org.pinchlab.internal.testbed.DatabaseKind.SQLITE;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32C;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.classroom.db.Schema;
import org.pinchlab.internal.testbed.DatabaseKind;

@DisabledIfSystemProperty(
        named = "pinchlab.clustered",
        matches = "true",
        disabledReason = "It chooses its own databases")
class BackupTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static final String LATER_MIGRATION = """
                INSERT INTO flyway_schema_history
                VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', CURRENT_TIMESTAMP, 0, TRUE)
                """;

    private static FullCourse course;
    private static Path backup;

    @TempDir
    Path folder;

    @BeforeAll
    static void setUp(@TempDir Path shared) {
        course = FullCourse.at(SCHOOL);
        backup = shared.resolve("a 100% odd?name#.db");
        assertThat(course.place().backup(0, backup))
                .contains(SCHOOL.site.data.toAbsolutePath().toString(), "2 courses, 4 accounts and 3 submissions");
    }

    private Place empty(DatabaseKind kind) {
        return Place.empty(kind, folder.resolve("data-" + System.nanoTime()));
    }

    @Test
    void everyRowSurvivesEveryWay() throws IOException {
        Map<String, List<String>> original = course.place().rows();
        assertThat(original)
                .allSatisfy((table, rows) ->
                        assertThat(rows).as("FullCourse must fill " + table).isNotEmpty());
        byte[] file = Files.readAllBytes(backup);

        Place sqlite = Place.folder(folder.resolve("sqlite"));
        assertThat(sqlite.restore(0, backup)).doesNotContain("U+0000");
        assertThat(folder.resolve("sqlite").toFile().list()).containsExactly("pinchlab.db");
        assertThat(sqlite.rows()).isEqualTo(original);

        Map<String, List<String>> storable = new TreeMap<>(original);
        storable.replaceAll((table, rows) ->
                rows.stream().map(row -> row.replace('\0', '\uFFFD')).sorted().toList());
        Place postgres = empty(POSTGRESQL);
        assertThat(postgres.restore(0, backup)).contains("U+FFFD in 2 values");
        assertThat(postgres.rows()).isEqualTo(storable);
        assertThat(postgres.texts("SELECT tablename FROM pg_stats")).containsAll(original.keySet());

        Path second = folder.resolve("second.db");
        postgres.execute("CREATE TABLE notes (at DATE)");
        assertThat(Terminal.run(
                        0, Map.of(), "backup", second, postgres.flag().replace("postgres@", "postgres:secret@")))
                .contains(postgres.storage().toString(), "left out: notes")
                .doesNotContain("secret");
        for (DatabaseKind kind : DatabaseKind.values()) {
            Place last = empty(kind);
            last.restore(0, second);
            assertThat(last.rows()).isEqualTo(storable);
            assertThat(last.restore(1, backup)).containsAnyOf("Restore into a new folder", "Make a new database");
            assertThat(last.rows()).isEqualTo(storable);
        }
        assertThat(backup).hasBinaryContent(file);
        assertThat(backup.getParent().toFile().list()).hasSize(1);
        assertThat(List.of(backup, second, folder.resolve("sqlite/pinchlab.db")))
                .allSatisfy(made -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(made)))
                        .isEqualTo("rw-------"));
    }

    @ParameterizedTest
    @EnumSource
    void aRestoredServerCarriesOnAndIsBackedUpUnderLoad(DatabaseKind kind) {
        Place place = empty(kind);
        place.restore(0, backup);
        Vertx vertx = Vertx.vertx();
        try (Server server = Site.serve(null, List.of(), place.flag())) {
            Client stranger = Client.of(vertx, server.port());
            Client teacher = new Client(stranger.http(), SCHOOL.administrator.headers());
            Client student =
                    new Client(stranger.http(), course.student().client().headers());
            Await.until(
                    "the waiting submission's mark",
                    () -> place.texts("SELECT submission_id FROM grade").contains("waits"));
            assertThat(teacher.get(course.path() + "/gradebook").ok()).isEqualTo(course.gradebook());

            List<String> acknowledged = new CopyOnWriteArrayList<>();
            AtomicBoolean done = new AtomicBoolean();
            CompletableFuture<Void> rush = CompletableFuture.runAsync(
                    () -> {
                        while (!done.get()) {
                            acknowledged.add(student.post(
                                            course.task() + "/submissions", Homework.answers(acknowledged.size(), 1))
                                    .id());
                        }
                    },
                    task -> new Thread(task).start());
            Await.until("the rush", () -> acknowledged.size() >= 10 || rush.isDone());
            List<String> before = List.copyOf(acknowledged);
            Path file = folder.resolve("live.db");
            try {
                place.backup(0, file);
            } finally {
                done.set(true);
            }
            rush.join();

            Jdbi copy = Place.open(file);
            assertThat(Place.texts(copy, "SELECT id FROM submission"))
                    .containsAll(before)
                    .containsExactlyInAnyOrderElementsOf(Place.texts(copy, "SELECT submission_id FROM grade"));
            assertThat(Place.texts(copy, "PRAGMA foreign_key_check")).isEmpty();
        } finally {
            vertx.close().await();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOlderSchemaIsCopiedAsItIsAndMigratedOnTheWayBack(DatabaseKind kind) throws IOException {
        Place old = Place.empty(kind, folder);
        Flyway.configure().dataSource(old.storage().source()).target("2").load().migrate();
        old.execute("INSERT INTO account VALUES ('t', 't@example.org', 'T', 'hash', 'unknown', TRUE)");
        old.execute("INSERT INTO course VALUES ('c', 'C')");
        old.execute("INSERT INTO membership VALUES ('t', 'c', 'instructor')");
        Map<String, List<String>> before = old.rows();
        Path file = folder.resolve("old.db");
        assertThat(old.backup(0, file)).contains("3 rows of schema 2");
        assertThat(old.rows()).isEqualTo(before);

        byte[] bytes = Files.readAllBytes(file);
        Place restored = empty(kind);
        assertThat(restored.restore(0, file)).contains("migrated it from schema 2");
        assertThat(file).hasBinaryContent(bytes);
        Schema.migrate(old.storage());
        assertThat(restored.rows()).isEqualTo(old.rows());

        old.execute(LATER_MIGRATION);
        assertThat(old.backup(1, folder.resolve("newer.db"))).contains("newer");
        assertThat(folder).isDirectoryNotContaining("regex:.*(newer|part).*");
    }

    @Test
    void postgresqlIsFilledWhollyOrNotAtAllOnceItsServerHasStopped() {
        Place target = empty(POSTGRESQL);
        List<String> setUpLink;
        try (Server server = Site.serve(null, List.of(), target.flag())) {
            assertThat(server.setupLink()).isPresent();
            setUpLink = target.texts("SELECT token_hash FROM link");
            assertThat(target.restore(1, backup)).contains("has a server running on it");
        }
        assertThat(target.backup(1, folder.resolve("nothing.db"))).contains("holds no data yet");
        Map<String, List<String>> started = target.rows();

        target.execute("ALTER TABLE waiting ADD CONSTRAINT none_waits CHECK (FALSE)");
        assertThat(target.restore(1, backup))
                .contains("could not be restored", "none_waits")
                .hasLineCount(1);
        target.execute("ALTER TABLE waiting DROP CONSTRAINT none_waits");
        target.execute(
                "CREATE FUNCTION spoil() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.hints = ''''; RETURN NEW; END'");
        target.execute("CREATE TRIGGER spoil BEFORE INSERT ON waiting FOR EACH ROW EXECUTE FUNCTION spoil()");
        assertThat(target.restore(1, backup)).contains("the table waiting differs");
        assertThat(target.rows()).isEqualTo(started);

        target.execute("DROP TRIGGER spoil ON waiting");
        target.restore(0, backup);
        assertThat(target.texts("SELECT token_hash FROM link")).doesNotContainAnyElementsOf(setUpLink);
    }

    @Test
    void onlyAWholeBackupOfAKnownReleaseIsRestored() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        byte[] flipped = whole.clone();
        flipped[new String(whole, ISO_8859_1).indexOf("A heater")] ^= 1;
        assertRefused(flipped, "is damaged");
        assertRefused(Arrays.copyOf(whole, whole.length - 4096), "cut short");
        assertRefused(new byte[0], "is not a Pinchlab backup");
        assertRefused(new byte[4096], "is not a Pinchlab backup");
        assertRefused(Files.readAllBytes(SCHOOL.site.data.resolve("pinchlab.db")), "run backup on that folder");

        Path newer = Files.write(folder.resolve("newer.db"), whole);
        Place.open(newer).useHandle(handle -> handle.execute(LATER_MIGRATION));
        // Sealed as docs/backup.md says, which also holds the format still.
        ByteBuffer resealed =
                ByteBuffer.wrap(Files.readAllBytes(newer)).putInt(60, 0).putInt(68, 0x506e6368);
        CRC32C sum = new CRC32C();
        sum.update(resealed.array());
        assertRefused(resealed.putInt(60, (int) sum.getValue()).array(), "a newer");
        assertThat(empty(SQLITE).restore(1, folder.resolve("missing.db"))).contains("no such file");
    }

    private void assertRefused(byte[] content, String cause) throws IOException {
        Path file = Files.write(folder.resolve("given.db"), content);
        assertThat(Place.folder(folder.resolve("target")).restore(1, file)).contains(cause);
        assertThat(folder.resolve("target")).doesNotExist();
        assertThat(file).hasBinaryContent(content);
    }

    @Test
    void aStaleLogIsNeitherUsedNorDeleted() throws IOException {
        Path log = Files.writeString(folder.resolve("pinchlab.db-wal"), "old");
        assertThat(Place.folder(folder).restore(1, backup)).contains(log + ": is there already");
        assertThat(folder.toFile().list()).containsExactly("pinchlab.db-wal");
        assertThat(log).hasContent("old");
    }

    @Test
    void aBackupThatCannotBeMadeLeavesNothing() throws IOException {
        Path file = folder.resolve("backup.db");
        assertThat(Place.folder(folder).backup(1, file)).contains("holds no Pinchlab database");
        String postgres = empty(POSTGRESQL).flag();
        assertThat(Terminal.run(1, Map.of("PINCHLAB_DATA", "elsewhere"), "backup", file, postgres))
                .contains("postgresql:", "holds no Pinchlab database");
        assertThat(Terminal.run(
                        1, Map.of(), "backup", file, postgres, course.place().flag()))
                .contains("cannot be used together");
        Path database = Files.createFile(folder.resolve("pinchlab.db"));
        assertThat(Place.folder(folder).backup(1, file)).contains("holds no Pinchlab database");
        Files.writeString(database, "Not a database at all.");
        assertThat(Place.folder(folder).backup(1, file)).contains("not a database");
        assertThat(course.place().backup(1, folder.resolve("missing/backup.db")))
                .contains("no such file or folder");
        assertThat(course.place().backup(1, database)).contains("is there already");
        assertThat(database).hasContent("Not a database at all.");
        assertThat(folder.toFile().list()).containsExactly("pinchlab.db");
    }
}
