package org.pinchlab.internal.classroom.submission;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.quantities.Json;

/** Whether an assignment takes a submission, and as which attempt. */
public final class Admission {
    /** {@code attempt} is null where none is used. {@code mend} counts the submissions since the attempt's first. */
    record Turn(@Nullable Integer attempt, int mend) {}

    /** In a table that is sent as JSON text, an escape could hide the mark. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[0-9][.,][0-9]{3}(?![0-9])|\\\\");

    private Admission() {}

    public static Optional<String> closedAt(Assignment assignment, long time) {
        Rules rules = assignment.rules();
        return rules.at(time) == Rules.State.CLOSED
                ? Optional.of(
                        "This assignment closed on " + assignment.clock().words(requireNonNull(rules.closesAt())) + ".")
                : Optional.empty();
    }

    public static String spent(Assignment assignment) {
        int limit = requireNonNull(assignment.rules().attemptLimit());
        return limit == 1 ? "You have used your one attempt." : "You have used all " + limit + " attempts.";
    }

    /** Refuses one beyond the limit. Only the writer may ask, since it alone sees every earlier attempt. */
    static Turn turn(Handle handle, Task task, Answers answers, Grade grade) {
        Assignment assignment = task.assignment();
        if (assignment == null || !SubmissionStore.isReadable(grade)) {
            return new Turn(null, 0);
        }
        Optional<StoredSubmission> latest =
                SubmissionStore.latestAttempt(handle, assignment.id(), task.exercise(), task.accountId());
        if (latest.isPresent() && mends(latest.get(), answers, grade)) {
            return new Turn(latest.get().attempt(), latest.get().mend() + 1);
        }
        int attempt = latest.map(StoredSubmission::attempt).orElse(0) + 1;
        Integer limit = task.role().isStaff() ? null : assignment.rules().attemptLimit();
        if (limit != null && attempt > limit) {
            throw Refusals.forbidden(spent(assignment));
        }
        return new Turn(attempt, 0);
    }

    /** An unreadable answer costs no attempt, so it may be sent again as long as nothing else changes. */
    private static boolean mends(StoredSubmission latest, Answers answers, Grade grade) {
        List<String> unreadable = latest.mendable();
        if (unreadable.isEmpty()) {
            return false;
        }
        Answers before = latest.typed();
        Map<String, Grade.PartGrade> judged = latest.grade().parts();
        return grade.parts().entrySet().stream()
                .filter(part -> !unreadable.contains(part.getKey()))
                .allMatch(part -> {
                    Grade.PartGrade was = judged.get(part.getKey());
                    Grade.PartGrade is = part.getValue();
                    if (was == null || !was.verdict().costsAttempt()) {
                        return is.verdict() == Verdict.UNANSWERED;
                    }
                    // Under another number format the same text can be another answer.
                    return Json.write(before.typed().getOrDefault(part.getKey(), NullNode.instance))
                                    .equals(Json.write(answers.typed().getOrDefault(part.getKey(), NullNode.instance)))
                            && (before.format() == answers.format()
                                    || readsAlike(before.typed().get(part.getKey())));
                });
    }

    /** Whether no number in it has the one mark and three digits that a number format decides. */
    private static boolean readsAlike(@Nullable JsonNode answer) {
        return answer == null
                || (answer.isTextual()
                        ? !AMBIGUOUS.matcher(answer.textValue()).find()
                        : answer.valueStream().allMatch(Admission::readsAlike));
    }
}
