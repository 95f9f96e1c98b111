package org.pinchlab.internal.targeting;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Search;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

/**
 * What a stream table allows, beyond its energy targets and without knowing its utilities.
 *
 * @param closestApproach of the composite curves, in K; null where they do not overlap
 * @param thresholdDtMin the largest ΔTmin at which one utility is still zero; null if there is no such limit
 */
public record Outline(
        UnitTarget units,
        @Nullable Double closestApproach,
        @Nullable Double thresholdDtMin) {
    private static final double BELOW_NOISE = 1e6;

    public record Of(StreamTable table) {
        public Of {
            Limits.streams(table);
        }
    }

    static Outline of(Of of) {
        Targets targets = Targeting.target(of.table);
        return new Outline(UnitTarget.of(of.table, targets), closestApproach(targets), thresholdDtMin(of.table));
    }

    private static @Nullable Double closestApproach(Targets targets) {
        return EnthalpyInterval.between(
                        targets.compositeCurves().hot(),
                        targets.compositeCurves().cold())
                .stream()
                .map(EnthalpyInterval::closestApproach)
                .min(Comparator.naturalOrder())
                .map(TemperatureGrid::snap)
                .orElse(null);
    }

    private static @Nullable Double thresholdDtMin(StreamTable table) {
        DoubleSummaryStatistics range = table.streams().stream()
                .flatMapToDouble(stream -> DoubleStream.of(stream.supply(), stream.target()))
                .summaryStatistics();
        // Even if only one side moves, by half of this, no two streams overlap any more.
        double apart = Math.min(Checks.HOTTEST, 2 * (range.getMax() - range.getMin()) + 1);
        DoublePredicate threshold = dtMin ->
                Targeting.target(new StreamTable(dtMin, table.streams())).threshold();
        return !threshold.test(0) || threshold.test(apart)
                ? null
                : Math.rint(Search.edge(0, apart, threshold) * BELOW_NOISE) / BELOW_NOISE;
    }
}
