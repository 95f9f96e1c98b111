package org.pinchlab.internal.targeting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/**
 * The part of a problem between two divides, which is designed on its own.
 *
 * @param utility the kind that it needs; null if its streams balance
 */
public record Region(Divide upper, Divide lower, ProcessStream.@Nullable Kind utility, List<Portion> portions) {

    /** As much of a stream as lies in the region, between shifted temperatures. */
    public record Portion(ProcessStream stream, double lower, double upper, double load) {}

    /** Hottest first, leaving out any that holds no stream. */
    public static List<Region> of(StreamTable table, Targets targets) {
        List<Divide> ends = Stream.of(List.of(Divide.TOP), Divide.of(targets), List.of(Divide.BOTTOM))
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<Region> regions = new ArrayList<>();
        for (int i = 1; i < ends.size(); i++) {
            Divide upper = ends.get(i - 1);
            Divide lower = ends.get(i);
            List<Portion> portions = table.streams().stream()
                    .map(stream -> portion(stream, table.dtMin(), upper, lower))
                    .filter(portion -> portion.load > 0)
                    .toList();
            boolean heated = !upper.isPinch() && targets.hotUtility() > 0;
            boolean cooled = !lower.isPinch() && targets.coldUtility() > 0;
            if (!portions.isEmpty()) {
                regions.add(new Region(
                        upper,
                        lower,
                        heated ? ProcessStream.Kind.HOT : cooled ? ProcessStream.Kind.COLD : null,
                        portions));
            }
        }
        return List.copyOf(regions);
    }

    private static Portion portion(ProcessStream stream, double dtMin, Divide upper, Divide lower) {
        // On the cascade's own grid, a stream that ends at a pinch leaves no sliver beyond it.
        double from = TemperatureGrid.snap(Math.min(stream.supply(), stream.target()) + stream.shift(dtMin));
        double to = TemperatureGrid.snap(Math.max(stream.supply(), stream.target()) + stream.shift(dtMin));
        return new Portion(
                stream,
                Math.max(from, lower.shifted()),
                Math.min(to, upper.shifted()),
                stream.duty() * (lower.shareAbove(from, to) - upper.shareAbove(from, to)));
    }

    /** One fewer than its streams and utility. Where some of them balance among themselves, fewer can do. */
    public int minimumUnits() {
        return portions.size() - (utility == null ? 1 : 0);
    }
}
