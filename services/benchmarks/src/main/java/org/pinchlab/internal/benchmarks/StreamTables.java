package org.pinchlab.internal.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/** Random tables, half hot and half cold. Hardly any two temperatures are equal, which gives the most intervals. */
public final class StreamTables {
    private StreamTables() {}

    public static StreamTable of(int size, long seed) {
        Random random = new Random(seed);
        List<ProcessStream> streams = IntStream.range(0, size)
                .mapToObj(i -> {
                    double lower = random.nextInt(20_000, 300_000) / 1000.0;
                    double upper = lower + random.nextInt(10_000, 150_000) / 1000.0;
                    double cp = random.nextInt(10, 1000) / 10.0;
                    return i % 2 == 0
                            ? ProcessStream.sensible("H" + i, upper, lower, cp)
                            : ProcessStream.sensible("C" + i, lower, upper, cp);
                })
                .toList();
        return new StreamTable(10, streams);
    }
}
