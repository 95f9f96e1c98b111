package org.pinchlab.internal.classroom.regrade;

import java.util.List;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** One move of an assigned exercise to a version, with the marking again of every stored answer. */
record Regrade(
        String id,
        String assignmentId,
        String exerciseId,
        int fromVersion,
        int toVersion,
        Regrades.Givens givens,
        Regrades.State state,
        long startedAt,
        @Nullable Long appliedAt,
        @Nullable String comment,
        boolean labelsOnly) {
    /** What it has yet to mark. A submission that came after it was applied was marked by the new version already. */
    private static final String WAITING = """
            assignment_id = ? AND exercise_id = ?
            AND NOT EXISTS (SELECT 1 FROM remark WHERE regrade_id = ? AND remark.submission_id = submission.id AND applied = ?)
            AND (received_at <= ? OR marked_by <> (SELECT version_hash FROM publication WHERE exercise_id = ? AND number = ?))
            """;

    static List<Regrade> where(Handle handle, String condition, Object... arguments) {
        return handle.select("SELECT * FROM regrade WHERE " + condition, arguments)
                .mapTo(Regrade.class)
                .list();
    }

    static Regrade get(Handle handle, String id) {
        return where(handle, "id = ?", id).stream()
                .findFirst()
                .orElseThrow(() -> Refusals.notFound("This preview has been replaced by a newer one."));
    }

    boolean isApplied() {
        return appliedAt != null;
    }

    /** Givens that an earlier regrade corrected stay so, unless this one goes back to the version that was answered. */
    GradingVerticle.MarkRequest request(Handle handle, ExerciseVersion version, StoredSubmission stored) {
        boolean corrected = givens == Regrades.Givens.CORRECTED;
        boolean asAnswered = stored.versionHash().equals(version.hash());
        return new GradingVerticle.MarkRequest(
                new GradingVerticle.Variant(
                        version,
                        stored.variant(),
                        new SeenNumbers(
                                corrected || asAnswered ? stored.numbers() : stored.markedNumbers(), corrected)),
                stored.typed(),
                asAnswered
                        ? null
                        : new GradingVerticle.Page(Versions.byHash(handle, stored.versionHash()), stored.numbers()));
    }

    List<StoredSubmission> waiting(Handle handle, int most) {
        return SubmissionStore.where(handle, WAITING + " LIMIT " + most, waitingArguments());
    }

    int waitingCount(Handle handle) {
        return Sql.number(
                handle,
                "SELECT COUNT(*) FROM submission JOIN grade ON submission_id = id WHERE " + WAITING,
                waitingArguments());
    }

    private Object[] waitingArguments() {
        return new Object[] {
            assignmentId,
            exerciseId,
            id,
            isApplied(),
            Objects.requireNonNullElse(appliedAt, Long.MAX_VALUE),
            exerciseId,
            toVersion
        };
    }
}
