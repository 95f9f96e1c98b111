package org.pinchlab.internal.classroom.marks;

import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Extensions;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Member;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.classroom.submission.Waiting;
import org.pinchlab.internal.classroom.task.Handout;

/** All of one student's work on an assignment, and what the staff did about it. */
public record StudentRecord(
        Member student,
        String title,
        String timeZone,
        Assignment.Terms terms,
        Extensions.@Nullable Extension extension,
        List<Work> exercises,
        List<Audit.Entry> audit) {
    public record Work(
            String id,
            String title,
            double points,
            int attempts,
            @Nullable Mark mark,
            @Nullable String solutionSeenAt,
            List<Submission> submissions) {}

    public static StudentRecord of(Handle handle, Lookup.Within lookup) {
        String account = lookup.id();
        Assignment assignment = Assignment.get(handle, lookup.parent(), account);
        return new StudentRecord(
                Members.get(handle, assignment.courseId(), account),
                assignment.title(),
                assignment.timeZone(),
                assignment.terms(Stored.now()),
                Extensions.of(handle, assignment, account).orElse(null),
                assignment.items(handle).stream()
                        .map(item -> work(handle, assignment, item, account, progress -> Feedback.FULL))
                        .toList(),
                Audit.of(handle, assignment.courseId(), assignment.id(), account));
    }

    /** With as much of the marks as the reader may be {@code told}. */
    public static Work work(
            Handle handle,
            Assignment assignment,
            Assignment.Item item,
            String account,
            Function<Progress, Feedback> told) {
        Progress progress = Progress.of(handle, assignment, item.id(), account);
        Feedback feedback = told.apply(progress);
        Long seen = Handout.find(handle, assignment.id(), item.id(), account)
                .map(Handout::solutionSeenAt)
                .orElse(null);
        return new Work(
                item.id(),
                item.title(),
                item.points(),
                progress.used(),
                feedback == Feedback.NONE ? null : progress.mark().orElse(null),
                assignment.clock().iso(seen),
                Waiting.among(
                        handle,
                        assignment,
                        item.id(),
                        account,
                        Integer.MAX_VALUE,
                        () -> SubmissionStore.where(
                                        handle,
                                        "assignment_id = ? AND exercise_id = ? AND account_id = ? ORDER BY received_at DESC",
                                        assignment.id(),
                                        item.id(),
                                        account)
                                .stream()
                                .map(stored -> stored.shown(assignment, feedback))
                                .toList()));
    }
}
