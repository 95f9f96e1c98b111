package org.pinchlab.internal.classroom.submission;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Hinted;
import org.pinchlab.internal.classroom.task.Handout;
import org.pinchlab.internal.classroom.task.HintUse;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;

/** The SQL for submissions. */
public final class SubmissionStore {
    private static final int HISTORY = 50;
    private static final String OF_TASK =
            "account_id = ? AND exercise_id = ? AND variant = ? AND COALESCE(assignment_id, '') = ?";

    private SubmissionStore() {}

    public static List<StoredSubmission> where(Handle handle, String condition, Object... arguments) {
        return handle.select("SELECT * FROM submission JOIN grade ON submission_id = id WHERE " + condition, arguments)
                .mapTo(StoredSubmission.class)
                .list();
    }

    /** It keeps the version and the numbers that the student had before them, whatever it was marked by. */
    static StoredSubmission insert(
            Handle handle, Task task, Submission.Request request, GradingVerticle.Marked marked, Admission.Turn turn) {
        Handout handout = task.handout();
        Hinted.Taken hints = HintUse.of(handle, task);
        Grade grade = marked.grade();
        StoredSubmission stored = new StoredSubmission(
                Stored.randomText(16),
                task.accountId(),
                request.task().assignment(),
                task.exercise(),
                handout == null ? task.variant().version().hash() : handout.shownHash(),
                task.variant().number(),
                handout == null ? marked.numbers() : handout.numbers(),
                Json.write(request.answers()),
                request.receivedAt(),
                turn.attempt(),
                turn.mend(),
                String.join(" ", StoredSubmission.unreadableIn(grade)),
                Json.write(hints),
                task.feedback(handle),
                grade.score(),
                Json.write(grade),
                task.variant().version().hash(),
                handout == null ? null : ifOther(marked.numbers(), handout.numbers()),
                isReadable(grade),
                Hinted.json(hints, marked));
        handle.createUpdate("""
                        INSERT INTO submission (id, account_id, assignment_id, exercise_id, version_hash, variant, numbers, answers,
                            idempotency_key, received_at, attempt, mend, unreadable, hints, feedback_level)
                        VALUES (:id, :accountId, :assignmentId, :exerciseId, :versionHash, :variant, :numbers, :answers,
                            :key, :receivedAt, :attempt, :mend, :unreadable, :hints, :feedbackLevel)
                        """)
                .bindMethods(stored)
                .bind("key", request.idempotencyKey())
                .execute();
        insertGrade(handle, stored, marked, stored.markedBy(), stored.hinted());
        if (task.assignment() != null && !task.role().isStaff()) {
            Uncounted.arrived(handle, stored);
        }
        return stored;
    }

    public static void replaceGrade(
            Handle handle,
            StoredSubmission stored,
            GradingVerticle.Marked marked,
            String version,
            @Nullable String hinted) {
        for (String table : List.of("named_mistake", "marked_part", "grade")) {
            handle.execute("DELETE FROM " + table + " WHERE submission_id = ?", stored.id());
        }
        insertGrade(handle, stored, marked, version, hinted);
        Uncounted.afresh(handle, "id = ?", stored.id());
    }

    private static void insertGrade(
            Handle handle,
            StoredSubmission stored,
            GradingVerticle.Marked marked,
            String version,
            @Nullable String hinted) {
        String id = stored.id();
        Grade grade = marked.grade();
        handle.execute(
                "INSERT INTO grade (submission_id, score, feedback, marked_by, marked_on, readable, hinted) VALUES (?, ?, ?, ?, ?, ?, ?)",
                id,
                grade.score(),
                Json.write(grade),
                version,
                ifOther(marked.numbers(), stored.numbers()),
                isReadable(grade),
                hinted);
        grade.parts().forEach((part, result) -> {
            if (result.verdict().costsAttempt()) {
                handle.execute(
                        "INSERT INTO marked_part (submission_id, part_id, verdict) VALUES (?, ?, ?)",
                        id,
                        part,
                        result.verdict());
                result.mistakes()
                        .forEach(mistake -> handle.execute(
                                "INSERT INTO named_mistake (submission_id, part_id, mistake_id) VALUES (?, ?, ?)",
                                id,
                                part,
                                mistake.id()));
            }
        });
    }

