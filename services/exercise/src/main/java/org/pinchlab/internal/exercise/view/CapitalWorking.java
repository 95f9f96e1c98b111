package org.pinchlab.internal.exercise.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.UnitTargetMethod;
import org.pinchlab.internal.exercise.view.Solution.Section;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.targeting.AreaProblem;
import org.pinchlab.internal.targeting.AreaTarget;
import org.pinchlab.internal.targeting.CostCurve;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.internal.targeting.CostProblem;
import org.pinchlab.internal.targeting.CostTarget;
import org.pinchlab.internal.targeting.Outline;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.internal.targeting.UnitTarget;
import org.pinchlab.internal.targeting.UtilityLevels;
import org.pinchlab.targeting.StreamTable;

/** Writes out the targets for units, area and cost. */
final class CapitalWorking {
    private CapitalWorking() {}

    static Optional<Section> of(Page page, MethodStep<?> step) {
        Object input = step.input(page.key());
        if (step.method() instanceof UnitTargetMethod) {
            return Optional.of(units(page, (StreamTable) input));
        }
        if (input instanceof AreaProblem problem) {
            return Optional.of(area(
                    page,
                    problem,
                    page.result(
                            Output.AREA, "\\sum_k \\frac{1}{\\Delta T_{\\mathrm{lm},k}} \\sum_i \\frac{q_i}{h_i}")));
        }
        if (input instanceof CostProblem problem) {
            return Optional.of(cost(page, problem));
        }
        return input instanceof CostCurve.Range range ? Optional.of(optimum(page, range)) : Optional.empty();
    }

    private static Section units(Page page, StreamTable table) {
        UnitTarget units = page.engines()
                .solve(TargetingEngine.OUTLINE, new Outline.Of(table))
                .units();
        return Section.of(
                page.explained(
                        "Each unit ticks off one stream or utility, and the last ticks off two, so a network needs one unit fewer than it has streams and utilities. At maximum recovery nothing crosses the pinch, so each side is counted on its own."),
                page.result(Output.OVERALL, "N_\\mathrm{streams} + N_\\mathrm{utilities} - 1"),
                page.result(
                        Output.AT_MAXIMUM_RECOVERY,
                        units.regions().stream()
                                .map(region -> "(%d + %d - 1)".formatted(region.streams(), region.utilities()))
                                .collect(Collectors.joining(" + "))));
    }

    private static Section area(Page page, AreaProblem problem, Solution.Equation... equations) {
        AreaTarget target = page.engines().solve(TargetingEngine.AREA, problem);
        return Section.of(
                        page.explained(
                                "Add the utilities to the composite curves, so that they balance, and cut the diagram upright at every corner. In each interval, heat passes straight down from the hot curve to the cold."),
                        equations)
                .with(TextTable.of(
                        "The enthalpy intervals, from the cold end",
                        target.slices().stream()
                                .map(slice -> TextTable.row(
                                        span(
                                                slice.interval().hotFrom(),
                                                slice.interval().hotTo()),
                                        span(
                                                slice.interval().coldFrom(),
                                                slice.interval().coldTo()),
                                        slice.interval().heat(),
                                        slice.lmtd(),
                                        slice.resistance(),
                                        slice.area())),
                        "Hot",
                        "°C",
                        "Cold",
                        "°C",
                        "Heat",
                        "kW",
                        "$\\Delta T_\\mathrm{lm}$",
                        "K",
                        "$\\sum q/h$",
                        "m² K",
                        "Area",
                        "m²"))
                .with(new Plot(
                        "The balanced composite curves.",
                        "Heat, kW",
                        "Temperature, °C",
                        List.of(
                                Plot.Series.ofCurve(
                                        "Hot, with its utility",
                                        Plot.Pen.HOT,
                                        target.balancedCurves().hot()),
                                Plot.Series.ofCurve(
                                        "Cold, with its utility",
                                        Plot.Pen.COLD,
                                        target.balancedCurves().cold())),
                        List.of()));
    }

    private static String span(double from, double to) {
        return Figures.grouped(from, 5) + " to " + Figures.grouped(to, 5);
    }

    private static Section cost(Page page, CostProblem problem) {
        List<UtilityLevels.Level> levels = page.engines()
                .solve(TargetingEngine.AREA, problem.surface())
                .placement()
                .levels();
        CostLaw law = problem.cost();
        return area(
                page,
                problem.surface(),
                page.result(Output.HOT_UTILITY),
                page.result(Output.COLD_UTILITY),
                page.result(Output.AREA),
                page.result(Output.UNITS),
                page.result(
                        Output.ENERGY_COST,
                        IntStream.range(0, levels.size())
                                .mapToObj(i -> Page.number(requireNonNull(problem.surface()
                                                .utilities()
                                                .get(i)
                                                .pricePerKwYear()))
                                        + " \\cdot " + Page.number(levels.get(i).load()))
                                .collect(Collectors.joining(" + "))),
                page.result(
                        Output.CAPITAL_COST,
                        "N\\left[a + b\\,(A/N)^c\\right]",
                        "%1$s\\left[%2$s + %3$s\\,(%4$s/%1$s)^{%5$s}\\right]"
                                .formatted(
                                        page.value(Output.UNITS),
                                        Page.number(law.fixed()),
                                        Page.number(law.areaCoefficient()),
                                        Page.number(page.key().get(page.variable(Output.AREA))),
                                        Page.number(law.areaExponent()))),
                page.result(
                        Output.TOTAL_COST, page.value(Output.ENERGY_COST) + " + " + page.value(Output.CAPITAL_COST)));
    }

    private static Section optimum(Page page, CostCurve.Range range) {
        CostCurve curve = page.engines().solve(TargetingEngine.COST_CURVE, range);
        return Section.of(
                        page.explained(
                                "A wider approach buys more utility and less area. Repeat the targets over a range of approaches, and take the least total."),
                        page.result(Output.DT_MIN),
                        page.result(Output.TOTAL_COST))
                .with(new Plot(
                        "The yearly cost against the minimum approach.",
                        "ΔTmin, K",
                        "Yearly cost",
                        List.of(
                                Plot.Series.of(
                                        "Total",
                                        Plot.Pen.MAIN,
                                        curve.points(),
                                        CostTarget::dtMin,
                                        CostTarget::totalCost),
                                Plot.Series.of(
                                        "Energy",
                                        Plot.Pen.SECOND,
                                        curve.points(),
                                        CostTarget::dtMin,
                                        CostTarget::energyCost),
                                Plot.Series.of(
                                        "Capital",
                                        Plot.Pen.THIRD,
                                        curve.points(),
                                        CostTarget::dtMin,
                                        CostTarget::capitalCost)),
                        List.of(new Plot.Mark(
                                curve.optimum().dtMin(), curve.optimum().totalCost(), "Optimum"))));
    }
}
