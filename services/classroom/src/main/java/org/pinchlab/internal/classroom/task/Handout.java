package org.pinchlab.internal.classroom.task;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.submission.Waiting;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.grading.service.ExerciseVersion;

/**
 * What a student was last shown of an assigned exercise. They keep these numbers through any correction.
 *
 * @param drawnHash the version that draws these numbers by itself, if one does
 * @param varyingOnly whether a regrade has asked for corrected givens since
 */
public record Handout(
        String numbers,
        String shownHash,
        @Nullable String drawnHash,
        boolean varyingOnly,
        @Nullable Long solutionSeenAt) {
    private static final String KEY = " WHERE assignment_id = ? AND exercise_id = ? AND account_id = ?";

    public static Optional<Handout> find(Handle handle, String assignment, String exercise, String account) {
        return handle.select("SELECT * FROM handout" + KEY, assignment, exercise, account)
                .mapTo(Handout.class)
                .findOne();
    }

    @Nullable
    SeenNumbers carriedInto(ExerciseVersion version) {
        return version.hash().equals(drawnHash) ? null : new SeenNumbers(numbers, varyingOnly);
    }

    /** Whether showing the task with these numbers is news. */
    public static boolean isDue(Task task, String numbers) {
        Handout last = task.handout();
        return task.assignment() != null
                && !task.role().isStaff()
                && (last == null || last.varyingOnly || task.answered() != null || !last.numbers.equals(numbers));
    }

    /** Notes the first sight of a task. Of two at once, the first stands. */
    public static void begin(Handle handle, Task task, String numbers) {
        if (task.handout() == null && isDue(task, numbers)) {
            String hash = task.variant().version().hash();
            handle.execute(
                    "INSERT INTO handout (assignment_id, exercise_id, account_id, numbers, shown_hash, drawn_hash) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    task.scope(),
                    task.exercise(),
                    task.accountId(),
                    numbers,
                    hash,
                    hash);
        }
    }

    public static Done note(Handle handle, Task task, String numbers) {
        Handout last = task.handout();
        if (last == null) {
            begin(handle, task, numbers);
        } else if (Tasks.isCurrent(handle, task)) {
            requireNoneWaiting(handle, task);
            handle.execute(
                    "UPDATE handout SET numbers = ?, shown_hash = ?, drawn_hash = ?, varying_only = FALSE" + KEY,
                    numbers,
                    task.variant().version().hash(),
                    last.numbers.equals(numbers) ? last.drawnHash : null,
                    task.scope(),
                    task.exercise(),
                    task.accountId());
        }
        return Done.YES;
    }

    /** For numbers that a corrected version cannot work at all. The student is then given that version's own. */
    public static Done withdraw(Handle handle, Task task) {
        requireNoneWaiting(handle, task);
        handle.execute("DELETE FROM handout" + KEY, task.scope(), task.exercise(), task.accountId());
        return Done.YES;
    }

    /** Answers that wait for a grader must be read against the page that they were given on. */
    private static void requireNoneWaiting(Handle handle, Task task) {
        if (Waiting.count(handle, task) > 0) {
            throw new RefusedException(
                    Refusal.Reason.UNAVAILABLE, "Your last answers are being marked. Try again in a moment.", 2);
        }
    }

    public static Done noteSolution(Handle handle, Task task) {
        handle.execute(
                "UPDATE handout SET solution_seen_at = COALESCE(solution_seen_at, ?)" + KEY,
                Stored.now(),
                task.scope(),
                task.exercise(),
                task.accountId());
        return Done.YES;
    }
}
