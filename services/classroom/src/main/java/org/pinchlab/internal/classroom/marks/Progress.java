package org.pinchlab.internal.classroom.marks;

import java.util.Comparator;
import java.util.List;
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
 * @param mendable the parts that could not be read in the latest attempt
 */
public record Progress(
        Assignment assignment,
        List<Attempt> attempts,
        int used,
        List<String> mendable,
        Overrides.@Nullable Decision override) {
    public static Progress of(Handle handle, Assignment assignment, String exercise, String account) {
        Optional<StoredSubmission> latest = SubmissionStore.latestAttempt(handle, assignment.id(), exercise, account);
        return new Progress(
                assignment,
                handle.select(Attempt.OF_EXERCISE + " AND account_id = ?", assignment.id(), exercise, account)
                        .mapTo(Attempt.class)
                        .list(),
                latest.map(StoredSubmission::attempt).orElse(0),
                latest.map(StoredSubmission::mendable).orElse(List.of()),
                Overrides.find(handle, assignment.id(), exercise, account).orElse(null));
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
        return limit != null && used >= limit && mendable.isEmpty();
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
