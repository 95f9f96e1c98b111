package org.pinchlab.internal.classroom.submission;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.Task;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;

/**
 * Stored answers, as they were typed, with their marks.
 *
 * @param assignment null in practice
 * @param receivedAt in ISO 8601, UTC
 */
public record Submission(
        String id,
        @Nullable String assignment,
        String exercise,
        String receivedAt,
        Map<String, JsonNode> answers,
        double score,
        Map<String, Grade.PartGrade> parts) {

    /** Answers as they arrive. {@code receivedAt} is in microseconds since 1970. */
    public record Request(
            Task.Ref task, Answers answers, @Nullable String idempotencyKey, long receivedAt) {}

    /** A user's request for something by its id. */
    public record Lookup(User user, String id) {}

    public Grade grade() {
        return new Grade(score, parts);
    }
}
