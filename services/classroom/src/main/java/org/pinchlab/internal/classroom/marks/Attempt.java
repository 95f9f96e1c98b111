package org.pinchlab.internal.classroom.marks;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.quantities.Json;

/**
 * As much of a readable submission as a mark needs.
 *
 * @param attempt its number, which its mends share; null if only a regrade has made it readable
 * @param hinted {@link Hinted} as stored
 */
public record Attempt(
        String id,
        String accountId,
        @Nullable Integer attempt,
        long receivedAt,
        double score,
        @Nullable String hinted) {
    static final String OF_EXERCISE = """
            SELECT id, account_id, attempt, received_at, score, hinted FROM submission JOIN grade ON submission_id = id
            WHERE assignment_id = ? AND exercise_id = ? AND readable
            """;

    boolean isVersionOf(Attempt other) {
        return attempt == null ? id.equals(other.id) : attempt.equals(other.attempt);
    }

    /** The score after hint costs and late credit. */
    public double counted(Rules rules) {
        double cost = hinted == null ? 0 : Json.read(hinted, Hinted.class).cost(rules.hintCost());
        return Mark.denoised(Math.max(0, score - cost) * rules.creditAt(receivedAt));
    }
}
