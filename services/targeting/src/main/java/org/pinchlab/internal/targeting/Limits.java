package org.pinchlab.internal.targeting;

import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.targeting.StreamTable;

/** The size of table for which the searches and the sums over streams and intervals stay short. */
final class Limits {
    private static final int MAX_STREAMS = 500;

    private Limits() {}

    static void streams(StreamTable table) {
        Checks.count("streams", table.streams().size(), MAX_STREAMS, " here");
    }
}
