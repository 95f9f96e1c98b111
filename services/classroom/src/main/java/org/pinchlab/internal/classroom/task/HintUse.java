package org.pinchlab.internal.classroom.task;

import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.marks.Hinted;

/** How many hints of each part a member has been shown. */
public final class HintUse {
    private HintUse() {}

    public static Hinted.Taken of(Handle handle, Task task) {
        return new Hinted.Taken(handle.select(
                        "SELECT part_id, hints FROM hint_use WHERE account_id = ? AND assignment = ? AND exercise_id = ? AND variant = ?",
                        task.accountId(),
                        task.scope(),
                        task.exercise(),
                        task.variant().number())
                .map((row, context) -> Map.entry(row.getString("part_id"), row.getInt("hints")))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public static Done note(Handle handle, Task task, String part, long count) {
        handle.execute(
                """
                INSERT INTO hint_use (account_id, assignment, exercise_id, variant, part_id, hints) VALUES (?, ?, ?, ?, ?, ?)
                ON CONFLICT (account_id, assignment, exercise_id, variant, part_id)
                DO UPDATE SET hints = excluded.hints WHERE excluded.hints > hint_use.hints
                """,
                task.accountId(),
                task.scope(),
                task.exercise(),
                task.variant().number(),
                part,
                count);
        return Done.YES;
    }
}
