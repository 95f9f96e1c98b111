package org.pinchlab.internal.lti.scores;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Total;
import org.pinchlab.internal.lti.calls.CallFailure;
import org.pinchlab.internal.lti.calls.PlatformClient;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;

/**
 * Takes scores from {@code lti_score} and notes how they fared. A mark is worked out in the transaction that claims its row and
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

    /** {@code any} is whether some row was due, even if none needed a call. */
    record Round(Platform platform, List<Claim> claims, boolean any) {}

    /** The failure is null if the platform took it. */
    record Result(Claim claim, @Nullable CallFailure failure) {}

    /** A token and a score, twice over. After that, a node that has not reported is taken for dead. */
    private static final Duration LEASE =
            PlatformClient.TIME_LIMIT.multipliedBy(4).plusSeconds(5);

    /** Moodle compares timestamps in whole seconds, and refuses an equal one. */
    private static final long SPACING = 1_000_000;

    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    /** A timestamp that is refused as too early comes right by itself, if the clocks differ by less than these take. */
    private static final int STALE_TRIES = 6;

    private static final int AT_ONCE = 4;
    private static final int LOOKED_AT = 20;

    private static final String DUE = """
            FROM lti_score score JOIN lti_context context ON context.id = score.context_id JOIN lti_platform platform ON platform.id = platform_id
            %s WHERE due_at <= :now AND busy_until <= :now AND paused_until <= :now
            """;

    private static final String ROW = " WHERE link_id = ? AND account_id = ?";

    private Outbox() {}

    static List<String> platformsWithWork(Handle handle) {
        return handle.createQuery("SELECT DISTINCT platform_id " + DUE.formatted(""))
                .bind("now", Stored.now())
                .mapTo(String.class)
                .list();
    }

    static Round claim(Handle handle, String platformId) {
        long now = Stored.now();
        Platform platform = Platforms.get(handle, platformId);
        // One call finds out whether a platform is back. Links take turns at it, so that a broken one holds up no
        // other.
        int most = failures(handle, platform) > 0 ? 1 : AT_ONCE;
        List<Row> due = handle.createQuery("SELECT score.*, line_item, subject, role " + DUE.formatted("""
                        JOIN lti_link link ON link.id = link_id
                        JOIN lti_user ON lti_user.account_id = score.account_id AND lti_user.issuer = platform.issuer
                        JOIN membership ON membership.account_id = score.account_id AND membership.course_id = context.course_id
                        """)
                        + " AND platform_id = :platform ORDER BY failed_at, due_at, stamp LIMIT " + LOOKED_AT)
                .bind("now", now)
                .bind("platform", platformId)
                .mapTo(Row.class)
                .list();
        List<Claim> claims = new ArrayList<>();
        for (Row row : due) {
            if (claims.size() < most) {
                claim(handle, row, now).ifPresent(claims::add);
            }
        }
        return new Round(platform, claims, !due.isEmpty());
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

    static Done settle(Handle handle, Platform platform, List<Result> results) {
        long now = Stored.now();
        results.forEach(result -> settle(handle, result, now));
        List<CallFailure> passing = results.stream()
                .map(Result::failure)
                .filter(failure -> failure != null && failure.isPassing())
                .toList();
        int failures = passing.isEmpty() ? 0 : failures(handle, platform) + 1;
        Duration pause = passing.stream()
                .map(CallFailure::retryAfter)
                .reduce(backOff(failures, LONGEST_PAUSE), BinaryOperator.maxBy(Comparator.naturalOrder()));
        handle.execute("UPDATE lti_platform SET failures = ? WHERE id = ?", failures, platform.id());
        if (failures > 0) {
            handle.execute(
                    "UPDATE lti_platform SET paused_until = ? WHERE id = ? AND paused_until < ?",
                    after(now, pause),
                    platform.id(),
                    after(now, pause));
        }
        return Done.YES;
    }

    private static void settle(Handle handle, Result result, long now) {
        Claim claim = result.claim;
        Row row = claim.row;
        CallFailure failure = result.failure;
        // Another node has the row if this one was away for longer than its lease.
        if (handle.execute(
                        "UPDATE lti_score SET busy_until = ?, problem = ?" + ROW + " AND stamp = ?",
                        claim.stamp + SPACING,
                        failure == null ? null : failure.getMessage(),
                        row.linkId,
                        row.accountId,
                        claim.stamp)
                == 0) {
            return;
        }
        handle.execute(
                "UPDATE lti_link SET failed_at = ? WHERE id = ?",
                failure != null && failure.isPassing() ? now : 0,
                row.linkId);
        boolean noAttemptLeft =
                failure != null && claim.score.canvas() == null && says(failure, 422, "allowed attempts");
        if (failure == null || noAttemptLeft) {
            // Canvas takes a score beyond its limit of attempts if it is no new submission.
            handle.execute("UPDATE lti_score SET submitted_at = ?" + ROW, claim.submittedAt, row.linkId, row.accountId);
        }
        // Whatever has raised the serial has also left the row due, and may have changed where it goes.
        String unchanged = ROW + " AND serial = ?";
        if (failure == null) {
            handle.execute(
                    "UPDATE lti_score SET state = ?, due_at = NULL, tries = 0, confirmed = TRUE" + unchanged,
                    claim.score.scoreGiven() == null ? ScoreState.NONE : ScoreState.SENT,
                    row.linkId,
                    row.accountId,
                    row.serial);
        } else if (failure.isPassing() || noAttemptLeft || (isStale(failure) && row.tries + 1 < STALE_TRIES)) {
            handle.execute(
                    "UPDATE lti_score SET due_at = ?, tries = tries + 1" + unchanged,
                    after(now, backOff(row.tries + 1, LONGEST_WAIT)),
                    row.linkId,
                    row.accountId,
                    row.serial);
        } else {
            handle.execute(
                    "UPDATE lti_score SET state = 'failed', due_at = NULL" + unchanged,
                    row.linkId,
                    row.accountId,
                    row.serial);
        }
    }

    /** Canvas says so with a 400. */
    private static boolean isStale(CallFailure failure) {
        return failure.status() == 409 || says(failure, 400, "before last updated timestamp");
    }

    private static boolean says(CallFailure failure, int status, String words) {
        return failure.status() == status
                && String.valueOf(failure.getMessage()).contains(words);
    }

    private static int failures(Handle handle, Platform platform) {
        return Sql.number(handle, "SELECT COALESCE(MAX(failures), 0) FROM lti_platform WHERE id = ?", platform.id());
    }

    /** A second after the first failure, and twice as long after each. */
    private static Duration backOff(int failures, Duration longest) {
        return Duration.ofSeconds(Math.min(longest.toSeconds(), (1L << Math.min(failures, 30)) / 2));
    }

    private static long after(long time, Duration span) {
        return time + span.toNanos() / 1000;
    }
}