    private static @Nullable String ifOther(String markedOn, String seen) {
        return markedOn.equals(seen) ? null : markedOn;
    }

    public static boolean isReadable(Grade grade) {
        return grade.parts().values().stream().anyMatch(part -> part.verdict().costsAttempt());
    }

    /** Deletes the submissions of whole tasks, with their grades, the history of those and their tallies. */
    public static void delete(Handle handle, String condition, Object... arguments) {
        Uncounted.forget(handle, condition, arguments);
        for (String table : List.of("remark", "named_mistake", "marked_part", "grade")) {
            handle.execute(
                    "DELETE FROM %s WHERE submission_id IN (SELECT id FROM submission WHERE %s)"
                            .formatted(table, condition),
                    arguments);
        }
        handle.execute("DELETE FROM submission WHERE " + condition, arguments);
    }

    /** The submission that this request repeats. Other answers under a used key are refused: replaying would lose them. */
    static Optional<StoredSubmission> repeated(Handle handle, Task task, Submission.Request request) {
        String key = request.idempotencyKey();
        Optional<StoredSubmission> earlier = key == null
                ? Optional.empty()
                : where(handle, "account_id = ? AND idempotency_key = ?", task.accountId(), key).stream()
                        .findFirst();
        earlier.ifPresent(stored -> {
            boolean sameTask =
                    Objects.equals(stored.assignmentId(), request.task().assignment())
                            && stored.exerciseId().equals(task.exercise())
                            && stored.variant() == task.variant().number();
            if (!sameTask
                    || !Json.write(new TreeMap<>(stored.typed().typed()))
                            .equals(Json.write(new TreeMap<>(request.answers().typed())))) {
                throw new InvalidInputException(
                        "Idempotency-Key", "was already used for other answers. Send these under a new key");
            }
        });
        return earlier;
    }

    /** The one that was stored last, which among submissions sent at once need not be the last to arrive. */
    public static Optional<StoredSubmission> latestAttempt(
            Handle handle, String assignment, String exercise, String account) {
        return where(
                        handle,
                        "assignment_id = ? AND exercise_id = ? AND account_id = ? AND attempt IS NOT NULL ORDER BY attempt DESC, mend DESC LIMIT 1",
                        assignment,
                        exercise,
                        account)
                .stream()
                .findFirst();
    }

    /** The latest submissions on a task, newest first. */
    public static List<StoredSubmission> history(Handle handle, Task task) {
        return where(handle, OF_TASK + " ORDER BY received_at DESC LIMIT " + HISTORY, key(task));
    }

    /** For each part, how many of its answers were marked right or wrong. */
    public static Map<String, Integer> attemptsUsed(Handle handle, Task task) {
        return handle.select(
                        "SELECT part_id, COUNT(*) AS used FROM submission JOIN marked_part ON submission_id = id WHERE "
                                + OF_TASK + " GROUP BY part_id",
                        key(task))
                .map((row, context) -> Map.entry(row.getString("part_id"), row.getInt("used")))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** The parts that have been answered correctly in any submission. */
    public static Set<String> solved(Handle handle, Task task) {
        return handle.select(
                        "SELECT part_id FROM submission JOIN marked_part ON submission_id = id WHERE " + OF_TASK
                                + " AND verdict = 'correct'",
                        key(task))
                .mapTo(String.class)
                .set();
    }

    private static Object[] key(Task task) {
        return new Object[] {task.accountId(), task.exercise(), task.variant().number(), task.scope()};
    }
}
