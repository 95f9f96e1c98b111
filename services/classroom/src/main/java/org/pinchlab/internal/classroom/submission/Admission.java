package org.pinchlab.internal.classroom.submission;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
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

    /** Why the task takes no submission at this time. Practice and the staff's trials have no deadline. */
    public static Optional<String> closedAt(Task task, long time) {
        Assignment assignment = task.assignment();
        if (assignment == null || task.role().isStaff()) {
            return Optional.empty();
        }
        Rules rules = assignment.rules();
        return rules.at(time) == Rules.State.CLOSED
                ? Optional.of(
                        "This assignment closed on " + assignment.clock().words(requireNonNull(rules.closesAt())) + ".")
                : Optional.empty();
    }

    private static String spent(int limit) {
        return limit == 1 ? "You have used your one attempt." : "You have used all " + limit + " attempts.";
    }

    /** Why no more can be sent. A submission that waits for a grader holds an attempt, since it may turn out to need one. */
    public static Optional<String> exhausted(@Nullable Integer limit, int used, int waiting, boolean mendable) {
        if (limit == null || used + waiting < limit || (waiting == 0 && mendable)) {
            return Optional.empty();
        }
        return Optional.of(waiting == 0 ? spent(limit) : "Your last attempt is stored, and is waiting to be marked.");
    }

    static void requireRoomToWait(Task task, Ledger.Entry entry) {
        exhausted(task.attemptLimit(), entry.used(), entry.waiting, entry.isMendable())
                .ifPresent(reason -> {
                    throw Refusals.forbidden(reason);
                });
    }

    /** Refuses one beyond the limit. */
    static Turn turn(Ledger.Entry entry, @Nullable Integer limit, Answers answers, Grade grade) {
        if (!grade.isReadable()) {
            return new Turn(null, 0);
        }
        if (entry.partlyUnreadable != null && mends(entry.partlyUnreadable, answers, grade)) {
            return new Turn(entry.last.attempt, entry.last.mend + 1);
        }
        if (limit != null && entry.used() >= limit) {
            throw Refusals.forbidden(spent(limit));
        }
        return new Turn(entry.used() + 1, 0);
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
