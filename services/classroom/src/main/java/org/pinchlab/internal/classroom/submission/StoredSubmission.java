package org.pinchlab.internal.classroom.submission;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Attempt;
import org.pinchlab.internal.classroom.task.TaskId;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;

/** A submission's row with that of its present grade. {@code answers}, {@code hints}, {@code feedback} and {@code hinted} are JSON. */
public record StoredSubmission(
        String id,
        String accountId,
        @Nullable String assignmentId,
        String exerciseId,
        String versionHash,
        long variant,
        String numbers,
        String answers,
        long receivedAt,
        @Nullable Integer attempt,
        int mend,
        String unreadable,
        String hints,
        Feedback feedbackLevel,
        double score,
        String feedback,
        String markedBy,
        @Nullable String markedOn,
        boolean readable,
        @Nullable String hinted) {
    public TaskId task() {
        return new TaskId(Objects.requireNonNullElse(assignmentId, ""), exerciseId, accountId);
    }

    public Answers typed() {
        return Json.read(answers, Answers.class);
    }

    public Grade grade() {
        return Json.read(feedback, Grade.class);
    }

    public String markedNumbers() {
        return markedOn == null ? numbers : markedOn;
    }

    /** The request that its present mark came from. {@code versions} finds one by its hash. */
    public GradingVerticle.MarkRequest asMarked(Function<String, ExerciseVersion> versions) {
        boolean asAnswered = markedBy.equals(versionHash);
        return new GradingVerticle.MarkRequest(
                new GradingVerticle.Variant(versions.apply(markedBy), variant, new SeenNumbers(markedNumbers(), false)),
                typed(),
                asAnswered ? null : new GradingVerticle.Page(versions.apply(versionHash), numbers));
    }

    /** An answer that only a regrade has made unreadable was judged once, and gives no free try. */
    public List<String> mendable() {
        return unreadable.isEmpty()
                ? List.of()
                : grade().unreadable().stream()
                        .filter(List.of(unreadable.split(" ", -1))::contains)
                        .toList();
    }

    /** {@code assignment} is as it applies to the submission's student. */
    public Submission shown(@Nullable Assignment assignment, Feedback level) {
        return shown(assignment, level, typed(), grade());
    }

    /** The same, for a caller who has its JSON read already. */
    Submission shown(@Nullable Assignment assignment, Feedback level, Answers typed, Grade grade) {
        Rules rules = assignment == null ? null : assignment.rules();
        return new Submission(
                id,
                assignmentId,
                exerciseId,
                Stored.instant(receivedAt).toString(),
                typed.typed(),
                level.shown(score),
                level.shown(grade.parts()),
                attempt,
                rules != null && rules.isLate(receivedAt),
                rules == null || !readable
                        ? null
                        : level.shown(new Attempt(id, accountId, attempt, receivedAt, score, hinted).counted(rules)),
                null,
                null,
                null);
    }
}
