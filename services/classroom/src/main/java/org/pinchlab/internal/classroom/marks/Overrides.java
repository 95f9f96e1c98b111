package org.pinchlab.internal.classroom.marks;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.quantities.Words;

/** A mark that the staff give in place of the computed one. It outlasts later attempts and regrades. */
public final class Overrides {
    public record Decision(String accountId, double score, String comment) {}

    /** With no score, the override is lifted. */
    public record Request(
            Lookup.Within student,
            String exercise,
            @Nullable Double score,
            String comment) {}

    static final String OF_EXERCISE = "SELECT * FROM mark_override WHERE assignment_id = ? AND exercise_id = ?";

    private Overrides() {}

    public static Optional<Decision> find(Handle handle, String assignment, String exercise, String account) {
        return handle.select(OF_EXERCISE + " AND account_id = ?", assignment, exercise, account)
                .mapTo(Decision.class)
                .findOne();
    }

    public static Done set(Handle handle, Request request) {
        String student = request.student.id();
        Assignment assignment = Assignment.get(handle, request.student.parent(), student);
        String exercise = assignment.item(handle, request.exercise).id();
        if (Members.get(handle, assignment.courseId(), student).role().isStaff()) {
            throw Refusals.conflict("Only students have marks.");
        }
        Progress before = Progress.of(handle, assignment, exercise, student);
        int lifted = handle.execute(
                "DELETE FROM mark_override WHERE assignment_id = ? AND exercise_id = ? AND account_id = ?",
                assignment.id(),
                exercise,
                student);
        if (request.score != null) {
            handle.execute(
                    "INSERT INTO mark_override (assignment_id, exercise_id, account_id, score, comment) VALUES (?, ?, ?, ?, ?)",
                    assignment.id(),
                    exercise,
                    student,
                    request.score,
                    request.comment);
        } else if (lifted == 0) {
            throw Refusals.conflict("This mark has no override to lift.");
        }
        Unsent.where(handle, "assignment_id = ? AND account_id = ?", assignment.id(), student);
        Audit.by(request.student.user(), assignment.courseId())
                .about(student)
                .in(assignment.id(), exercise)
                .note(
                        handle,
                        "%s, from %s to %s."
                                .formatted(
                                        request.score == null ? "Lifted the override" : "Overrode the mark",
                                        words(before),
                                        words(Progress.of(handle, assignment, exercise, student))),
                        request.comment);
        return Done.YES;
    }

    private static String words(Progress progress) {
        return progress.mark().map(mark -> Words.percent(mark.score())).orElse("no mark");
    }
}
