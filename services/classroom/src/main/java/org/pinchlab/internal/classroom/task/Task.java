package org.pinchlab.internal.classroom.task;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Progress;
import org.pinchlab.internal.grading.service.GradingVerticle;

/**
 * An exercise at the variant that one member of its course works on.
 *
 * @param assignment null in practice
 * @param handout null in practice, for the staff, and until the student has opened the exercise
 * @param answered what the student last had before them, if the assignment has moved on since
 */
public record Task(
        User user,
        Role role,
        String course,
        @Nullable Assignment assignment,
        String exercise,
        GradingVerticle.Variant variant,
        @Nullable Handout handout,
        GradingVerticle.@Nullable Page answered) {
    /** What a user asks to work on. Only practice has a choice of variant, and null there means the latest. */
    public record Ref(
            User user,
            @Nullable String assignment,
            String exercise,
            @Nullable Long variant) {}

    public String accountId() {
        return user.id();
    }

    /** The assignment's id, or empty text for practice. */
    public String scope() {
        return assignment == null ? "" : assignment.id();
    }

    public TaskId id() {
        return new TaskId(scope(), exercise, accountId());
    }

    public EditorHelp editorHelp() {
        return assignment == null ? EditorHelp.FINDINGS : assignment.set().editorHelp();
    }

    public Progress progress(Handle handle) {
        return Progress.of(handle, requireNonNull(assignment), exercise, accountId());
    }

    /** What this member is told about their answers now. */
    public Feedback feedback(Handle handle) {
        return isToldAll() ? Feedback.FULL : progress(handle).feedback(Stored.now());
    }

    /** Whether that does not depend on how far they have come. */
    public boolean isToldAll() {
        return assignment == null || role.isStaff() || assignment.set().feedback() == Feedback.FULL;
    }

    public @Nullable Integer attemptLimit() {
        return assignment == null || role.isStaff() ? null : assignment.rules().attemptLimit();
    }

    /** Whether grading failed because a corrected version cannot work the numbers that the student has. */
    public boolean isUnworkable(Throwable failure) {
        return variant.seen() != null
                && failure instanceof InvalidInputException invalid
                && !invalid.field().startsWith("answers");
    }

    public <T> Future<T> explain(Throwable failure) {
        return Future.failedFuture(
                isUnworkable(failure)
                        ? Refusals.conflict(
                                "This exercise has been corrected, and now has other numbers for you. No attempt was used.")
                        : failure);
    }

    /**
     * False if a regrade has changed the version or the givens since this task was read.
     *
     * @param versionHash that of the assignment now, and null if it no longer has the exercise
     * @param varyingOnly that of the handout now, and null if there is none
     */
    public boolean isCurrent(@Nullable String versionHash, @Nullable Boolean varyingOnly) {
        return assignment == null
                || (variant.version().hash().equals(versionHash)
                        && (handout == null
                                || Boolean.valueOf(handout.varyingOnly()).equals(varyingOnly)));
    }
}
