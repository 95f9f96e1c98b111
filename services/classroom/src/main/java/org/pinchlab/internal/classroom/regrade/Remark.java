package org.pinchlab.internal.classroom.regrade;

import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.marks.Hinted;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;

/** What a regrade makes of one submission by the {@code version} with this hash: new marks, or else why it has none. */
record Remark(
        StoredSubmission stored,
        String version,
        GradingVerticle.@Nullable Marked marked,
        @Nullable String failure) {
    /** A later release may mark an answer otherwise. That is for a regrade with a preview to bring in. */
    Remark keepingMarks() {
        return marked == null || credits(marked.grade()).equals(credits(stored.grade()))
                ? this
                : new Remark(
                        stored, version, null, "Its mark would have changed, so it keeps its mark and its labels.");
    }

    private static List<Object> credits(Grade grade) {
        return List.of(
                grade.score(),
                grade.parts().values().stream()
                        .map(part -> Map.entry(part.verdict(), part.earned()))
                        .toList());
    }

    /** A preview only notes the change. */
    void store(Handle handle, Regrade regrade) {
        Double before = stored.readable() ? stored.score() : null;
        Double after = marked == null
                ? before
                : marked.grade().isReadable() ? Double.valueOf(marked.grade().score()) : null;
        String hinted =
                marked == null ? stored.hinted() : Hinted.json(Json.read(stored.hints(), Hinted.Taken.class), marked);
        handle.execute("DELETE FROM remark WHERE regrade_id = ? AND submission_id = ?", regrade.id(), stored.id());
        handle.execute(
                """
                INSERT INTO remark (regrade_id, submission_id, applied, before_score, before_hinted, before_feedback, after_score, after_hinted, failure)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
                """,
                regrade.id(),
                stored.id(),
                regrade.isApplied(),
                before,
                stored.hinted(),
                regrade.isApplied() ? stored.feedback() : null,
                after,
                hinted,
                failure);
        if (regrade.isApplied() && marked != null) {
            SubmissionStore.replaceGrade(handle, stored, marked, version, hinted);
        }
    }
}
