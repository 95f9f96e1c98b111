package org.pinchlab.internal.classroom.db;

import java.util.List;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.RefusedException;

/** Work of which many requests can share the statements. Keep it in a constant: requests are gathered by its identity. */
@FunctionalInterface
public interface Bulk<Q, R> {
    /** Gives each request's outcome, in order. One that is refused has changed nothing, and throws when it is asked for. */
    List<Supplier<R>> apply(Handle handle, List<Q> requests);

    /** Works a result out now, and keeps a refusal for when it is asked for. */
    static <R> Supplier<R> outcome(Supplier<R> work) {
        try {
            R result = work.get();
            return () -> result;
        } catch (RefusedException | InvalidInputException refusal) {
            return () -> {
                throw refusal;
            };
        }
    }
}
