package org.pinchlab.internal.lti.calls;

import io.vertx.core.Future;
import java.time.Duration;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;

/** Why a call to a platform came to nothing, in words for an instructor. */
public final class CallFailure extends RuntimeException {
    private final int status;
    private final String body;
    private final boolean passing;
    private final Duration retryAfter;

    public CallFailure(String message, int status, String body, boolean passing, Duration retryAfter) {
        super(message, null, false, false);
        this.status = status;
        this.body = body;
        this.passing = passing;
        this.retryAfter = retryAfter;
    }

    static CallFailure passing(String message) {
        return new CallFailure(message, 0, "", true, Duration.ZERO);
    }

    static CallFailure lasting(String message) {
        return new CallFailure(message, 0, "", false, Duration.ZERO);
    }

    /** 0 if there was no reply. */
    public int status() {
        return status;
    }

    /** The reply as it came, or empty. It may name a student, so it is not for the log. */
    public String body() {
        return body;
    }

    /** Whether the same request may succeed later. */
    public boolean isPassing() {
        return passing;
    }

    /** How long the platform asked to be left alone, or zero. */
    public Duration retryAfter() {
        return retryAfter;
    }

    /** For a user who is waiting. {@code outcome} is a sentence on what has not happened. */
    public static <T> Future<T> told(String outcome, Throwable failure) {
        return Future.failedFuture(
                failure instanceof CallFailure call
                        ? new RefusedException(
                                call.passing ? Refusal.Reason.UNAVAILABLE : Refusal.Reason.CONFLICT,
                                outcome + " " + call.getMessage(),
                                call.passing ? Math.max(1, call.retryAfter.toSeconds()) : 0)
                        : failure);
    }
}
