package org.pinchlab.internal.classroom.submission;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.classroom.task.Task;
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

    public static void replaceGrade(
            Handle handle,
            StoredSubmission stored,
            GradingVerticle.Marked marked,
            String version,
            @Nullable String hinted) {
        for (String table : List.of("named_mistake", "marked_part", "grade")) {
            handle.execute("DELETE FROM " + table + " WHERE submission_id = ?", stored.id());
        }
        NewRows rows = new NewRows(handle);
        rows.addGrade(
                stored.id(),
                marked.grade(),
                Json.write(marked.grade()),
                version,
                ifOther(marked.numbers(), stored.numbers()),
                hinted);
        rows.flush();
        Uncounted.afresh(handle, "id = ?", stored.id());
        Unsent.arrived(handle, List.of(stored));
    }

    static @Nullable String ifOther(String markedOn, String seen) {
        return markedOn.equals(seen) ? null : markedOn;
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
        handle.execute("DELETE FROM waiting WHERE " + condition, arguments);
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
    public static List<Submission> history(Handle handle, Task task, Feedback level) {
        Assignment assignment = task.assignment();
        Supplier<List<Submission>> marked =
                () -> where(handle, OF_TASK + " ORDER BY received_at DESC LIMIT " + HISTORY, key(task)).stream()
                        .map(stored -> stored.shown(assignment, level))
                        .toList();
        return assignment == null
                ? marked.get()
                : Waiting.among(handle, assignment, task.exercise(), task.accountId(), HISTORY, marked);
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
