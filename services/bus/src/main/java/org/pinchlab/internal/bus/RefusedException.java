package org.pinchlab.internal.bus;

/** Carries a {@link Refusal} up the stack. */
public final class RefusedException extends RuntimeException {
    private final Refusal refusal;

    RefusedException(Refusal refusal) {
        super(refusal.detail(), null, false, false);
        this.refusal = refusal;
    }

    public RefusedException(Refusal.Reason reason, String message) {
        this(reason, message, 0);
    }

    public RefusedException(Refusal.Reason reason, String message, long retryAfter) {
        this(new Refusal(reason, "", message, retryAfter));
    }

    public Refusal refusal() {
        return refusal;
    }
}
