package org.pinchlab.internal.analytics;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.quantities.Words;

/** The work that a question is about: a course's, or only that on one assignment, one exercise or both. */
public record Scope(
        String course,
        @Nullable String assignment,
        @Nullable String exercise) {
    /** An assigned exercise. */
    public record Place(
            String assignment,
            String assignmentTitle,
            String exercise,
            String exerciseTitle,
            int version,
            @Nullable Long opensAt) {}

    /** A query on the tallies, in which {@code %s} stands for the condition that a row is in this scope. */
    public Query query(Handle handle, String sql) {
        Query query = handle.createQuery(sql.formatted("course_id = :course"
                        + (assignment == null ? "" : " AND assignment_id = :assignment")
                        + (exercise == null ? "" : " AND exercise_id = :exercise")))
                .bind("course", course);
        if (assignment != null) {
            query.bind("assignment", assignment);
        }
        return exercise == null ? query : query.bind("exercise", exercise);
    }

    /** In the order of the course. Refuses an assignment or an exercise that the course does not have. */
    public List<Place> places(Handle handle) {
        List<Place> places = query(handle, """
                SELECT assignment_id AS assignment, assignment.title AS assignment_title, exercise_id AS exercise,
                    (SELECT title FROM exercise WHERE id = exercise_id) AS exercise_title, version, opens_at
                FROM assignment_exercise assigned JOIN assignment ON id = assignment_id
                WHERE %s ORDER BY assignment.position, assigned.position
                """).mapTo(Place.class).list();
        if (places.isEmpty()
                && assignment != null
                && !Sql.exists(handle, "SELECT 1 FROM assignment WHERE id = ? AND course_id = ?", assignment, course)) {
            throw Refusals.notFound("The course has no assignment " + Words.quote(assignment) + ".");
        }
        if (places.isEmpty() && exercise != null) {
            throw Refusals.notFound("There is no assigned exercise " + Words.quote(exercise) + " here.");
        }
        return places;
    }

    /** How many of its tasks are behind. */
    public int uncounted(Handle handle) {
        return query(handle, "SELECT COUNT(*) FROM uncounted JOIN assignment ON id = assignment_id WHERE %s")
                .mapTo(Integer.class)
                .one();
    }
}
