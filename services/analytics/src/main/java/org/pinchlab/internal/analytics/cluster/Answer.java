package org.pinchlab.internal.analytics.cluster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.grading.relation.WrongNumbers;

/** One wrong number with no name. {@code values} is null where it was marked by a version with other slots. */
public record Answer(
        String student,
        String submission,
        boolean firstTry,
        WrongNumbers.Wrong wrong,
        @Nullable List<Double> values) {
    boolean fits(Likeness likeness) {
        return Math.abs(wrong.answer() - likeness.gives(this)) <= wrong.window();
    }
}
