package org.pinchlab.internal.grading;

/** What became of one part's answer. */
public enum Verdict {
    CORRECT,
    /** Wrong only because an earlier answer was. It earns the part's points. */
    FOLLOW_THROUGH,
    /** A table, a curve or a network that is right in part. It earns a share of the points. */
    PARTIAL,
    INCORRECT,
    /** Unreadable, so neither right nor wrong. */
    INVALID,
    UNANSWERED,
    /** Stands in for any of the first four while an assignment holds its feedback back. It is never stored. */
    RECEIVED;

    public static Verdict of(double credit, boolean followed) {
        return credit >= 1 ? followed ? FOLLOW_THROUGH : CORRECT : credit > 0 ? PARTIAL : INCORRECT;
    }

    public boolean earnsPoints() {
        return this == CORRECT || this == FOLLOW_THROUGH;
    }

    public boolean costsAttempt() {
        return this != INVALID && this != UNANSWERED;
    }
}
