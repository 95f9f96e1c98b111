package org.pinchlab.internal.bus;

import org.jspecify.annotations.Nullable;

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

    /** For a queue that is full. */
    public static RefusedException busy() {
        return new RefusedException(Refusal.Reason.UNAVAILABLE, "The server is busy. Try again in a moment.", 2);
    }

    /** Whether the same request may succeed later. Any other failure would only come back. */
    public static boolean isPassing(@Nullable Throwable failure) {
        return failure instanceof RefusedException refused && refused.refusal.retryAfter() > 0;
    }

    public Refusal refusal() {
        return refusal;
    }
}
