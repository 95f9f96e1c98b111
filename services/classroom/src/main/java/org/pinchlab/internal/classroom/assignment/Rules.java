package org.pinchlab.internal.classroom.assignment;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.classroom.course.EditorHelp;

/**
 * How an assignment is handed in and counted. Times are in microseconds since 1970.
 *
 * @param lateCredit the share of its score that an attempt keeps between {@code dueAt} and {@code lateUntil}
 * @param hintCost the share of a part's points that each of its hints costs
 */
public record Rules(
        @Nullable Long opensAt,
        @Nullable Long dueAt,
        @Nullable Long lateUntil,
        @Nullable Double lateCredit,
        @Nullable Integer attemptLimit,
        Counts counts,
        double hintCost,
        Feedback feedback,
        Solutions solutions,
        ClosedPractice closesPractice,
        boolean closesLab,
        EditorHelp editorHelp) {
    public enum Counts {
        BEST,
        LAST
    }

    /** When a student's worked solution opens. The first two also open it on closing. */
    public enum Solutions {
        FULL_MARKS,
        /** At full marks, or with no attempt left. */
        FINISHED,
        CLOSED,
        WITHHELD,
        RELEASED
    }

    public enum ClosedPractice {
        NONE,
        /** The assignment's own, also before it opens. */
        EXERCISES,
        /** Those, and the rest of the course while it runs. */
        ALL
    }

    public enum State {
        UPCOMING,
        OPEN,
        LATE,
        CLOSED
    }

    /** Refuses rules that contradict each other. */
    Rules checked() {
        if (opensAt != null && dueAt != null && dueAt <= opensAt) {
            throw new InvalidInputException("dueAt", "must be after the assignment opens");
        }
        if (lateUntil != null && (dueAt == null || lateUntil <= dueAt)) {
            throw new InvalidInputException(
                    "lateUntil", dueAt == null ? "needs a due time" : "must be after the due time");
        }
        if ((lateUntil == null) != (lateCredit == null)) {
            throw new InvalidInputException(
                    lateUntil == null ? "lateUntil" : "lateCredit", "is missing. Late work needs an end and a credit");
        }
        if (feedback == Feedback.NONE && (solutions == Solutions.FULL_MARKS || solutions == Solutions.FINISHED)) {
            throw new InvalidInputException(
                    "solutions",
                    "would tell a student of full marks while feedback is held back. Open them on closing, or by hand");
        }
        return this;
    }

    /** The late period moves with the due time, and keeps its length on the clock. An extension never shortens anything. */
    Rules extended(@Nullable Long to, int extraAttempts, CourseClock clock) {
        long more = to == null || dueAt == null ? 0 : Math.max(0, to - dueAt);
        return new Rules(
                opensAt,
                dueAt == null ? null : dueAt + more,
                lateUntil == null || dueAt == null || more == 0
                        ? lateUntil
                        : Long.valueOf(Math.max(lateUntil, clock.after(dueAt + more, dueAt, lateUntil))),
                lateCredit,
                attemptLimit == null ? null : attemptLimit + extraAttempts,
                counts,
                hintCost,
                feedback,
                solutions,
                closesPractice,
                closesLab,
                editorHelp);
    }

    public @Nullable Long closesAt() {
        return lateUntil == null ? dueAt : lateUntil;
    }

    public State at(long time) {
        if (opensAt != null && time < opensAt) {
            return State.UPCOMING;
        }
        return !isLate(time) ? State.OPEN : lateUntil != null && time <= lateUntil ? State.LATE : State.CLOSED;
    }

    public boolean runsAt(long time) {
        return at(time) == State.OPEN || at(time) == State.LATE;
    }

    public boolean isLate(long time) {
        return dueAt != null && time > dueAt;
    }

    /** Work can lie after the close only if a deadline was brought forward, or an extension withdrawn. */
    public double creditAt(long time) {
        return !isLate(time) ? 1 : at(time) == State.LATE ? requireNonNull(lateCredit) : 0;
    }
}
