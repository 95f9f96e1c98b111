package org.pinchlab.internal.lti.scores;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Total;
import org.pinchlab.internal.lti.calls.PlatformClient;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;

/**
 * Takes scores from {@code lti_score}. A mark is worked out in the transaction that claims its row and
 * stamps it, and no other node may claim it meanwhile. So a later timestamp always goes with a later mark, and a platform refuses
 * any try that has been overtaken.
 */
final class Outbox {
    record Row(
            String linkId,
            String accountId,
            String assignmentId,
            long serial,
            int tries,
            long stamp,
            @Nullable Double given,
            @Nullable Double maximum,
            @Nullable Long submittedAt,
            boolean confirmed,
            String lineItem,
            String subject,
            Role role) {}

    record Claim(Row row, long stamp, Score score, @Nullable Long submittedAt) {}

    /** It has no claims if none of the rows that were due needed a call. */
    record Round(Platform platform, List<Claim> claims) {}

    /** A token and a score, twice over. After that, a node that has not reported is taken for dead. */
    private static final Duration LEASE =
            PlatformClient.TIME_LIMIT.multipliedBy(4).plusSeconds(5);

    /** Moodle compares timestamps in whole seconds, and refuses an equal one. */
    static final long SPACING = 1_000_000;

    private static final int AT_ONCE = 4;
    private static final int LOOKED_AT = 20;

    private static final String DUE = "due_at <= :now AND busy_until <= :now";

    private static final String LINKS_WITH_WORK = """
            FROM lti_link link JOIN lti_context context ON context.id = context_id JOIN lti_platform platform ON platform.id = platform_id
            WHERE paused_until <= :now AND EXISTS (SELECT 1 FROM lti_score WHERE link_id = link.id AND %s)
            """.formatted(DUE);

    static final String ROW = " WHERE link_id = ? AND account_id = ?";

    private Outbox() {}

    static List<String> platformsWithWork(Handle handle) {
        return handle.createQuery("SELECT DISTINCT platform_id " + LINKS_WITH_WORK)
                .bind("now", Stored.now())
                .mapTo(String.class)
                .list();
    }

    /** One link at a time, so that the writer never sorts a whole backlog. Those that failed go last, and hold up no other. */
    static Optional<Round> claim(Handle handle, String platform) {
        long now = Stored.now();
        return handle.createQuery("SELECT link.id " + LINKS_WITH_WORK
                        + " AND platform_id = :platform ORDER BY failed_at, random() LIMIT 1")
                .bind("now", now)
                .bind("platform", platform)
                .mapTo(String.class)
                .findOne()
                .flatMap(link -> claim(handle, Platforms.get(handle, platform), link, now));
    }

    private static Optional<Round> claim(Handle handle, Platform platform, String link, long now) {
        // One call finds out whether a platform is back.
        int most = failures(handle, platform) > 0 ? 1 : AT_ONCE;
        List<Row> due = handle.createQuery("""
                        SELECT score.*, line_item, subject, role
                        FROM (SELECT * FROM lti_score WHERE link_id = :link AND %s ORDER BY due_at, stamp LIMIT %d) AS score
                        JOIN lti_link link ON link.id = link_id JOIN lti_context context ON context.id = link.context_id
                        JOIN lti_user ON lti_user.account_id = score.account_id AND issuer = :issuer
                        JOIN membership ON membership.account_id = score.account_id AND membership.course_id = context.course_id
                        ORDER BY due_at, stamp
                        """.formatted(DUE, LOOKED_AT))
                .bind("now", now)
                .bind("link", link)
                .bind("issuer", platform.issuer())
                .mapTo(Row.class)
                .list();
        List<Claim> claims = new ArrayList<>();
        for (Row row : due) {
            if (claims.size() < most) {
                claim(handle, row, now).ifPresent(claims::add);
            }
        }
        return due.isEmpty() ? Optional.empty() : Optional.of(new Round(platform, claims));
    }

    private static Optional<Claim> claim(Handle handle, Row row, long now) {
        Total total = Total.of(handle, row.assignmentId, row.accountId, now);
        Double given = Score.given(total);
        Double maximum = given == null ? null : Score.rounded(total.points());
        boolean same = Objects.equals(given, row.given)
                && Objects.equals(maximum, row.maximum)
                && (total.submittedAt() == null
                        || given == null
                        || total.submittedAt().equals(row.submittedAt));
        if (row.role.isStaff() || (given == null && (row.stamp == 0 || (same && row.confirmed)))) {
            return rest(handle, row, ScoreState.NONE, null);
        }
        if (total.withheld()) {
            return rest(handle, row, ScoreState.WITHHELD, total.overAfter() == null ? null : total.overAfter() + 1);
        }
        if (same && row.confirmed) {
            return rest(handle, row, ScoreState.SENT, null);
        }
        long stamp = Math.max(now, row.stamp + SPACING);
        // From here on the platform may hold this or the last, until it says which.
        handle.execute(
                "UPDATE lti_score SET state = 'pending', stamp = ?, given = ?, maximum = ?, confirmed = FALSE, busy_until = ?"
                        + ROW,
                stamp,
                given,
                maximum,
                after(now, LEASE),
                row.linkId,
                row.accountId);
        return Optional.of(
                given == null
                        ? new Claim(row, stamp, Score.clearing(row.subject, stamp), null)
                        : new Claim(
                                row, stamp, Score.of(row.subject, total, stamp, row.submittedAt), total.submittedAt()));
    }

    private static Optional<Claim> rest(Handle handle, Row row, ScoreState state, @Nullable Long until) {
        handle.execute(
                "UPDATE lti_score SET state = ?, due_at = ?, problem = NULL" + ROW,
                state,
                until,
                row.linkId,
                row.accountId);
        return Optional.empty();
    }

    static int failures(Handle handle, Platform platform) {
        return Sql.number(handle, "SELECT COALESCE(MAX(failures), 0) FROM lti_platform WHERE id = ?", platform.id());
    }

    static long after(long time, Duration span) {
        return time + span.toNanos() / 1000;
    }
}
