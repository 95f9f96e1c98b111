package org.pinchlab.internal.grading.author;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.view.Guide;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.grading.Grade;

/**
 * One variant of a file that is being written, as far as it can be worked.
 *
 * @param outline null if the file cannot be read
 * @param problem null, like the rest, if the variant cannot be worked
 */
public record Preview(
        List<FileFault> faults,
        List<String> notes,
        @Nullable FileOutline outline,
        @Nullable Problem problem,
        @Nullable Map<String, List<String>> hints,
        @Nullable Map<String, Guide.Shown> guides,
        @Nullable Solution solution,
        @Nullable List<Trap> traps) {

    /** A wrong answer that marking names. {@code value} can be sent as it is. */
    public record Trap(String part, String label, String value, Grade.NamedMistake mistake) {}
}
