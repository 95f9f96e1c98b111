package org.pinchlab.internal.classroom.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.db.ManyRows;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.grading.Grade;

/** The rows of new submissions and grades, gathered so that a whole group takes one statement for each table. */
final class NewRows {
    private static final ManyRows.Change SUBMISSIONS = new ManyRows.Change("""
            INSERT INTO submission (id, account_id, assignment_id, exercise_id, version_hash, variant, numbers, answers,
                idempotency_key, received_at, attempt, mend, unreadable, hints, feedback_level) %s""");
    private static final ManyRows.Change GRADES = new ManyRows.Change(
            "INSERT INTO grade (submission_id, score, feedback, marked_by, marked_on, readable, hinted) %s");
    private static final ManyRows.Change PARTS =
            new ManyRows.Change("INSERT INTO marked_part (submission_id, part_id, verdict) %s");
    /** The server never reads these. Tests and benchmarks count them, to check the tallies. */
    private static final ManyRows.Change MISTAKES =
            new ManyRows.Change("INSERT INTO named_mistake (submission_id, part_id, mistake_id) %s");

    private final Handle handle;
    private final List<Object[]> submissions = new ArrayList<>();
    private final List<Object[]> grades = new ArrayList<>();
    private final List<Object[]> parts = new ArrayList<>();
    private final List<Object[]> mistakes = new ArrayList<>();
    private final List<StoredSubmission> toCount = new ArrayList<>();

    NewRows(Handle handle) {
        this.handle = handle;
    }

    /** {@code counted} is whether analytics is to count it. */
    void add(StoredSubmission stored, Grade grade, @Nullable String key, boolean counted) {
        submissions.add(new @Nullable Object[] {
            stored.id(),
            stored.accountId(),
            stored.assignmentId(),
            stored.exerciseId(),
            stored.versionHash(),
            stored.variant(),
            stored.numbers(),
            stored.answers(),
            key,
            stored.receivedAt(),
            stored.attempt(),
            stored.mend(),
            stored.unreadable(),
            stored.hints(),
            stored.feedbackLevel()
        });
        addGrade(stored.id(), grade, stored.feedback(), stored.markedBy(), stored.markedOn(), stored.hinted());
        if (counted) {
            toCount.add(stored);
        }
    }

    /** {@code feedback} is the grade as JSON. */
    void addGrade(
            String id,
            Grade grade,
            String feedback,
            String markedBy,
            @Nullable String markedOn,
            @Nullable String hinted) {
        grades.add(
                new @Nullable Object[] {id, grade.score(), feedback, markedBy, markedOn, grade.isReadable(), hinted});
        grade.parts().forEach((part, result) -> {
            if (result.verdict().costsAttempt()) {
                parts.add(new Object[] {id, part, result.verdict()});
                result.mistakes().forEach(mistake -> mistakes.add(new Object[] {id, part, mistake.id()}));
            }
        });
    }

    /** Must come before any query that is to see them. */
    void flush() {
        SUBMISSIONS.run(handle, submissions);
        GRADES.run(handle, grades);
        PARTS.run(handle, parts);
        MISTAKES.run(handle, mistakes);
        Uncounted.arrived(handle, toCount);
        Unsent.arrived(handle, toCount);
        Stream.of(submissions, grades, parts, mistakes, toCount).forEach(List::clear);
    }
}
