package org.pinchlab.internal.lti.scores;

/** How a student's mark stands with the platform. */
public enum ScoreState {
    /** There is no mark. */
    NONE,
    PENDING,
    SENT,
    /** The student may not be told it yet, and the platform would tell them. */
    WITHHELD,
    /** The platform refused it. It waits for a change or a retry. */
    FAILED
}
