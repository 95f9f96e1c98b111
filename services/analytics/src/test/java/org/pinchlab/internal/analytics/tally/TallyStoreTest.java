package org.pinchlab.internal.analytics.tally;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.classroom.submission.Uncounted;
import org.pinchlab.internal.testbed.DatabaseKind;

/** What can happen between a round's reading and its commit, made to happen every time. */
@ParameterizedClass
@EnumSource(DatabaseKind.class)
class TallyStoreTest {
    @Parameter
    DatabaseKind kind;

    private final Vertx vertx = Vertx.vertx();
    private Database database;

    @BeforeEach
    void open(@TempDir Path directory) {
        database = Database.open(
                vertx, kind.create(directory.resolve("pinchlab.db"), SqliteFile::new, PostgresDatabase::new));
        database.write(handle -> handle.createScript("""
                INSERT INTO account (id, email, name, password_hash, number_format, demo) VALUES ('s', 's', 'S', '', 'unknown', FALSE);
                INSERT INTO course (id, title) VALUES ('c', 'C');
                INSERT INTO membership (account_id, course_id, role) VALUES ('s', 'c', 'student');
                INSERT INTO exercise_version VALUES ('v', '');
                INSERT INTO exercise (id, course_id, title, version_hash, position) VALUES ('e', 'c', 'E', 'v', 0);
                INSERT INTO assignment (id, course_id, title, secret, position) VALUES ('a', 'c', 'A', '', 0);
                INSERT INTO submission (id, account_id, assignment_id, exercise_id, version_hash, variant, numbers, answers, received_at, attempt)
                    VALUES ('x', 's', 'a', 'e', 'v', 0, '', '{"typed":{},"format":"unknown"}', 1, 1);
                INSERT INTO grade (submission_id, score, feedback) VALUES ('x', 1, '{"score":1,"parts":{}}');
                INSERT INTO uncounted VALUES ('a', 'e', 's', 'x', FALSE, 1, 0);
                """).execute()).await();
    }

    @AfterEach
    void close() {
        database.close();
        vertx.close().await();
    }

    /** Whether the count is stored, the submissions that are then tallied, and the tasks that are still behind. */
    private List<Object> storedAfter(BiConsumer<Handle, TallyStore.Count> meanwhile) {
        return database.write(handle -> {
                    TallyStore.Count count =
                            TallyStore.count(handle, TallyStore.due(handle, 1).get(0));
                    meanwhile.accept(handle, count);
                    return List.<Object>of(
                            TallyWriter.store(handle, List.of(count)),
                            Sql.number(handle, "SELECT COALESCE(SUM(submissions), 0) FROM tallied_hour"),
                            Sql.number(handle, "SELECT COUNT(*) FROM uncounted WHERE account_id = 's'"));
                })
                .await();
    }

    @Test
    void aNewSubmissionLeavesTheTaskBehind() {
        assertThat(storedAfter((handle, count) -> handle.execute("UPDATE uncounted SET arrivals = 2")))
                .containsExactly(true, 1, 1);
    }

    @Test
    void anotherInstanceIsNotRepeated() {
        assertThat(storedAfter((handle, count) -> {
                    handle.execute("UPDATE uncounted SET arrivals = 2");
                    TallyWriter.store(handle, List.of(count));
                }))
                .containsExactly(false, 1, 1);
    }

    @Test
    void aRecountThrowsTheCountAway() {
        assertThat(storedAfter((handle, count) -> Uncounted.course(handle, "c")))
                .containsExactly(false, 0, 1);
    }

    @Test
    void anErasedStudentDoesNotComeBack() {
        assertThat(storedAfter((handle, count) -> SubmissionStore.delete(handle, "account_id = 's'")))
                .containsExactly(false, 0, 0);
    }
}
