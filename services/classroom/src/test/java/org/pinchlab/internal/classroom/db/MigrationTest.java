package org.pinchlab.internal.classroom.db;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.library.Exercises;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.marks.Mark;
import org.pinchlab.internal.classroom.marks.StudentRecord;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.classroom.task.Handout;
import org.pinchlab.internal.testbed.DatabaseKind;

/** A database as the second schema left it, in which an included exercise was replaced after a student had answered it. */
@ParameterizedClass
@EnumSource(DatabaseKind.class)
class MigrationTest {
    @Parameter
    DatabaseKind kind;

    private final Vertx vertx = Vertx.vertx();

    @AfterEach
    void close() {
        vertx.close().await();
    }

    @Test
    void earlierWorkBecomesVersionsAttemptsAndMarks(@TempDir Path directory) {
        Storage storage = kind.create(directory.resolve("second.db"), SqliteFile::new, PostgresDatabase::new);
        Flyway.configure().dataSource(storage.source()).target("2").load().migrate();
        Jdbi.create(storage.source())
                .useHandle(handle -> handle.createScript("""
                INSERT INTO account VALUES ('s', 's@example.org', 'S', 'hash', 'unknown', TRUE), ('t', 't@example.org', 'T', 'hash', 'unknown', TRUE);
                INSERT INTO course VALUES ('c', 'C');
                INSERT INTO membership VALUES ('s', 'c', 'student'), ('t', 'c', 'instructor');
                INSERT INTO exercise_version VALUES ('old', 'first text'), ('new', 'second text');
                INSERT INTO exercise VALUES ('e', 'c', 'E', 'new', 0);
                INSERT INTO assignment VALUES ('a', 'c', 'A', NULL, 'secret', 0, 'loads');
                INSERT INTO assignment_exercise VALUES ('a', 'e');
                INSERT INTO submission VALUES
                    ('z', 's', 'a', 'e', 'old', 7, 'x = 1', '{"typed":{},"format":"unknown"}', NULL, 1),
                    ('y', 's', 'a', 'e', 'new', 7, 'x = 2', '{"typed":{},"format":"unknown"}', NULL, 2),
                    ('x', 's', 'a', 'e', 'new', 7, 'x = 2', '{"typed":{},"format":"unknown"}', NULL, 3),
                    ('p', 's', NULL, 'e', 'new', 1, 'x = 3', '{"typed":{},"format":"unknown"}', NULL, 4);
                INSERT INTO grade VALUES ('z', 0.75, '{"score":0.75,"parts":{}}'), ('y', 0, '{"score":0,"parts":{}}'),
                    ('x', 0.5, '{"score":0.5,"parts":{}}'), ('p', 1, '{"score":1,"parts":{}}');
                INSERT INTO marked_part VALUES ('z', 'q', 'correct'), ('x', 'q', 'correct'), ('p', 'q', 'correct');
                """).execute());

        try (Database database = Database.open(vertx, storage)) {
            database.read(handle -> {
                        User teacher = Administration.user(handle, "t");
                        assertThat(teacher.rank()).isEqualTo(Rank.TEACHER);
                        Exercises.Details exercise = Exercises.get(handle, new Lookup.Within(teacher, "c", "e"));
                        assertThat(exercise.source()).isEqualTo("second text");
                        assertThat(exercise.assignments()).containsExactly(new Exercises.Use("a", "A", 2));
                        assertThat(Versions.byNumber(handle, "e", 1).source()).isEqualTo("first text");

                        StudentRecord.Work work = StudentRecord.of(handle, new Lookup.Within(teacher, "a", "s"))
                                .exercises()
                                .get(0);
                        assertThat(work.submissions())
                                .extracting(Submission::attempt)
                                .containsExactly(2, null, 1);
                        assertThat(work.mark()).isEqualTo(new Mark(0.75, "z", false, null));
                        assertThat(Handout.find(handle, "a", "e", "s")
                                        .orElseThrow()
                                        .numbers())
                                .isEqualTo("x = 2");
                        assertThat(Assignment.get(handle, "a", "s").set().solutions())
                                .isEqualTo(Rules.Solutions.FULL_MARKS);
                        return work;
                    })
                    .await();
        }
    }
}
