package org.pinchlab.internal.classroom.submission;

import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Progress;

/**
 * A submission that a user may see: their own, or graded work in a course where they are on the staff. Practice is private.
 *
 * @param stored null unless it has been marked
 */
record Visible(
        Submission submission,
        String owner,
        @Nullable Assignment assignment,
        boolean staff,
        Feedback level,
        @Nullable StoredSubmission stored) {
    static Visible of(Handle handle, Lookup lookup) {
        for (Waiting waiting : Waiting.where(handle, "id = ?", lookup.id())) {
            Assignment assignment = Assignment.get(handle, waiting.assignmentId(), waiting.accountId());
            boolean staff = requireAccess(handle, lookup.user(), waiting.accountId(), assignment);
            return new Visible(
                    waiting.shown(assignment),
                    waiting.accountId(),
                    assignment,
                    staff,
                    assignment.set().feedback(),
                    null);
        }
        StoredSubmission stored = SubmissionStore.where(handle, "id = ?", lookup.id()).stream()
                .findFirst()
                .orElseThrow(Visible::missing);
        String id = stored.assignmentId();
        Assignment assignment = id == null ? null : Assignment.get(handle, id, stored.accountId());
        boolean staff = requireAccess(handle, lookup.user(), stored.accountId(), assignment);
        Feedback level = staff || assignment == null
                ? Feedback.FULL
                : Progress.of(handle, assignment, stored.exerciseId(), stored.accountId())
                        .feedback(Stored.now());
        return new Visible(stored.shown(assignment, level), stored.accountId(), assignment, staff, level, stored);
    }

    Feedback levelAtTheTime() {
        return stored == null ? level : stored.feedbackLevel();
    }

    /** Whether the user sees it as one of the staff. */
    private static boolean requireAccess(Handle handle, User user, String owner, @Nullable Assignment assignment) {
        boolean staff = assignment != null
                && Sql.exists(
                        handle,
                        "SELECT 1 FROM membership WHERE course_id = ? AND account_id = ? AND role <> 'student'",
                        assignment.courseId(),
                        user.id());
        if (!staff && !owner.equals(user.id())) {
            throw missing();
        }
        return staff;
    }

    private static RefusedException missing() {
        return Refusals.notFound("There is no such submission that you may see.");
    }
}
