package org.pinchlab.internal.classroom.task;

/** One member's work on one exercise of an assignment. The assignment is empty in practice. */
public record TaskId(String assignmentId, String exerciseId, String accountId) {
    /** A condition, for a statement that binds one of these. */
    public static final String IS =
            "assignment_id = :assignmentId AND exercise_id = :exerciseId AND account_id = :accountId";
}
