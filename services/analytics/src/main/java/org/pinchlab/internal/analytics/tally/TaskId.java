package org.pinchlab.internal.analytics.tally;

/** One student's work on one exercise of an assignment. */
public record TaskId(String assignmentId, String exerciseId, String accountId) {
    static final String IS = "assignment_id = :assignmentId AND exercise_id = :exerciseId AND account_id = :accountId";
}
