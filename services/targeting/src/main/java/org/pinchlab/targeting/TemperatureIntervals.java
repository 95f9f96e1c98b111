package org.pinchlab.targeting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.Targets.Interval;

/** Cuts streams into temperature intervals with one sort, and one sweep for each curve. */
final class TemperatureIntervals {
    /**
     * One end of a stream. Latent heat is all at the upper end, and its lower end has neither heat nor CP.
     *
     * @param index twice the stream's place in the table, and one more for its lower end
     */
    private record End(int index, double temperature, Kind kind, double cpChange, double latentHeat)
            implements Comparable<End> {
        /** Hottest first. Equals keep the table's order, so that sums never depend on how they were sorted. */
        @Override
        public int compareTo(End other) {
            return temperature == other.temperature ? index - other.index : temperature > other.temperature ? -1 : 1;
        }
    }

    private final End[] ends;

    private TemperatureIntervals(End[] ends) {
        this.ends = ends;
    }

    static TemperatureIntervals shifted(StreamTable table) {
        End[] ends = new End[2 * table.streams().size()];
        for (int index = 0; index < ends.length; index++) {
            ProcessStream stream = table.streams().get(index / 2);
            ends[index] = end(index, stream, stream.shift(table.dtMin()));
        }
        Arrays.sort(ends);
        return new TemperatureIntervals(ends);
    }

    /** Of the streams of one kind. */
    TemperatureIntervals only(Kind kind) {
        End[] kept = new End[ends.length];
        int count = 0;
        for (End end : ends) {
            if (end.kind == kind) {
                kept[count++] = end;
            }
        }
        return new TemperatureIntervals(Arrays.copyOf(kept, count));
    }

    /** At the streams' own temperatures. Those that were shifted alike are still in order, which makes this sort one pass. */
    TemperatureIntervals unshifted(StreamTable table) {
        End[] moved = new End[ends.length];
        for (int i = 0; i < ends.length; i++) {
            moved[i] = end(ends[i].index, table.streams().get(ends[i].index / 2), 0);
        }
        Arrays.sort(moved);
        return new TemperatureIntervals(moved);
    }

    private static End end(int index, ProcessStream stream, double shift) {
        boolean isUpper = index % 2 == 0;
        double upper = upper(stream, shift);
        double lower = lower(stream, shift);
        if (upper == lower) {
            return new End(index, upper, stream.kind(), 0, isUpper ? stream.duty() : 0);
        }
        double cp = stream.duty() / (upper - lower);
        return new End(index, isUpper ? upper : lower, stream.kind(), isUpper ? cp : -cp, 0);
    }

    static double upper(ProcessStream stream, double shift) {
        return TemperatureGrid.snap(Math.max(stream.supply(), stream.target()) + shift);
    }

    static double lower(ProcessStream stream, double shift) {
        return TemperatureGrid.snap(Math.min(stream.supply(), stream.target()) + shift);
    }

    /** From the hottest boundary to the coldest. */
    List<Interval> intervals() {
        List<Interval> intervals = new ArrayList<>(ends.length);
        RunningCp hot = new RunningCp();
        RunningCp cold = new RunningCp();
        int next = 0;
        while (next < ends.length) {
            double temperature = ends[next].temperature;
            double latentSurplus = 0;
            boolean latent = false;
            for (; next < ends.length && ends[next].temperature == temperature; next++) {
                End end = ends[next];
                if (end.latentHeat > 0) {
                    latent = true;
                    latentSurplus += end.kind == Kind.HOT ? end.latentHeat : -end.latentHeat;
                } else if (end.cpChange != 0) {
                    (end.kind == Kind.HOT ? hot : cold).add(end.cpChange);
                }
            }
            if (latent) {
                intervals.add(new Interval(temperature, temperature, 0, 0, latentSurplus));
            }
            if (next < ends.length) {
                double lower = ends[next].temperature;
                intervals.add(new Interval(
                        temperature,
                        lower,
                        hot.value(),
                        cold.value(),
                        (hot.value() - cold.value()) * (temperature - lower)));
            }
        }
        return intervals;
    }

    /** A compensated sum: the huge CP of a nearly isothermal stream must leave no trace once that stream ends. */
    private static final class RunningCp {
        private double sum;
        private double lost;
        private int streams;

        void add(double change) {
            double total = sum + change;
            lost += Math.abs(sum) >= Math.abs(change) ? (sum - total) + change : (change - total) + sum;
            sum = total;
            streams += change > 0 ? 1 : -1;
            if (streams == 0) {
                sum = 0;
                lost = 0;
            }
        }

        double value() {
            return sum + lost;
        }
    }
}
