package org.pinchlab.internal.grading.mistake;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.method.AreaTargetMethod;
import org.pinchlab.internal.exercise.method.CostTargetMethod;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.UnitTargetMethod;
import org.pinchlab.internal.targeting.AreaProblem;
import org.pinchlab.internal.targeting.AreaTarget;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.internal.targeting.CostProblem;
import org.pinchlab.internal.targeting.EnthalpyInterval;
import org.pinchlab.internal.targeting.Outline;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.internal.targeting.UnitTarget;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/** Wrong ways to target units, area and cost. */
final class CapitalRules {
    private static final Rules<StreamTable> UNITS = new Rules<>(new UnitTargetMethod());
    private static final Rules<AreaProblem> AREA = new Rules<>(new AreaTargetMethod());
    private static final Rules<CostProblem> COST = new Rules<>(new CostTargetMethod());

    static final List<FaultyRule> ALL = Stream.of(
                    List.of(
                            counting(Mistake.ONE_UNIT_FOR_EACH_STREAM, count -> count.streams() + count.utilities()),
                            counting(Mistake.UTILITIES_NOT_COUNTED, count -> count.streams() - 1),
                            UNITS.onResult(
                                    Mistake.PINCH_IGNORED_IN_UNITS,
                                    (table, o) -> o.with(Output.AT_MAXIMUM_RECOVERY, o.get(Output.OVERALL))),
                            capital(
                                    Mistake.AREA_COSTED_AS_ONE_UNIT,
                                    (law, o) -> (o.get(Output.UNITS) - 1) * law.fixed() + law.of(o.get(Output.AREA))),
                            capital(
                                    Mistake.FIXED_COST_COUNTED_ONCE,
                                    (law, o) -> o.get(Output.CAPITAL_COST) - (o.get(Output.UNITS) - 1) * law.fixed()),
                            COST.onResult(Mistake.COOLING_COST_OMITTED, CapitalRules::withoutCooling)),
                    area(
                            Mistake.ARITHMETIC_MEAN,
                            (problem, engines) -> summed(problem, engines, CapitalRules::meanOfEnds)),
                    area(
                            Mistake.DTMIN_AS_DRIVING_FORCE,
                            (problem, engines) -> summed(
                                    problem,
                                    engines,
                                    interval -> problem.table().dtMin())),
                    area(Mistake.UTILITY_AREA_OMITTED, CapitalRules::processOnly))
            .flatMap(List::stream)
            .toList();

    private CapitalRules() {}

    private static FaultyRule counting(Mistake mistake, ToDoubleFunction<UnitTarget.Count> units) {
        return UNITS.solving(mistake, (table, engines) -> {
            UnitTarget target = engines.solve(TargetingEngine.OUTLINE, new Outline.Of(table))
                    .units();
            int utilities = target.regions().stream()
                    .mapToInt(UnitTarget.Count::utilities)
                    .sum();
            return Outcome.EMPTY
                    .with(
                            Output.OVERALL,
                            units.applyAsDouble(
                                    new UnitTarget.Count(table.streams().size(), utilities)))
                    .with(
                            Output.AT_MAXIMUM_RECOVERY,
                            target.regions().stream().mapToDouble(units).sum());
        });
    }

    private static FaultyRule capital(Mistake mistake, ToDoubleBiFunction<CostLaw, Outcome> capital) {
        return COST.onResult(
                mistake,
                (problem, o) -> CostTargetMethod.costing(
                        o, o.get(Output.ENERGY_COST), capital.applyAsDouble(problem.cost(), o)));
    }

    private static Outcome withoutCooling(CostProblem problem, Outcome o) {
        double cooling = o.get(Output.COLD_UTILITY) * CostTargetMethod.price(problem, ProcessStream.Kind.COLD);
        return CostTargetMethod.costing(o, o.get(Output.ENERGY_COST) - cooling, o.get(Output.CAPITAL_COST));
    }

    /** A wrong area spoils an area target and a cost target alike. */
    private static List<FaultyRule> area(Mistake mistake, ToDoubleBiFunction<AreaProblem, Engines> wrong) {
        return List.of(AREA.giving(mistake, wrong), COST.solving(mistake, (problem, engines) -> {
            Outcome solved = COST.method()
                    .solve(problem, engines)
                    .with(Output.AREA, wrong.applyAsDouble(problem.surface(), engines));
            return COST.method().follow(problem, solved, Outcome.EMPTY, Output.AREA);
        }));
    }

    private static double summed(AreaProblem problem, Engines engines, ToDoubleFunction<EnthalpyInterval> mean) {
        return engines.solve(TargetingEngine.AREA, problem).slices().stream()
                .mapToDouble(slice -> slice.resistance() / mean.applyAsDouble(slice.interval()))
                .sum();
    }

    private static double meanOfEnds(EnthalpyInterval interval) {
        return (interval.hotFrom() - interval.coldFrom() + interval.hotTo() - interval.coldTo()) / 2;
    }

    /** Only the intervals between the cold utility's share of the diagram and the hot utility's. */
    private static double processOnly(AreaProblem problem, Engines engines) {
        Targets targets = engines.target(problem.table());
        double from = 0;
        double area = 0;
        for (AreaTarget.Slice slice :
                engines.solve(TargetingEngine.AREA, problem).slices()) {
            double middle = from + slice.interval().heat() / 2;
            area += middle > targets.coldUtility() && middle < targets.hotDuty() ? slice.area() : 0;
            from += slice.interval().heat();
        }
        return area;
    }
}
