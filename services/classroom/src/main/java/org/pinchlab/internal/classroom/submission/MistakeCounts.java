package org.pinchlab.internal.classroom.submission;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Lookup;

/** How often the students of an assignment made each named mistake, most students first. */
public record MistakeCounts(List<Count> mistakes) {
    public record Count(String id, int students, int submissions) {}

    public static MistakeCounts of(Handle handle, Lookup assignment) {
        return new MistakeCounts(handle.select("""
                        SELECT mistake_id, COUNT(DISTINCT submission.account_id) AS students, COUNT(DISTINCT submission.id) AS submissions
                        FROM submission
                        JOIN named_mistake ON submission_id = submission.id
                        JOIN assignment ON assignment.id = assignment_id
                        JOIN membership ON membership.course_id = assignment.course_id AND membership.account_id = submission.account_id
                        WHERE assignment_id = ? AND role = 'student'
                        GROUP BY mistake_id ORDER BY students DESC, submissions DESC, mistake_id
                        """, assignment.id())
                .map((row, context) ->
                        new Count(row.getString("mistake_id"), row.getInt("students"), row.getInt("submissions")))
                .list());
    }
}
