package org.pinchlab.internal.classroom.marks;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.classroom.submission.SubmissionStore;

/**
 * How far one member has come with one exercise of an assignment, and what they may therefore be told.
 *
 * @param latest the last submission that was an attempt, or a mend of one
 */
public record Progress(
        Assignment assignment,
        List<Attempt> attempts,
        @Nullable StoredSubmission latest,
        Overrides.@Nullable Decision override) {
    public static Progress of(Handle handle, Assignment assignment, String exercise, String account) {
        return new Progress(
                assignment,
                handle.select(Attempt.OF_EXERCISE + " AND account_id = ?", assignment.id(), exercise, account)
                        .mapTo(Attempt.class)
                        .list(),
                SubmissionStore.latestAttempt(handle, assignment.id(), exercise, account)
                        .orElse(null),
                Overrides.find(handle, assignment.id(), exercise, account).orElse(null));
    }

    public int used() {
        return latest == null ? 0 : Objects.requireNonNull(latest.attempt());
    }

    /** The parts that could not be read in the latest attempt. */
    public List<String> mendable() {
        return latest == null ? List.of() : latest.mendable();
    }

    public Optional<Mark> mark() {
        return Mark.of(assignment.rules(), attempts, override);
    }

    public Optional<Double> bestScore() {
        return attempts.stream().map(Attempt::score).max(Comparator.naturalOrder());
    }

    /** An unreadable answer can still be mended, so the key must wait for that. */
    public boolean isSpent() {
        Integer limit = assignment.rules().attemptLimit();
        return limit != null && used() >= limit && mendable().isEmpty();
    }

    public boolean isSolutionOpen(long now) {
        boolean fullMarks = bestScore().orElse(0.0) >= 1;
        return switch (assignment.set().solutions()) {
            case FULL_MARKS -> fullMarks || assignment.isOver(now);
            case FINISHED -> fullMarks || isSpent() || assignment.isOver(now);
            case CLOSED -> assignment.isOver(now);
            case WITHHELD -> false;
            case RELEASED -> true;
        };
    }

    /** What a student is told now. */
    public Feedback feedback(long now) {
        return isSolutionOpen(now) ? Feedback.FULL : assignment.set().feedback();
    }
}
