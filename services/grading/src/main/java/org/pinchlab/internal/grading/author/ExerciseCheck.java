package org.pinchlab.internal.grading.author;

import java.util.List;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.MarkScheme;

/** A whole {@link Checking} in one go, for work with no server. */
public record ExerciseCheck(Exercise exercise, Engines engines) {
    public Checked run() {
        Checking checking = new Checking(MarkScheme.of(exercise));
        boolean more;
        do {
            more = checking.advance(engines);
        } while (more);
        return checking.result();
    }

    /** A line for each fault; none if the exercise is sound. */
    public List<String> faults() {
        return run().faults().stream().map(FileFault::text).toList();
    }
}
