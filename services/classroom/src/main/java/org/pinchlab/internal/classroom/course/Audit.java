package org.pinchlab.internal.classroom.course;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.quantities.NumberFormat;

/** The trail of what the staff changed. A text never names a person, so that erasing one leaves nothing behind. */
public record Audit(
        User actor,
        String course,
        @Nullable String student,
        @Nullable String assignment,
        @Nullable String exercise) {
    /** By names and titles. */
    public record Entry(
            long id,
            String at,
            String actor,
            @Nullable String student,
            @Nullable String assignment,
            @Nullable String exercise,
            String text,
            String comment) {}

    public record Page(List<Entry> entries) {}

    public record Request(String course, long before) {}

    /** The actor of what follows from a learning platform's word. */
    public static final User PLATFORM = new User("", "", "", NumberFormat.UNKNOWN, Rank.MEMBER);

    private static final int PAGE = 200;

    public static Audit by(User actor, String course) {
        return new Audit(actor, course, null, null, null);
    }

    public Audit about(String account) {
        return new Audit(actor, course, account, assignment, exercise);
    }

    public Audit in(String assignmentId, @Nullable String exerciseId) {
        return new Audit(actor, course, student, assignmentId, exerciseId);
    }

    public void note(Handle handle, String text) {
        note(handle, text, "");
    }

    public void note(Handle handle, String text, String comment) {
        handle.execute("""
                INSERT INTO audit (course_id, id, at, actor_id, student_id, assignment_id, exercise_id, text, comment)
                SELECT ?, COALESCE(MAX(id), 0) + 1, ?, ?, ?, ?, ?, ?, ? FROM audit WHERE course_id = ?
                """, course, Stored.now(), actor.id(), student, assignment, exercise, text, comment, course);
    }

    public static Page page(Handle handle, Request request) {
        return new Page(entries(
                handle,
                request.course,
                "audit.id < ? ORDER BY audit.id DESC LIMIT " + PAGE,
                request.course,
                request.before));
    }

    /** What bears on one student's work in an assignment. */
    public static List<Entry> of(Handle handle, String course, String assignment, String student) {
        return entries(
                handle,
                course,
                "assignment_id = ? AND COALESCE(student_id, ?) = ? ORDER BY audit.id DESC",
                course,
                assignment,
                student,
                student);
    }

    /** What concerns a member outside any assignment. */
    public static List<Entry> of(Handle handle, String course, String account) {
        return entries(
                handle, course, "assignment_id IS NULL AND student_id = ? ORDER BY audit.id DESC", course, account);
    }

    private static List<Entry> entries(Handle handle, String course, String condition, Object... arguments) {
        CourseClock clock = Courses.clock(handle, course);
        return handle.select("""
                        SELECT audit.*, student.name AS student,
                            COALESCE(actor.name, CASE actor_id WHEN '' THEN 'The learning platform' ELSE 'An erased account' END) AS actor,
                            assignment.title AS assignment, exercise.title AS exercise
                        FROM audit
                        LEFT JOIN account actor ON actor.id = actor_id
                        LEFT JOIN account student ON student.id = student_id
                        LEFT JOIN assignment ON assignment.id = assignment_id
                        LEFT JOIN exercise ON exercise.id = exercise_id
                        WHERE audit.course_id = ? AND
                        """ + condition, arguments)
                .map((row, context) -> new Entry(
                        row.getLong("id"),
                        requireNonNull(clock.iso(row.getLong("at"))),
                        row.getString("actor"),
                        row.getString("student"),
                        row.getString("assignment"),
                        row.getString("exercise"),
                        row.getString("text"),
                        row.getString("comment")))
                .list();
    }
}
