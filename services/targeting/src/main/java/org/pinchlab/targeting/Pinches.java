package org.pinchlab.targeting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.targeting.Targets.Pinch;
import org.pinchlab.targeting.Targets.Point;

/** Finds the pinches of a cascade and takes the shift off them again. */
final class Pinches {
    private Pinches() {}

    static List<Pinch> of(StreamTable table, List<Point> cascade) {
        double top = cascade.get(0).temperature();
        double bottom = cascade.get(cascade.size() - 1).temperature();
        double[] zeros = new double[cascade.size()];
        int count = 0;
        for (int i = cascade.size() - 1; i >= 0; i--) {
            double temperature = cascade.get(i).temperature();
            // Latent heat puts two points at one temperature.
            if (cascade.get(i).heat() == 0
                    && temperature < top
                    && temperature > (count == 0 ? bottom : zeros[count - 1])) {
                zeros[count++] = temperature;
            }
        }
        double[] shifted = Arrays.copyOf(zeros, count);
        double[] hot = contributionsAt(shifted, table, ProcessStream.Kind.HOT);
        double[] cold = contributionsAt(shifted, table, ProcessStream.Kind.COLD);
        Pinch[] pinches = new Pinch[count];
        Arrays.setAll(
                pinches,
                i -> new Pinch(
                        shifted[i],
                        TemperatureGrid.snap(shifted[i] + hot[i]),
                        TemperatureGrid.snap(shifted[i] - cold[i])));
        return List.of(pinches);
    }

    private record Span(double lower, double upper, double contribution) {}

    /** At each rising temperature, the least contribution among the streams there, which sets the closest approach. */
    private static double[] contributionsAt(double[] temperatures, StreamTable table, ProcessStream.Kind kind) {
        double dtMin = table.dtMin();
        double[] contributions = new double[temperatures.length];
        Arrays.fill(contributions, dtMin / 2);
        if (table.streams().stream().allMatch(stream -> stream.dtContribution() == null)) {
            return contributions;
        }
        List<Span> spans = table.streams().stream()
                .filter(stream -> stream.kind() == kind)
                .map(stream -> new Span(
                        TemperatureIntervals.lower(stream, stream.shift(dtMin)),
                        TemperatureIntervals.upper(stream, stream.shift(dtMin)),
                        stream.contribution(dtMin)))
                .sorted(Comparator.comparingDouble(Span::lower))
                .toList();
        PriorityQueue<Span> present = new PriorityQueue<>(Comparator.comparingDouble(Span::contribution));
        int next = 0;
        for (int i = 0; i < temperatures.length; i++) {
            while (next < spans.size() && spans.get(next).lower <= temperatures[i]) {
                present.add(spans.get(next++));
            }
            while (!present.isEmpty() && present.element().upper < temperatures[i]) {
                present.remove();
            }
            if (!present.isEmpty()) {
                contributions[i] = present.element().contribution;
            }
        }
        return contributions;
    }
}
