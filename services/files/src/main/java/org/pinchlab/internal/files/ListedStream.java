package org.pinchlab.internal.files;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.targeting.ProcessStream.Kind;

/**
 * A stream as a file lists it: its name may be empty or repeated, and its duty signed.
 *
 * @param locate says where in the file a fault in one of the entry's fields lies
 */
public record ListedStream(String zone, StreamEntry entry, UnaryOperator<InvalidInputException> locate) {
    /** Its kind, unless only the sign of its duty could tell. */
    public @Nullable Kind kind() {
        if (entry.kind() != null || entry.supply() == entry.target()) {
            return entry.kind();
        }
        return entry.supply() > entry.target() ? Kind.HOT : Kind.COLD;
    }

    boolean negative() {
        return entry.duty() != null && entry.duty() < 0;
    }

    InvalidInputException error(String field, String reason) {
        return locate.apply(new InvalidInputException(field, reason));
    }
}
