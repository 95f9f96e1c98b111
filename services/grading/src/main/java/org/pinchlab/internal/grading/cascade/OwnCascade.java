package org.pinchlab.internal.grading.cascade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.targeting.Targets;

/** A student's finished cascade, hottest first, from which they read their targets and draw their grand composite curve. */
public record OwnCascade(CascadePart part, List<Targets.Point> points) {
    /** Null unless it is whole, has no negative flow, and is somewhere zero, as a finished cascade is. */
    static @Nullable OwnCascade of(CascadePart part, TypedCascade typed, CascadeMarking marking) {
        int rows = typed.rows().size();
        double top = -IntStream.range(1, rows)
                .mapToDouble(row -> marking.own(row, Column.FROM_ZERO))
                .reduce(0, Math::min);
        List<Targets.Point> points = IntStream.range(0, rows)
                .mapToObj(row -> new Targets.Point(
                        typed.get(row, Column.TEMPERATURE),
                        part.columns().contains(Column.HEAT_FLOW)
                                ? typed.get(row, Column.HEAT_FLOW)
                                : top + (row == 0 ? 0 : marking.own(row, Column.FROM_ZERO))))
                .toList();
        return marking.alignment().reachesTheBottom()
                        && points.stream().allMatch(point -> point.heat() >= 0)
                        && points.stream().anyMatch(point -> point.heat() == 0)
                ? new OwnCascade(part, points)
                : null;
    }

    /** What is read off it, in SI. */
    public Map<Variable, Double> results() {
        Map<Variable, Double> results = new LinkedHashMap<>();
        put(results, Output.HOT_UTILITY, points.get(0).heat());
        put(results, Output.COLD_UTILITY, points.get(points.size() - 1).heat());
        points.subList(1, Math.max(1, points.size() - 1)).stream()
                .filter(point -> point.heat() == 0)
                .findFirst()
                .ifPresent(pinch -> put(results, Output.PINCH_SHIFTED, pinch.temperature()));
        return results;
    }

    private void put(Map<Variable, Double> results, Output output, double value) {
        Variable variable = part.step().variable(output);
        results.put(variable, variable.measure().toSi(value, variable.measure().usualUnit()));
    }
}
