package org.pinchlab.internal.classroom.marks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.db.ManyRows;
import org.pinchlab.internal.classroom.submission.StoredSubmission;

/**
 * Notes the marks that a learning platform may no longer have right. Each note is part of the transaction that calls for it, so
 * none is lost, and none is seen before the commit. A note too many costs no call.
 */
public final class Unsent {
    private static final String NOTE =
            "UPDATE lti_score SET serial = serial + 1, state = 'pending', due_at = 0, tries = 0 WHERE ";

    private static final ManyRows.Change ARRIVALS =
            new ManyRows.Change(NOTE + "(assignment_id, account_id) IN (SELECT column1, column2 FROM (%s) AS arrived)");

    private Unsent() {}

    /** For submissions that are new, or newly marked. */
    public static void arrived(Handle handle, List<StoredSubmission> submissions) {
        ARRIVALS.run(
                handle,
                submissions.stream()
                        .filter(stored -> stored.assignmentId() != null)
                        .map(stored -> new Object[] {requireNonNull(stored.assignmentId()), stored.accountId()})
                        .toList());
    }

    /** For a change of rules. One student's extension counts, since it can hold everyone's marks back. */
    public static void assignment(Handle handle, String assignment) {
        where(handle, "assignment_id = ?", assignment);
    }

    public static void course(Handle handle, String course) {
        where(handle, "assignment_id IN (SELECT id FROM assignment WHERE course_id = ?)", course);
    }

    public static void where(Handle handle, String condition, Object... arguments) {
        handle.execute(NOTE + condition, arguments);
    }
}
