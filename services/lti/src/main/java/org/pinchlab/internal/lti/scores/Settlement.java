package org.pinchlab.internal.lti.scores;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.lti.calls.CallFailure;
import org.pinchlab.internal.lti.platform.Platform;

/** Notes how a round of scores fared, and when each may be tried again. */
final class Settlement {
    /** The failure is null if the platform took it. */
    record Result(Outbox.Claim claim, @Nullable CallFailure failure) {
        boolean isPassing() {
            return failure != null && failure.isPassing() && !isLocked(failure);
        }

        /**
         * Whether the platform's error may be about this one score. Its first is taken for an outage. After that the score has its
         * own back-off, and must not make the others wait at each of its tries.
         */
        boolean isPoisoned() {
            return failure != null
                    && isPassing()
                    && claim.row().tries() > 0
                    && failure.status() >= 500
                    && failure.status() != 503
                    && failure.retryAfter().isZero();
        }

        @Nullable
        String problem() {
            if (failure == null) {
                return null;
            }
            return isLocked(failure)
                    ? "The platform did not save it. Moodle answers so when the grade or its column is locked."
                    : failure.getMessage();
        }
    }

    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

    /** A timestamp that is refused as too early comes right by itself, if the clocks differ by less than these take. */
    private static final int STALE_TRIES = 6;

    private Settlement() {}

    static Done settle(Handle handle, Platform platform, List<Result> results) {
        long now = Stored.now();
        results.forEach(result -> settle(handle, result, now));
        List<Result> telling =
                results.stream().filter(result -> !result.isPoisoned()).toList();
        if (!telling.isEmpty()) {
            pace(handle, platform, telling, now);
        }
        return Done.YES;
    }

    /** The whole platform rests after an outage, and for longer after each in a row. */
    private static void pace(Handle handle, Platform platform, List<Result> results, long now) {
        List<CallFailure> passing =
                results.stream().filter(Result::isPassing).map(Result::failure).toList();
        int failures = passing.isEmpty() ? 0 : Outbox.failures(handle, platform) + 1;
        Duration pause = passing.stream()
                .map(CallFailure::retryAfter)
                .reduce(backOff(failures, LONGEST_PAUSE), BinaryOperator.maxBy(Comparator.naturalOrder()));
        handle.execute("UPDATE lti_platform SET failures = ? WHERE id = ?", failures, platform.id());
        if (failures > 0) {
            handle.execute(
                    "UPDATE lti_platform SET paused_until = ? WHERE id = ? AND paused_until < ?",
                    Outbox.after(now, pause),
                    platform.id(),
                    Outbox.after(now, pause));
        }
    }

    private static void settle(Handle handle, Result result, long now) {
        Outbox.Claim claim = result.claim;
        Outbox.Row row = claim.row();
        CallFailure failure = result.failure;
        // Another node has the row if this one was away for longer than its lease.
        if (handle.execute(
                        "UPDATE lti_score SET busy_until = ?, problem = ?" + Outbox.ROW + " AND stamp = ?",
                        claim.stamp() + Outbox.SPACING,
                        result.problem(),
                        row.linkId(),
                        row.accountId(),
                        claim.stamp())
                == 0) {
            return;
        }
        handle.execute("UPDATE lti_link SET failed_at = ? WHERE id = ?", result.isPassing() ? now : 0, row.linkId());
        boolean noAttemptLeft =
                failure != null && claim.score().canvas() == null && says(failure, 422, "allowed attempts");
        if (failure == null || noAttemptLeft) {
            // Canvas takes a score beyond its limit of attempts if it is no new submission.
            handle.execute(
                    "UPDATE lti_score SET submitted_at = ?" + Outbox.ROW,
                    claim.submittedAt(),
                    row.linkId(),
                    row.accountId());
        }
        // Whatever has raised the serial has also left the row due, and may have changed where it goes.
        String unchanged = Outbox.ROW + " AND serial = ?";
        if (failure == null) {
            handle.execute(
                    "UPDATE lti_score SET state = ?, due_at = NULL, tries = 0, confirmed = TRUE" + unchanged,
                    claim.score().scoreGiven() == null ? ScoreState.NONE : ScoreState.SENT,
                    row.linkId(),
                    row.accountId(),
                    row.serial());
        } else if (result.isPassing() || noAttemptLeft || (isStale(failure) && row.tries() + 1 < STALE_TRIES)) {
            handle.execute(
                    "UPDATE lti_score SET due_at = ?, tries = tries + 1" + unchanged,
                    Outbox.after(now, backOff(row.tries() + 1, LONGEST_WAIT)),
                    row.linkId(),
                    row.accountId(),
                    row.serial());
        } else {
            handle.execute(
                    "UPDATE lti_score SET state = 'failed', due_at = NULL" + unchanged,
                    row.linkId(),
                    row.accountId(),
                    row.serial());
        }
    }

    /** Moodle says so with a 500 and an empty list. */
    private static boolean isLocked(CallFailure failure) {
        return failure.status() == 500 && failure.body().strip().equals("[]");
    }

    /** Canvas says so with a 400. */
    private static boolean isStale(CallFailure failure) {
        return failure.status() == 409 || says(failure, 400, "before last updated timestamp");
    }

    private static boolean says(CallFailure failure, int status, String words) {
        return failure.status() == status
                && String.valueOf(failure.getMessage()).contains(words);
    }

    /** A second after the first failure, and twice as long after each. */
    private static Duration backOff(int failures, Duration longest) {
        return Duration.ofSeconds(Math.min(longest.toSeconds(), (1L << Math.min(failures, 30)) / 2));
    }
}
