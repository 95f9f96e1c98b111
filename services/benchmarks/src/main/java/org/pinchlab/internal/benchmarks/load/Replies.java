package org.pinchlab.internal.benchmarks.load;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What came back from one spell of load, which lasted {@code seconds} until its last reply. */
public record Replies(Map<Integer, Integer> byStatus, Times millis, double seconds) {
    static final int NO_REPLY = 0;

    static final class Tally {
        private final Map<Integer, Integer> byStatus = new TreeMap<>();
        private final DoubleStream.Builder millis = DoubleStream.builder();
        private int count;

        void add(int status, long dueAt) {
            byStatus.merge(status, 1, Integer::sum);
            millis.add((System.nanoTime() - dueAt) / 1e6);
            count++;
        }

        int count() {
            return count;
        }

        Replies since(long start) {
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Replies(byStatus, Times.of(millis.build()), seconds);
        }
    }

    public int ok() {
        return byStatus.getOrDefault(200, 0);
    }

    /** A submission with 202 is stored, though not yet marked. */
    public int acknowledged() {
        return ok() + byStatus.getOrDefault(202, 0);
    }

    /** Anything but 200. */
    public int errors() {
        return millis.count() - ok();
    }

    public double perSecond() {
        return ok() / seconds;
    }

    public String errorsInWords() {
        return errors() == 0
                ? "no errors"
                : byStatus.entrySet().stream()
                        .filter(each -> each.getKey() != 200)
                        .map(each -> each.getValue() + " with "
                                + (each.getKey() == NO_REPLY ? "no reply" : "status " + each.getKey()))
                        .collect(Collectors.joining(", "));
    }
}
