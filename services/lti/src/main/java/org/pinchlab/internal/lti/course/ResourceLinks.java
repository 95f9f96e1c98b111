package org.pinchlab.internal.lti.course;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.quantities.Words;

/** The platform's links that lead to an assignment, and the gradebook columns that go with them. */
public final class ResourceLinks {
    record Row(String id, String assignmentId, @Nullable String lineItem) {}

    private ResourceLinks() {}

    public static Optional<String> assignment(Handle handle, Connection connection, String givenId) {
        return find(handle, connection, givenId).map(Row::assignmentId);
    }

    private static Optional<Row> find(Handle handle, Connection connection, String givenId) {
        return handle.select("SELECT * FROM lti_link WHERE context_id = ? AND given_id = ?", connection.id(), givenId)
                .mapTo(Row.class)
                .findOne();
    }

    /** Marks that were earned before the column was known are then sent too. */
    public static void note(
            Handle handle,
            Connection connection,
            String givenId,
            String title,
            String assignment,
            @Nullable String lineItem) {
        Optional<Row> before = find(handle, connection, givenId);
        handle.execute("""
                INSERT INTO lti_link VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (context_id, given_id) DO UPDATE
                SET title = excluded.title, assignment_id = excluded.assignment_id, line_item = COALESCE(excluded.line_item, lti_link.line_item)
                """, Stored.randomText(8), connection.id(), givenId, title, assignment, lineItem);
        Row link = find(handle, connection, givenId).orElseThrow();
        if (!before.equals(Optional.of(link))) {
            handle.execute(
                    "UPDATE lti_score SET assignment_id = ?, confirmed = FALSE, submitted_at = NULL WHERE link_id = ?",
                    assignment,
                    link.id);
            Unsent.where(handle, "link_id = ?", link.id);
            openScores(handle, "link.id = ?", link.id);
        }
    }

    static void openScores(Handle handle, String condition, Object... arguments) {
        handle.execute("""
                INSERT INTO lti_score (link_id, account_id, context_id, assignment_id)
                SELECT link.id, member.account_id, link.context_id, link.assignment_id
                FROM lti_link link JOIN lti_member member ON member.context_id = link.context_id
                WHERE line_item IS NOT NULL AND role = 'student' AND %s ON CONFLICT DO NOTHING
                """.formatted(condition), arguments);
    }

    /** For one that the platform no longer has, or that was given the wrong assignment. Opening it again makes it anew. */
    public static Done forget(Handle handle, Lookup.Within link) {
        String ofCourse =
                " FROM lti_link WHERE id = ? AND context_id IN (SELECT id FROM lti_context WHERE course_id = ?)";
        String title = handle.select("SELECT title" + ofCourse, link.id(), link.parent())
                .mapTo(String.class)
                .findOne()
                .orElseThrow(() -> Refusals.notFound("The course has no such link."));
        handle.execute("DELETE" + ofCourse, link.id(), link.parent());
        Audit.by(link.user(), link.parent()).note(handle, "Stopped sending marks to " + Words.title(title) + ".", "");
        return Done.YES;
    }
}
