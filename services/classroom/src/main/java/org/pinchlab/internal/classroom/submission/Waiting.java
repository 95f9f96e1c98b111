package org.pinchlab.internal.classroom.submission;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Hinted;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.classroom.task.Tasks;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.quantities.Json;

/** A submission that came while nothing could mark it. With a {@code refusal}, it never will be marked. */
public record Waiting(
        String id,
        String accountId,
        String assignmentId,
        String exerciseId,
        Role role,
        String answers,
        @Nullable String idempotencyKey,
        long receivedAt,
        String hints,
        @Nullable Integer attemptLimit,
        @Nullable String refusal) {
    private static final String OF_TASK = "assignment_id = ? AND exercise_id = ? AND account_id = ?";
    /** Only a grader can tell whether the parts exist, so until then the size is all that bounds them. In characters. */
    private static final int LARGEST = 128 * 1024;

    private static final String NOTICE =
            "Your answers are stored with their time of arrival. Marking is unavailable just now, and they will be marked when it is back.";

    /** Ask for these before the marked ones: in the other order, one that is marked in between would be missed. */
    static List<Waiting> where(Handle handle, String condition, Object... arguments) {
        return handle.select("SELECT * FROM waiting WHERE " + condition, arguments)
                .mapTo(Waiting.class)
                .list();
    }

    /** Whether a student has one that meets the condition. */
    public static boolean byStudents(Handle handle, String condition, Object... arguments) {
        return Sql.exists(handle, "SELECT 1 FROM waiting WHERE role = 'student' AND " + condition, arguments);
    }

    /** How many are still to be marked. */
    public static int count(Handle handle, String condition, Object... arguments) {
        return Sql.number(handle, "SELECT COUNT(*) FROM waiting WHERE refusal IS NULL AND " + condition, arguments);
    }

    public static int count(Handle handle, Task task) {
        return count(handle, OF_TASK, task.scope(), task.exercise(), task.accountId());
    }

    /** A task's marked submissions together with its others, newest first, up to {@code most} of them. */
    public static List<Submission> among(
            Handle handle,
            Assignment assignment,
            String exercise,
            String account,
            int most,
            Supplier<List<Submission>> marked) {
        Map<String, Submission> all = new LinkedHashMap<>();
        where(handle, OF_TASK + " ORDER BY received_at DESC LIMIT " + most, assignment.id(), exercise, account)
                .forEach(each -> all.put(each.id, each.shown(assignment)));
        marked.get().forEach(each -> all.put(each.id(), each));
        return all.values().stream()
                .sorted(Comparator.comparing((Submission each) -> Instant.parse(each.receivedAt()))
                        .reversed())
                .limit(most)
                .toList();
    }

    static boolean fits(Answers answers) {
        return Json.write(answers).length() <= LARGEST;
    }

    static Waiting insert(Handle handle, Task task, Submission.Request request, Hinted.Taken hints) {
        Waiting waiting = new Waiting(
                Stored.newId(),
                task.accountId(),
                task.scope(),
                task.exercise(),
                task.role(),
                Json.write(request.answers()),
                request.idempotencyKey(),
                request.receivedAt(),
                Json.write(hints),
                task.attemptLimit(),
                null);
        handle.createUpdate("""
                INSERT INTO waiting VALUES (:id, :accountId, :assignmentId, :exerciseId, :role, :answers, :idempotencyKey,
                    :receivedAt, :hints, :attemptLimit, NULL)
                """).bindMethods(waiting).execute();
        return waiting;
    }

    /** It was let in when it came, so a deadline or a change of the members since then does not bear on it. */
    Task task(Handle handle) {
        return Tasks.assigned(handle, Administration.user(handle, accountId), role, assignmentId, exerciseId);
    }

    Answers typed() {
        return Json.read(answers, Answers.class);
    }

    void refuse(Handle handle, String cause) {
        handle.execute("UPDATE waiting SET refusal = ? WHERE id = ?", cause, id);
    }

    Submission shown(Assignment assignment) {
        Map<String, JsonNode> typed = typed().typed();
        Map<String, Grade.PartGrade> parts = new LinkedHashMap<>();
        if (refusal == null) {
            typed.forEach((part, answer) -> {
                if (!Answers.isBlank(answer)) {
                    parts.put(part, Feedback.received(null));
                }
            });
        }
        return new Submission(
                id,
                assignmentId,
                exerciseId,
                Stored.instant(receivedAt).toString(),
                typed,
                null,
                parts,
                null,
                assignment.rules().isLate(receivedAt),
                null,
                refusal == null ? true : null,
                refusal == null ? null : true,
                refusal == null
                        ? NOTICE
                        : "These answers are kept, but could not be marked and do not count. The cause: " + refusal);
    }
}
