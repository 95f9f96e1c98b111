package org.pinchlab.internal.targeting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.pinchlab.targeting.ProcessStream;

/** The yearly cost ahead of design, at one ΔTmin. The area target is shared evenly among the fewest units. */
public record CostTarget(
        double dtMin,
        double hotUtility,
        double coldUtility,
        double area,
        int units,
        double energyCost,
        double capitalCost,
        double totalCost) {
    static CostTarget of(CostProblem problem) {
        AreaTarget target = AreaTarget.of(problem.surface());
        List<UtilityLevels.Level> levels = target.placement().levels();
        double energy = IntStream.range(0, levels.size())
                .mapToDouble(i -> levels.get(i).load()
                        * requireNonNull(problem.surface().utilities().get(i).pricePerKwYear()))
                .sum();
        double capital = target.units() * problem.cost().of(target.area() / target.units());
        return new CostTarget(
                problem.surface().table().dtMin(),
                load(levels, ProcessStream.Kind.HOT),
                load(levels, ProcessStream.Kind.COLD),
                target.area(),
                target.units(),
                energy,
                capital,
                energy + capital);
    }

    private static double load(List<UtilityLevels.Level> levels, ProcessStream.Kind kind) {
        return levels.stream()
                .filter(level -> level.kind() == kind)
                .mapToDouble(UtilityLevels.Level::load)
                .sum();
    }
}
