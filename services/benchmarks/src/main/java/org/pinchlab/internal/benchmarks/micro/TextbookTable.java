package org.pinchlab.internal.benchmarks.micro;

import java.util.Arrays;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/** The problem table as it is taught: every stream is looked at in every interval. It gives no pinches or curves. */
record TextbookTable(double hotUtility, double coldUtility) {
    static TextbookTable of(StreamTable table) {
        int count = table.streams().size();
        double[] upper = new double[count];
        double[] lower = new double[count];
        double[] cp = new double[count];
        double[] boundaries = new double[2 * count];
        for (int i = 0; i < count; i++) {
            ProcessStream stream = table.streams().get(i);
            upper[i] = Math.max(stream.supply(), stream.target()) + stream.shift(table.dtMin());
            lower[i] = Math.min(stream.supply(), stream.target()) + stream.shift(table.dtMin());
            cp[i] = stream.kind() == ProcessStream.Kind.HOT ? stream.cp() : -stream.cp();
            boundaries[2 * i] = upper[i];
            boundaries[2 * i + 1] = lower[i];
        }
        Arrays.sort(boundaries);
        double flow = 0;
        double lowest = 0;
        for (int top = boundaries.length - 1; top > 0; top--) {
            double net = 0;
            for (int i = 0; i < count; i++) {
                if (upper[i] >= boundaries[top] && lower[i] <= boundaries[top - 1]) {
                    net += cp[i];
                }
            }
            flow += net * (boundaries[top] - boundaries[top - 1]);
            lowest = Math.min(lowest, flow);
        }
        return new TextbookTable(-lowest, flow - lowest);
    }
}
