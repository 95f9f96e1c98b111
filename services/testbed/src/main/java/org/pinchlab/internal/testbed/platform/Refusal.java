package org.pinchlab.internal.testbed.platform;

/** Ends a request with an error. It is a violation if the tool broke a rule, and not if it was merely unlucky. */
final class Refusal extends IllegalStateException {
    final int status;
    final boolean violation;

    private Refusal(int status, String reason, boolean violation) {
        super(reason);
        this.status = status;
        this.violation = violation;
    }

    static Refusal of(int status, String reason) {
        return new Refusal(status, reason, false);
    }

    static Refusal violation(int status, String rule) {
        return new Refusal(status, rule, true);
    }

    static void require(boolean kept, String rule) {
        require(kept, 400, rule);
    }

    static void require(boolean kept, int status, String rule) {
        if (!kept) {
            throw violation(status, rule);
        }
    }
}
