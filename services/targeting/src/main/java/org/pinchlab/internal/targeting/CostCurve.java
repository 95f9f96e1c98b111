package org.pinchlab.internal.targeting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Search;

/**
 * The cost targets against ΔTmin.
 *
 * @param points less those at which the utilities cannot serve the process, or the area is endless
 */
public record CostCurve(List<CostTarget> points, CostTarget optimum) {
    private static final int POINTS = 61;

    /** The values of ΔTmin to try, in K, in place of the table's own. */
    public record Range(CostProblem problem, double from, double to) {
        public Range {
            Checks.temperatureDifference("from", from);
            Checks.temperatureDifference("to", to);
            if (to <= from) {
                throw new InvalidInputException("to", "must be above “from”");
            }
        }

        private CostTarget at(double dtMin) {
            return CostTarget.of(new CostProblem(problem.surface().at(dtMin), problem.cost()));
        }

        private Optional<CostTarget> ifPossible(double dtMin) {
            try {
                return Optional.of(at(dtMin));
            } catch (InvalidInputException e) {
                if (e.field().equals("u")) {
                    throw e;
                }
                return Optional.empty();
            }
        }
    }

    static CostCurve of(Range range) {
        List<Double> grid = Search.evenly(range.from, range.to, POINTS);
        // The search starts from the same grid.
        Map<Double, Optional<CostTarget>> known = new HashMap<>();
        DoubleFunction<Optional<CostTarget>> target = dtMin -> known.computeIfAbsent(dtMin, range::ifPossible);
        List<CostTarget> points =
                grid.stream().flatMap(dtMin -> target.apply(dtMin).stream()).toList();
        double best = Search.least(
                grid, dtMin -> target.apply(dtMin).map(CostTarget::totalCost).orElse(Double.POSITIVE_INFINITY));
        // With no point at all, this fails with the reason.
        return new CostCurve(points, range.at(points.isEmpty() ? grid.get(1) : best));
    }
}
