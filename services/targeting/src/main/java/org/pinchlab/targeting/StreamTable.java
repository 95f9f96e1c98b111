package org.pinchlab.targeting;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Words;

/** The streams of a process and its minimum approach temperature, in K. */
public record StreamTable(double dtMin, List<ProcessStream> streams) {
    public StreamTable {
        Checks.temperatureDifference("dtMin", dtMin);
        streams = List.copyOf(streams);
        if (streams.isEmpty()) {
            throw new InvalidInputException("streams", "needs at least one stream");
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < streams.size(); i++) {
            String name = streams.get(i).name();
            if (!names.add(name)) {
                throw new InvalidInputException("streams[" + i + "].name", Words.quote(name) + " names two streams");
            }
        }
    }
}
