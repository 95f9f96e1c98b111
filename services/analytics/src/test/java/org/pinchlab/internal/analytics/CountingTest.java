package org.pinchlab.internal.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.analytics.mistakes.MistakeCounts;
import org.pinchlab.internal.analytics.mistakes.Ranking;
import org.pinchlab.internal.analytics.tally.Round;
import org.pinchlab.internal.classroom.CourseOperations;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.db.PostgresDatabase;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.classroom.db.Storage;
import org.pinchlab.internal.testbed.DatabaseKind;

@ParameterizedClass
@EnumSource(DatabaseKind.class)
class CountingTest {
    @Parameter
    DatabaseKind kind;

    private static final Scope COURSE = new Scope("c", null, null);

    private Storage storage;

    /** As the first release left it: one student, who made a mistake at 22:45 UTC and put it right half an hour later. */
    @BeforeEach
    void writeFirstSchema(@TempDir Path directory) {
        storage = kind.create(directory.resolve("first.db"), SqliteFile::new, PostgresDatabase::new);
        Flyway.configure().dataSource(storage.source()).target("1").load().migrate();
        Jdbi.create(storage.source())
                .useHandle(handle -> handle.createScript("""
                INSERT INTO account VALUES ('s', 's@example.org', 'S', '', 'unknown', FALSE), ('t', 't@example.org', 'T', '', 'unknown', FALSE);
                INSERT INTO course VALUES ('c', 'C');
                INSERT INTO membership VALUES ('s', 'c', 'student'), ('t', 'c', 'instructor');
                INSERT INTO exercise_version VALUES ('v', '');
                INSERT INTO exercise VALUES ('e', 'c', 'E', 'v', 0);
                INSERT INTO assignment VALUES ('a', 'c', 'A', 0, 'secret', 0);
                INSERT INTO assignment_exercise VALUES ('a', 'e');
                INSERT INTO submission VALUES
                    ('x', 's', 'a', 'e', 'v', 0, '', '{"typed":{"q":"3500"},"format":"unknown"}', NULL, 1767307500000000),
                    ('y', 's', 'a', 'e', 'v', 0, '', '{"typed":{"q":"3.5"},"format":"unknown"}', NULL, 1767309300000000);
                INSERT INTO grade VALUES
                    ('x', 0, '{"score":0,"parts":{"q":{"verdict":"incorrect","message":"Not right yet.","mistake":{"id":"unit-scale","title":"T","message":"M"}}}}'),
                    ('y', 1, '{"score":1,"parts":{"q":{"verdict":"correct","message":"Correct."}}}');
                INSERT INTO marked_part VALUES ('x', 'q', 'incorrect', 'unit-scale'), ('y', 'q', 'correct', NULL);
                """).execute());
    }

    private static User teacher(Rig rig) {
        return rig.database.read(handle -> Administration.user(handle, "t")).await();
    }

    @Test
    void anOlderDatabaseIsCountedAfterItsUpgrade() {
        try (Rig rig = new Rig(storage)) {
            rig.countWith(1);

            assertThat(rig.ask(AnalyticsVerticle.COUNTS, new Lookup(teacher(rig), "a"))
                            .mistakes())
                    .containsExactly(new MistakeCounts.Count("unit-scale", 1, 1));
            assertThat(rig.ask(AnalyticsVerticle.RANKING, COURSE).mistakes())
                    .extracting(Ranking.Entry::id, Ranking.Entry::putRight, Ranking.Entry::weekAgo)
                    .containsExactly(tuple("unit-scale", 1, 0));
        }
    }

    @Test
    void withNoEventAndNoQuestionAChangeIsStillCountedAndAnnounced() throws Exception {
        try (Rig rig = new Rig(storage)) {
            CompletableFuture<Round.Changed> announced = new CompletableFuture<>();
            rig.bus.listen(AnalyticsVerticle.CHANGED, announced::complete).await();
            rig.countWith(1);

            assertThat(announced.get(60, TimeUnit.SECONDS)).isEqualTo(new Round.Changed("c", "a", "e"));
        }
    }

    @Test
    void hoursFollowTheCoursesClock() {
        try (Rig rig = new Rig(storage)) {
            rig.countWith(1);
            rig.ask(AnalyticsVerticle.WHOLE_RANKING, COURSE);
            assertThat(rig.ask(AnalyticsVerticle.ACTIVITY, COURSE).periods())
                    .containsExactly(
                            new Activity.Period("2026-01-01T22:00:00Z", 1, 0),
                            new Activity.Period("2026-01-01T23:00:00Z", 1, 1));

            rig.ask(
                    CourseOperations.CHANGE,
                    new Courses.Change(teacher(rig), "c", new Courses.Settings("C", new CourseClock("Asia/Kolkata"))));
            rig.ask(AnalyticsVerticle.WHOLE_RANKING, COURSE);
            assertThat(rig.ask(AnalyticsVerticle.ACTIVITY, COURSE).periods())
                    .containsExactly(new Activity.Period("2026-01-02T04:00:00+05:30", 2, 1));
        }
    }
}
