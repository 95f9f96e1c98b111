package org.pinchlab.internal.classroom.submission;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Words;

/** How often the students of an assignment made each named mistake, most students first. */
public record MistakeCounts(List<Count> mistakes) {
    public record Count(String id, int students, int submissions) {}

    public static MistakeCounts of(Handle handle, Submission.Lookup assignment) {
        Role role = handle.select(
                        "SELECT role FROM assignment JOIN membership USING (course_id) WHERE id = ? AND account_id = ?",
                        assignment.id(),
                        assignment.user().id())
                .map((row, context) -> EnumNames.parse(Role.class, row.getString("role")))
                .findOne()
                .orElseThrow(() -> new RefusedException(
                        Refusal.Reason.NOT_FOUND,
                        "There is no assignment " + Words.quote(assignment.id()) + " in your courses."));
        if (!role.isStaff()) {
            throw new RefusedException(
                    Refusal.Reason.FORBIDDEN, "Only the course's staff may see the class's mistakes.");
        }
        return new MistakeCounts(handle.select("""
                        SELECT mistake_id, COUNT(DISTINCT submission.account_id) AS students, COUNT(DISTINCT submission.id) AS submissions
                        FROM submission
                        JOIN marked_part ON submission_id = submission.id
                        JOIN assignment ON assignment.id = assignment_id
                        JOIN membership ON membership.course_id = assignment.course_id AND membership.account_id = submission.account_id
                        WHERE assignment_id = ? AND role = 'student' AND mistake_id IS NOT NULL
                        GROUP BY mistake_id ORDER BY students DESC, submissions DESC, mistake_id
                        """, assignment.id())
                .map((row, context) ->
                        new Count(row.getString("mistake_id"), row.getInt("students"), row.getInt("submissions")))
                .list());
    }
}
