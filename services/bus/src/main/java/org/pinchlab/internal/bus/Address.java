package org.pinchlab.internal.bus;

import java.time.Duration;
import org.pinchlab.internal.quantities.Calculation;

/**
 * A place on the event bus that answers one kind of request. Both types are immutable records.
 *
 * @param retried whether a request that goes unanswered is sent again, which only an idempotent one may be
 */
public record Address<Q, R>(String name, Class<Q> request, Class<R> reply, Duration timeout, boolean retried) {
    private static final Duration CALCULATION_TIMEOUT = Duration.ofSeconds(10);

    public static <Q extends Record, R extends Record> Address<Q, R> of(Calculation<Q, R> calculation) {
        return idempotent(
                calculation.engine() + "." + calculation.name(),
                calculation.input(),
                calculation.result(),
                CALCULATION_TIMEOUT);
    }

    /** For a pure calculation or a read. */
    public static <Q, R> Address<Q, R> idempotent(String name, Class<Q> request, Class<R> reply, Duration timeout) {
        return new Address<>(name, request, reply, timeout, true);
    }

    /** What comes before the dot. A node takes all of a service's addresses, or none. */
    public String service() {
        return service(name);
    }

    public static String service(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    public static <Q, R> Address<Q, R> once(String name, Class<Q> request, Class<R> reply, Duration timeout) {
        return new Address<>(name, request, reply, timeout, false);
    }
}
