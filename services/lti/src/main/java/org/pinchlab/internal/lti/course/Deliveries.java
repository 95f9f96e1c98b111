package org.pinchlab.internal.lti.course;

import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Member;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.lti.platform.Platforms;
import org.pinchlab.internal.lti.scores.ScoreState;
import org.pinchlab.internal.quantities.EnumNames;

/**
 * What the staff see of a course's connections: where its marks go, and which have not arrived.
 *
 * @param undelivered the first of those that are pending or have failed, the failed ones first
 * @param unconnected the students who have come from none of the platform's courses, and whose marks therefore go nowhere
 */
public record Deliveries(List<Connected> connections, List<Undelivered> undelivered, List<Member> unconnected) {
    /** {@code roster} is whether the platform offers it. */
    public record Connected(
            String id,
            String platform,
            String title,
            boolean roster,
            @Nullable String syncedAt,
            List<Link> links) {}

    /** {@code graded} is whether it has a column in the platform's gradebook. The counts are of students. */
    public record Link(
            String id,
            String title,
            String assignment,
            String assignmentTitle,
            boolean graded,
            int sent,
            int pending,
            int withheld,
            int failed) {}

    public record Undelivered(
            String student,
            String name,
            String assignment,
            String link,
            ScoreState state,
            @Nullable String problem,
            @Nullable String nextTry) {}

    /** With {@code all}, also the marks that the platform has taken already. */
    public record Retry(User user, String course, boolean all) {}

    private static final int LISTED = 200;
    private static final String OF_COURSE = "context_id IN (SELECT id FROM lti_context WHERE course_id = ?)";

    public static Deliveries of(Handle handle, Lookup lookup) {
        String course = lookup.id();
        CourseClock clock = Courses.clock(handle, course);
        List<Connection> connections = Connection.where(handle, "course_id = ?", course);
        Set<String> connected = handle.select(
                        "SELECT account_id FROM lti_member WHERE role = 'student' AND " + OF_COURSE, course)
                .mapTo(String.class)
                .set();
        return new Deliveries(
                connections.stream()
                        .map(each -> new Connected(
                                each.id(),
                                Platforms.get(handle, each.platformId()).name(),
                                each.title(),
                                each.membersUrl() != null,
                                clock.iso(each.syncedAt()),
                                links(handle, each)))
                        .toList(),
                undelivered(handle, course, clock),
                connections.isEmpty()
                        ? List.of()
                        : Members.students(handle, course).stream()
                                .filter(member -> !connected.contains(member.id()))
                                .toList());
    }

    private static List<Link> links(Handle handle, Connection connection) {
        return handle.select("""
                SELECT link.id, link.title, assignment.id AS assignment, assignment.title AS assignment_title, line_item IS NOT NULL AS graded,
                    COUNT(*) FILTER (WHERE state = 'sent') AS sent, COUNT(*) FILTER (WHERE state = 'pending') AS pending,
                    COUNT(*) FILTER (WHERE state = 'withheld') AS withheld, COUNT(*) FILTER (WHERE state = 'failed') AS failed
                FROM lti_link link JOIN assignment ON assignment.id = link.assignment_id LEFT JOIN lti_score ON link_id = link.id
                WHERE link.context_id = ? GROUP BY link.id, assignment.id ORDER BY position, link.title, link.id
                """, connection.id()).mapTo(Link.class).list();
    }

    private static List<Undelivered> undelivered(Handle handle, String course, CourseClock clock) {
        long now = Stored.now();
        return handle.select("""
                        SELECT account_id, account.name, score.assignment_id, link.title, state, problem, due_at, paused_until
                        FROM lti_context context JOIN lti_platform platform ON platform.id = platform_id
                        JOIN lti_link link ON link.context_id = context.id JOIN lti_score score ON link_id = link.id JOIN account ON account.id = account_id
                        WHERE course_id = ? AND state IN ('pending', 'failed') ORDER BY state, problem IS NULL, account.name, link.title LIMIT ?
                        """, course, LISTED)
                .map((row, context) -> {
                    ScoreState state = EnumNames.parse(ScoreState.class, row.getString("state"));
                    long next = Math.max(row.getLong("due_at"), row.getLong("paused_until"));
                    return new Undelivered(
                            row.getString("account_id"),
                            row.getString("name"),
                            row.getString("assignment_id"),
                            row.getString("title"),
                            state,
                            row.getString("problem"),
                            state == ScoreState.PENDING && next > now ? clock.iso(next) : null);
                })
                .list();
    }

    public static Done retry(Handle handle, Retry retry) {
        if (retry.all) {
            handle.execute("UPDATE lti_score SET confirmed = FALSE WHERE " + OF_COURSE, retry.course);
            Audit.by(retry.user, retry.course).note(handle, "Sent every mark to the learning platform again.");
        }
        Unsent.where(handle, "(? OR state IN ('pending', 'failed')) AND " + OF_COURSE, retry.all, retry.course);
        handle.execute(
                "UPDATE lti_platform SET paused_until = 0 WHERE id IN (SELECT platform_id FROM lti_context WHERE course_id = ?)",
                retry.course);
        return Done.YES;
    }
}
