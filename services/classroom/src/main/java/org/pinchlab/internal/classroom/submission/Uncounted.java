package org.pinchlab.internal.classroom.submission;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Topic;
import org.pinchlab.internal.classroom.db.ManyRows;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.classroom.task.TaskId;

/**
 * Notes the tasks that analytics must count again. Each note is part of the transaction that calls for it, so none is lost with
 * an event or a process.
 */
public final class Uncounted {
    public record Graded(String assignment, String exercise) {}

    /** Only saves waiting for the next look at the database. */
    public static final Topic<Graded> GRADED = new Topic<>("submission.graded", Graded.class);

    private static final String TASK = "assignment_id, exercise_id, account_id";

    private static final ManyRows.Change ARRIVALS = new ManyRows.Change(
            "INSERT INTO uncounted %s ON CONFLICT (" + TASK + ") DO UPDATE SET arrivals = uncounted.arrivals + 1");

    private Uncounted() {}

    static void announce(Bus bus, Task task) {
        if (task.assignment() != null) {
            bus.publish(GRADED, new Graded(task.scope(), task.exercise()));
        }
    }

    /** New submissions, which can be added to what has been counted. */
    static void arrived(Handle handle, List<StoredSubmission> submissions) {
        // One statement may not change a row twice.
        Map<TaskId, Object[]> byTask = new LinkedHashMap<>();
        for (StoredSubmission stored : submissions) {
            TaskId task = stored.task();
            byTask.put(task, new Object[] {
                task.assignmentId(), task.exerciseId(), task.accountId(), stored.id(), false, 1, Stored.now()
            });
        }
        ARRIVALS.run(handle, List.copyOf(byTask.values()));
    }

    /** Only students count, so this must follow every change of a membership. */
    public static void member(Handle handle, String course, String account) {
        afresh(
                handle,
                "account_id = ? AND exercise_id IN (SELECT id FROM exercise WHERE course_id = ?)",
                account,
                course);
    }

    public static void course(Handle handle, String course) {
        afresh(handle, "assignment_id IN (SELECT id FROM assignment WHERE course_id = ?)", course);
    }

    /** The tasks of the submissions that meet a condition must be counted from their start. */
    static void afresh(Handle handle, String condition, Object... arguments) {
        handle.execute(
                """
                INSERT INTO uncounted SELECT DISTINCT %1$s, ?, TRUE, 0, ? FROM submission WHERE assignment_id IS NOT NULL AND %2$s
                ON CONFLICT (%1$s) DO UPDATE SET claim = excluded.claim, afresh = TRUE
                """.formatted(TASK, condition),
                Stream.concat(Stream.of(Stored.randomText(8), Stored.now()), Stream.of(arguments))
                        .toArray());
    }

    /** For tasks that are about to be deleted whole. An erased student must leave no tally behind, even for a moment. */
    static void forget(Handle handle, String condition, Object... arguments) {
        // Nobody's task, only so that open dashboards are told.
        handle.execute(
                "INSERT INTO uncounted SELECT DISTINCT assignment_id, exercise_id, '', '', TRUE, 0, 0 FROM submission WHERE assignment_id IS NOT NULL AND "
                        + condition + " ON CONFLICT DO NOTHING",
                arguments);
        for (String table : List.of("uncounted", "tally")) {
            handle.execute(
                    "DELETE FROM %s WHERE (%2$s) IN (SELECT %2$s FROM submission WHERE %3$s)"
                            .formatted(table, TASK, condition),
                    arguments);
        }
    }
}
