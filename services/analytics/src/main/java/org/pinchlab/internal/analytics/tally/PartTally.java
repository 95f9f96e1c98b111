package org.pinchlab.internal.analytics.tally;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A student's tries at one part. An answer that is sent again unchanged is no new try. It is stored without its fields' names,
 * since a report reads those of a whole class.
 *
 * @param first the credit of the first try, from 0 to 1, and {@code earned} the sum over all
 * @param firstReading with {@code firstMistake}, only where the first try was wrong
 * @param typed a hash of the latest answer
 * @param strays how many of the tries have been kept for want of a name
 * @param designs only for a network
 */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record PartTally(
        int tries,
        double first,
        double earned,
        @Nullable Integer triesToSuccess,
        @Nullable String firstReading,
        @Nullable String firstMistake,
        int typed,
        int strays,
        @Nullable Designs designs) {
    /** All of a task's, by the part's id. {@code numbers} states the givens. */
    public record All(String numbers, Map<String, PartTally> byId) {
        public double firstCredit() {
            return byId.values().stream().mapToDouble(PartTally::first).sum();
        }
    }

    public boolean rightAtOnce() {
        return first >= 1;
    }
}
