package org.pinchlab.internal.classroom.marks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;

/**
 * A student's mark for a whole assignment, as the gradebook has it.
 *
 * @param earned null until some exercise has a mark
 * @param complete whether every exercise has one
 * @param submittedAt when the last of the attempts that count came
 * @param withheld whether the student may not be told it yet
 * @param overAfter the moment after which that can change by itself
 */
public record Total(
        @Nullable Double earned,
        double points,
        boolean complete,
        @Nullable Long submittedAt,
        boolean withheld,
        @Nullable Long overAfter) {

    public static Total of(Handle handle, String assignmentId, String student, long now) {
        Assignment assignment = Assignment.get(handle, assignmentId, student);
        List<Assignment.Item> items = assignment.items(handle);
        Map<String, Mark> marks = new HashMap<>();
        List<Long> counted = new ArrayList<>();
        boolean withheld = false;
        for (Assignment.Item item : items) {
            Progress progress = Progress.of(handle, assignment, item.id(), student);
            Mark mark = progress.mark().orElse(null);
            if (mark != null) {
                marks.put(item.id(), mark);
                withheld |= progress.feedback(now) == Feedback.NONE;
                progress.attempts().stream()
                        .filter(attempt -> attempt.id().equals(mark.submission()))
                        .forEach(attempt -> counted.add(attempt.receivedAt()));
            }
        }
        return new Total(
                Gradebook.Marks.of(items, marks).earned(),
                Gradebook.points(items),
                marks.size() == items.size(),
                counted.stream().max(Comparator.naturalOrder()).orElse(null),
                withheld,
                assignment.isOver(now) ? null : assignment.overAfter());
    }
}
