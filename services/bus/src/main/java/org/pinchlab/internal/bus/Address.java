package org.pinchlab.internal.bus;

import java.time.Duration;

/**
 * A place on the event bus that answers one kind of request. Both types are immutable records.
 *
 * @param retried whether a request that goes unanswered is sent again, which only an idempotent one may be
 */
public record Address<Q, R>(String name, Class<Q> request, Class<R> reply, Duration timeout, boolean retried) {
    /** For a pure calculation or a read. */
    public static <Q, R> Address<Q, R> idempotent(String name, Class<Q> request, Class<R> reply, Duration timeout) {
        return new Address<>(name, request, reply, timeout, true);
    }

    public static <Q, R> Address<Q, R> once(String name, Class<Q> request, Class<R> reply, Duration timeout) {
        return new Address<>(name, request, reply, timeout, false);
    }
}
