package org.pinchlab.internal.bus;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/** One item of a batch reply, so that one bad item does not fail the rest. */
public record Result<T>(@Nullable T value, @Nullable Refusal refusal) {
    public static <Q, T> List<Result<T>> ofEach(List<Q> requests, Function<Q, T> engine) {
        List<Result<T>> results = new ArrayList<>();
        for (Q request : requests) {
            try {
                results.add(new Result<>(engine.apply(request), null));
            } catch (InvalidInputException invalid) {
                results.add(new Result<>(null, Refusal.of(invalid)));
            }
        }
        return List.copyOf(results);
    }

    public T orThrow() {
        if (refusal != null) {
            throw refusal.toException();
        }
        return requireNonNull(value);
    }
}
