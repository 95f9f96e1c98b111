package org.pinchlab.internal.bus;

import java.util.Objects;
import org.pinchlab.InvalidInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Why a request was turned down, in a form that crosses the bus.
 *
 * @param field the input at fault, or empty
 * @param retryAfter seconds until another try may succeed, or 0
 */
public record Refusal(Reason reason, String field, String message, long retryAfter) {
    /** Each has an HTTP status of its own. */
    public enum Reason {
        MALFORMED,
        INVALID,
        NOT_SIGNED_IN,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        TOO_MANY,
        UNAVAILABLE,
        FAILED
    }

    private static final Logger LOG = LoggerFactory.getLogger(Refusal.class);

    /** Anything but bad input or a deliberate refusal is logged here, and its details go no further. */
    public static Refusal of(Throwable failure) {
        if (failure instanceof RefusedException refused) {
            return refused.refusal();
        }
        if (failure instanceof InvalidInputException invalid) {
            return new Refusal(Reason.INVALID, invalid.field(), invalid.reason(), 0);
        }
        LOG.error("Unexpected failure, request={}", Objects.requireNonNullElse(RequestId.current(), "none"), failure);
        return new Refusal(Reason.FAILED, "", "The server failed unexpectedly. The cause is in its log.", 0);
    }

    public String detail() {
        return field.isEmpty() ? message : field + ": " + message;
    }

    public RuntimeException toException() {
        return reason == Reason.INVALID ? new InvalidInputException(field, message) : new RefusedException(this);
    }
}
