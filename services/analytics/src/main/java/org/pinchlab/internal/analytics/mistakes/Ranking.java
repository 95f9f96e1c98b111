package org.pinchlab.internal.analytics.mistakes;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.analytics.Scope;
import org.pinchlab.internal.classroom.course.SimulatedStudents;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.grading.mistake.Concept;

/**
 * A class's root mistakes and their concepts, most students first. It names nobody.
 *
 * @param students those of the course, of whom {@code begun} have sent something here
 * @param uncounted the tasks whose latest changes are not in these counts yet
 */
public record Ranking(
        int students, int simulated, int begun, int uncounted, List<Entry> mistakes, List<OfConcept> concepts) {
    /** {@code weekAgo} is how many had made it and not put it right then. */
    public record Entry(
            String id,
            String title,
            String message,
            Concept concept,
            int students,
            int submissions,
            int putRight,
            int weekAgo) {}

    public record OfConcept(Concept id, String title, int students, int putRight) {}

    private record Counts(String name, int students, int submissions, int outstanding, int weekAgo) {}

    private static final Comparator<Counts> MOST_FIRST = Comparator.comparingInt((Counts counts) -> -counts.students)
            .thenComparingInt(counts -> -counts.submissions)
            .thenComparing(Counts::name);

    public static Ranking of(Handle handle, Scope scope) {
        List<Entry> mistakes = new ArrayList<>();
        for (Counts counts : byMistake(handle, scope)) {
            Description.of(handle, scope.course(), counts.name)
                    .ifPresent(told -> mistakes.add(new Entry(
                            told.id(),
                            told.title(),
                            told.message(),
                            told.concept(),
                            counts.students,
                            counts.submissions,
                            counts.students - counts.outstanding,
                            counts.weekAgo)));
        }
        return new Ranking(
                Sql.number(
                        handle,
                        "SELECT COUNT(*) FROM membership WHERE course_id = ? AND role = 'student'",
                        scope.course()),
                SimulatedStudents.count(handle, scope.course()),
                scope.query(handle, "SELECT COUNT(DISTINCT account_id) FROM tally WHERE %s")
                        .mapTo(Integer.class)
                        .one(),
                scope.uncounted(handle),
                mistakes,
                byConcept(handle, scope));
    }

    private static List<Counts> byMistake(Handle handle, Scope scope) {
        return scope
                .query(handle, """
                        SELECT mistake AS name, COUNT(DISTINCT account_id) AS students, SUM(submissions) AS submissions,
                            COUNT(DISTINCT CASE WHEN put_right_at IS NULL THEN account_id END) AS outstanding,
                            COUNT(DISTINCT CASE WHEN first_at <= :then AND (put_right_at IS NULL OR put_right_at > :then) THEN account_id END) AS week_ago
                        FROM tallied_mistake WHERE %s AND submissions > 0 GROUP BY mistake
                        """)
                .bind("then", Stored.micros(Instant.now().minus(Duration.ofDays(7))))
                .mapTo(Counts.class)
                .list()
                .stream()
                .sorted(MOST_FIRST)
                .toList();
    }

    private static List<OfConcept> byConcept(Handle handle, Scope scope) {
        record Row(Concept concept, int students, int outstanding) {}
        return scope.query(handle, """
                        SELECT concept, COUNT(DISTINCT account_id) AS students,
                            COUNT(DISTINCT CASE WHEN put_right_at IS NULL THEN account_id END) AS outstanding
                        FROM tallied_mistake WHERE %s AND submissions > 0 GROUP BY concept ORDER BY 2 DESC, 1
                        """)
                .mapTo(Row.class)
                .map(row ->
                        new OfConcept(row.concept, row.concept.title(), row.students, row.students - row.outstanding))
                .list();
    }
}
