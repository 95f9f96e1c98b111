package org.pinchlab.internal.classroom.sheet;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.exercise.view.Guide;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.quantities.NumberFormat;

/**
 * Everything on a student's page for one task.
 *
 * @param variant given only in practice, and {@code standing} only in an assignment
 * @param hints those already asked for, by part
 * @param guides what the editor may show beyond the givens, for each part that asks for a network
 * @param solutionWithheld why the worked solution may not be seen yet; null once it may
 */
public record Sheet(
        Problem problem,
        @Nullable Long variant,
        Map<String, List<String>> hints,
        Map<String, Integer> attemptsUsed,
        EditorHelp editorHelp,
        Map<String, Guide.Shown> guides,
        List<Submission> submissions,
        @Nullable String solutionWithheld,
        @Nullable Standing standing) {
    /** Asks to see the first {@code count} hints of a part. */
    public record HintRequest(Task.Ref task, String part, long count) {}

    public record Hints(List<String> hints) {}

    /** Asks how a text would be read as a part's answer. */
    public record ReadRequest(Task.Ref task, String part, String text, NumberFormat format) {}
}
