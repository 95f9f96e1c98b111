package org.pinchlab.internal.classroom.assignment;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.classroom.submission.Waiting;
import org.pinchlab.internal.quantities.Words;

/** Setting, changing and deleting assignments. Nothing here can take a student's submission away. */
public final class Assignments {
    /** {@code id} is the course's for a new assignment, and else the assignment's. */
    public record Request(User user, String id, AssignmentForm form) {}

    public record Settings(EditorHelp editorHelp) {}

    public record HelpChange(String assignment, Settings settings) {}

    /** All but the trials of the staff, which are nobody's mark. Someone who was a student at the time has a handout. */
    public static final String BY_STUDENTS = """
            SELECT 1 FROM submission JOIN exercise ON exercise.id = exercise_id WHERE (NOT EXISTS (
                SELECT 1 FROM membership WHERE account_id = submission.account_id AND course_id = exercise.course_id AND role <> 'student'
            ) OR EXISTS (
                SELECT 1 FROM handout WHERE assignment_id = submission.assignment_id AND exercise_id = exercise.id AND account_id = submission.account_id
            ))
            """;

    private Assignments() {}

    public static AssignmentView create(Handle handle, Request request) {
        String id = Stored.randomText(6);
        handle.execute("""
                INSERT INTO assignment (id, course_id, title, secret, position)
                SELECT ?, ?, '', ?, COALESCE(MAX(position), -1) + 1 FROM assignment WHERE course_id = ?
                """, id, request.id, Stored.randomText(32), request.id);
        store(handle, Assignment.get(handle, id), request.form);
        Audit.by(request.user, request.id).in(id, null).note(handle, "Set the assignment.");
        return AssignmentView.of(handle, new Lookup(request.user, id));
    }

    public static AssignmentView change(Handle handle, Request request) {
        Lookup lookup = new Lookup(request.user, request.id);
        AssignmentView before = AssignmentView.of(handle, lookup);
        if (before.sameNumbers() != request.form.sameNumbers()) {
            if (Sql.exists(handle, BY_STUDENTS + " AND assignment_id = ?", request.id)
                    || Waiting.byStudents(handle, "assignment_id = ?", request.id)) {
                throw new InvalidInputException("sameNumbers", "cannot change once a student has submitted");
            }
            handle.execute("DELETE FROM handout WHERE assignment_id = ?", request.id);
        }
        store(handle, Assignment.get(handle, request.id), request.form);
        Unsent.assignment(handle, request.id);
        AssignmentView after = AssignmentView.of(handle, lookup);
        List<String> changes = after.changesFrom(before);
        if (!changes.isEmpty()) {
            Audit.by(request.user, after.course())
                    .in(request.id, null)
                    .note(handle, "Changed " + String.join("; ", changes) + ".");
        }
        return after;
    }

    public static Settings changeHelp(Handle handle, HelpChange change) {
        handle.execute(
                "UPDATE assignment SET editor_help = ? WHERE id = ?", change.settings.editorHelp, change.assignment);
        return change.settings;
    }

    public static Done delete(Handle handle, Lookup lookup) {
        Assignment assignment = Assignment.get(handle, lookup.id());
        assignment.items(handle).forEach(item -> drop(handle, assignment, item));
        handle.execute("DELETE FROM extension WHERE assignment_id = ?", lookup.id());
        handle.execute("DELETE FROM assignment WHERE id = ?", lookup.id());
        Audit.by(lookup.user(), assignment.courseId())
                .note(handle, "Deleted the assignment " + Words.title(assignment.title()) + ".");
        return Done.YES;
    }

    private static void store(Handle handle, Assignment assignment, AssignmentForm form) {
        handle.createUpdate("""
                        UPDATE assignment SET title = :title, fixed_variant = :variant, opens_at = :opensAt, due_at = :dueAt,
                            late_until = :lateUntil, late_credit = :lateCredit, attempt_limit = :attemptLimit, counts = :counts,
                            hint_cost = :hintCost, feedback = :feedback, solutions = :solutions, closes_practice = :closesPractice,
                            closes_lab = :closesLab, editor_help = :editorHelp
                        WHERE id = :id
                        """)
                .bindMethods(form.rules(assignment.clock()))
                .bind("title", form.title())
                .bind("variant", form.sameNumbers() ? Long.valueOf(0) : null)
                .bind("id", assignment.id())
                .execute();
        List<String> ids =
                form.exercises().stream().map(AssignmentForm.Weight::id).toList();
        assignment.items(handle).stream()
                .filter(item -> !ids.contains(item.id()))
                .forEach(item -> drop(handle, assignment, item));
        for (int i = 0; i < ids.size(); i++) {
            String field = "exercises[" + i + "].id";
            if (ids.indexOf(ids.get(i)) < i) {
                throw new InvalidInputException(field, "is in the assignment twice");
            }
            int stored = handle.execute(
                    """
                    INSERT INTO assignment_exercise (assignment_id, exercise_id, points, position, version)
                    SELECT ?, id, ?, ?, version FROM exercise WHERE id = ? AND course_id = ? AND version > 0
                    ON CONFLICT (assignment_id, exercise_id) DO UPDATE SET points = excluded.points, position = excluded.position
                    """, assignment.id(), form.exercises().get(i).points(), i, ids.get(i), assignment.courseId());
            if (stored == 0) {
                throw new InvalidInputException(
                        field, Words.quote(ids.get(i)) + " is not a published exercise of this course");
            }
        }
    }

    private static void drop(Handle handle, Assignment assignment, Assignment.Item item) {
        String task = "assignment_id = ? AND exercise_id = ?";
        if (Sql.exists(handle, BY_STUDENTS + " AND " + task, assignment.id(), item.id())
                || Waiting.byStudents(handle, task, assignment.id(), item.id())
                || Sql.exists(handle, "SELECT 1 FROM mark_override WHERE " + task, assignment.id(), item.id())) {
            throw Refusals.conflict("Students have marks for " + Words.title(item.title())
                    + ", so it must stay. Give it 0 points to leave it out of the total.");
        }
        SubmissionStore.delete(handle, task, assignment.id(), item.id());
        for (String table : List.of("regrade", "handout", "assignment_exercise")) {
            handle.execute("DELETE FROM " + table + " WHERE " + task, assignment.id(), item.id());
        }
        handle.execute("DELETE FROM hint_use WHERE assignment = ? AND exercise_id = ?", assignment.id(), item.id());
    }
}
