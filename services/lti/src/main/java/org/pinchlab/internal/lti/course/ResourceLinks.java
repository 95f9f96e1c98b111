package org.pinchlab.internal.lti.course;

import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.quantities.Words;

/** The platform's links that lead to an assignment, and the gradebook columns that go with them. */
public final class ResourceLinks {
    public record Change(Lookup.Within link, String assignment) {}

    record Row(
            String id,
            String title,
            String assignmentId,
            @Nullable String lineItem,
            @Nullable String named) {}

    private ResourceLinks() {}

    /** What was settled for it stands until the platform makes it name something else. */
    public static Optional<String> assignment(Handle handle, Connection connection, ResourceLink link) {
        return find(handle, connection, link)
                .filter(row -> Objects.equals(row.named, link.assignment()))
                .map(Row::assignmentId);
    }

    private static Optional<Row> find(Handle handle, Connection connection, ResourceLink link) {
        return handle.select("SELECT * FROM lti_link WHERE context_id = ? AND given_id = ?", connection.id(), link.id())
                .mapTo(Row.class)
                .findOne();
    }

    private static Row get(Handle handle, Lookup.Within link) {
        return handle.select(
                        "SELECT * FROM lti_link WHERE id = ? AND context_id IN (SELECT id FROM lti_context WHERE course_id = ?)",
                        link.id(),
                        link.parent())
                .mapTo(Row.class)
                .findOne()
                .orElseThrow(() -> Refusals.notFound("The course has no such link."));
    }

    public static void note(Handle handle, Connection connection, ResourceLink link, String assignment) {
        Row before = find(handle, connection, link).orElse(null);
        handle.execute(
                """
                INSERT INTO lti_link (id, context_id, given_id, title, assignment_id, line_item, named) VALUES (?, ?, ?, ?, ?, ?, ?)
                ON CONFLICT (context_id, given_id) DO UPDATE SET title = excluded.title, assignment_id = excluded.assignment_id,
                    line_item = COALESCE(excluded.line_item, lti_link.line_item), named = excluded.named
                """,
                Stored.randomText(8),
                connection.id(),
                link.id(),
                link.title(),
                assignment,
                link.lineItem(),
                link.assignment());
        Row after = find(handle, connection, link).orElseThrow();
        if (before == null
                || !before.assignmentId.equals(assignment)
                || !Objects.equals(before.lineItem, after.lineItem)) {
            sendAfresh(handle, after.id, assignment);
        }
    }

    public static Done change(Handle handle, Change change) {
        Row link = get(handle, change.link);
        if (!Sql.exists(
                handle,
                "SELECT 1 FROM assignment WHERE id = ? AND course_id = ?",
                change.assignment,
                change.link.parent())) {
            throw new InvalidInputException("assignment", "is not one of this course");
        }
        handle.execute("UPDATE lti_link SET assignment_id = ? WHERE id = ?", change.assignment, link.id);
        sendAfresh(handle, link.id, change.assignment);
        Audit.by(change.link.user(), change.link.parent())
                .in(change.assignment, null)
                .note(handle, "Sent its marks to " + Words.title(link.title) + ".");
        return Done.YES;
    }

    /** Marks that were earned before the column was known go too. */
    private static void sendAfresh(Handle handle, String link, String assignment) {
        handle.execute(
                "UPDATE lti_score SET assignment_id = ?, confirmed = FALSE, submitted_at = NULL WHERE link_id = ?",
                assignment,
                link);
        Unsent.where(handle, "link_id = ?", link);
        openScores(handle, "link.id = ?", link);
    }

    static void openScores(Handle handle, String condition, Object... arguments) {
        handle.execute("""
                INSERT INTO lti_score (link_id, account_id, context_id, assignment_id)
                SELECT link.id, member.account_id, link.context_id, link.assignment_id
                FROM lti_link link JOIN lti_member member ON member.context_id = link.context_id
                WHERE line_item IS NOT NULL AND role = 'student' AND %s ON CONFLICT DO NOTHING
                """.formatted(condition), arguments);
    }

    /** For one that the platform no longer has. Opening it again makes it anew. */
    public static Done forget(Handle handle, Lookup.Within lookup) {
        Row link = get(handle, lookup);
        handle.execute("DELETE FROM lti_link WHERE id = ?", link.id);
        Audit.by(lookup.user(), lookup.parent())
                .note(handle, "Stopped sending marks to " + Words.title(link.title) + ".");
        return Done.YES;
    }
}
