package org.pinchlab.internal.targeting;

import java.util.ArrayList;
import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.TemperatureGrid;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

/**
 * The area for vertical heat transfer between the balanced composite curves, A = Σ (1/ΔTlm) Σ q/h, in m².
 *
 * @param units for the process and the utilities that it uses, so that a utility's own pinch counts too
 * @param slices from the cold end
 */
public record AreaTarget(
        double area,
        int units,
        UtilityLevels.Placement placement,
        Targets.CompositeCurves balancedCurves,
        List<Slice> slices) {
    private static final double TOUCHING = 1e-7;

    /** {@code resistance} is Σ q/h over the hot and the cold streams of the interval, in m² K. */
    public record Slice(EnthalpyInterval interval, double lmtd, double resistance, double area) {}

    static AreaTarget of(AreaProblem problem) {
        UtilityLevels levels = new UtilityLevels(problem.table(), problem.utilities());
        UtilityLevels.Placement placement = levels.place();
        StreamTable balanced = levels.balanced(placement);
        Targets targets = Targeting.target(balanced);
        Targets.CompositeCurves curves = targets.compositeCurves();
        List<Slice> slices = new ArrayList<>();
        for (EnthalpyInterval interval : EnthalpyInterval.between(curves.hot(), curves.cold())) {
            if (interval.closestApproach() < TOUCHING) {
                throw new InvalidInputException(
                        "dtMin", "lets the composite curves touch, which needs an endless area");
            }
            double resistance = interval.heat()
                    * (meanResistance(problem, balanced, Kind.HOT, interval.hotFrom(), interval.hotTo())
                            + meanResistance(problem, balanced, Kind.COLD, interval.coldFrom(), interval.coldTo()));
            slices.add(new Slice(interval, interval.lmtd(), resistance, resistance / interval.lmtd()));
        }
        return new AreaTarget(
                slices.stream().mapToDouble(Slice::area).sum(),
                UnitTarget.of(balanced, targets).atMaximumRecovery(),
                placement,
                curves,
                List.copyOf(slices));
    }

    /** 1/h over the streams that make up a straight piece of a curve, each weighted by its share of the heat. */
    private static double meanResistance(AreaProblem problem, StreamTable table, Kind kind, double from, double to) {
        double middle = (from + to) / 2;
        double weights = 0;
        double sum = 0;
        for (ProcessStream stream : table.streams()) {
            double lower = TemperatureGrid.snap(Math.min(stream.supply(), stream.target()));
            double upper = TemperatureGrid.snap(Math.max(stream.supply(), stream.target()));
            boolean present =
                    from == to ? lower == from && upper == from : lower < upper && lower <= middle && middle <= upper;
            if (stream.kind() == kind && present) {
                double weight = from == to ? stream.duty() : stream.cp();
                weights += weight;
                sum += weight / problem.film(stream);
            }
        }
        // No weight is left only for a slice too thin to change the temperature, whose area is as small.
        return weights == 0 ? 0 : sum / weights;
    }
}
