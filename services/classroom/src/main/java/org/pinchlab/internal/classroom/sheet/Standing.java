package org.pinchlab.internal.classroom.sheet;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.marks.Mark;
import org.pinchlab.internal.classroom.marks.Progress;
import org.pinchlab.internal.classroom.submission.Admission;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.classroom.submission.Waiting;
import org.pinchlab.internal.classroom.task.Task;

/**
 * Where a member stands with an assigned exercise.
 *
 * @param closed why no more can be sent, if so
 * @param mendable the unreadable parts that can be sent again at no cost
 * @param corrected whether the exercise has had a new version since their last attempt
 */
public record Standing(
        String title,
        String timeZone,
        Assignment.Terms terms,
        double points,
        int attempts,
        @Nullable Mark mark,
        @Nullable String closed,
        List<String> mendable,
        boolean corrected) {
    static Standing of(Handle handle, Task task, Feedback feedback) {
        long now = Stored.now();
        int waiting = Waiting.count(handle, task);
        Progress progress = task.progress(handle);
        Assignment assignment = progress.assignment();
        String closed = Admission.closedAt(task, now)
                .or(() -> Admission.exhausted(
                        task.attemptLimit(),
                        progress.used(),
                        waiting,
                        !progress.mendable().isEmpty()))
                .orElse(null);
        StoredSubmission latest = progress.latest();
        return new Standing(
                assignment.title(),
                assignment.timeZone(),
                assignment.terms(now),
                assignment.item(handle, task.exercise()).points(),
                progress.used(),
                feedback == Feedback.NONE ? null : progress.mark().orElse(null),
                closed,
                progress.mendable(),
                latest != null
                        && Versions.differ(
                                handle,
                                task.exercise(),
                                latest.versionHash(),
                                task.variant().version().hash()));
    }
}
