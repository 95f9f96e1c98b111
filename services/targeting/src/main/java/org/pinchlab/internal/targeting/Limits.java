package org.pinchlab.internal.targeting;

import org.pinchlab.InvalidInputException;
import org.pinchlab.targeting.StreamTable;

/** The size of table for which the searches and the sums over streams and intervals stay short. */
final class Limits {
    private static final int MAX_STREAMS = 500;

    private Limits() {}

    static void streams(StreamTable table) {
        if (table.streams().size() > MAX_STREAMS) {
            throw new InvalidInputException(
                    "streams",
                    "has %d entries, and the limit here is %d"
                            .formatted(table.streams().size(), MAX_STREAMS));
        }
    }
}
