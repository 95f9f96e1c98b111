package org.pinchlab.internal.quantities;

import java.util.function.Function;

/**
 * One thing that an engine works out. It is pure, so it can be batched, cached and asked for again.
 *
 * @param engine the service that does it, in which no other calculation takes the same {@code input}
 */
public record Calculation<Q extends Record, R extends Record>(
        String engine, String name, Class<Q> input, Class<R> result, Function<Q, R> work) {
    /** Does it here and now. A service asks over the bus instead. */
    public R solve(Record question) {
        return work.apply(input.cast(question));
    }
}
