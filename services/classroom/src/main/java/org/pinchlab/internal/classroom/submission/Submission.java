package org.pinchlab.internal.classroom.submission;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;

/**
 * Stored answers, as they were typed, with as much of their marks as the reader may see.
 *
 * @param assignment null in practice
 * @param receivedAt in ISO 8601, UTC
 * @param attempt null in practice, and where nothing could be read
 * @param counted the score after late credit and hint costs
 * @param pending true while it waits for a grader, and {@code refused} if it then could not be marked; {@code message} says so
 */
public record Submission(
        String id,
        @Nullable String assignment,
        String exercise,
        String receivedAt,
        Map<String, JsonNode> answers,
        @Nullable Double score,
        Map<String, Grade.PartGrade> parts,
        @Nullable Integer attempt,
        boolean late,
        @Nullable Double counted,
        @Nullable Boolean pending,
        @Nullable Boolean refused,
        @Nullable String message) {
    /** Answers as they arrive. {@code receivedAt} is in microseconds since 1970. */
    public record Request(
            Task.Ref task, Answers answers, @Nullable String idempotencyKey, long receivedAt) {}

    /** For practice, where nothing is held back. */
    public Grade grade() {
        return new Grade(requireNonNull(score), parts);
    }
}
