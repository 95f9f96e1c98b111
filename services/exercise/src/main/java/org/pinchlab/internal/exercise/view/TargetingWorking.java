package org.pinchlab.internal.exercise.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.method.CurveApproachMethod;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.TargetingMethod;
import org.pinchlab.internal.exercise.method.ThresholdMethod;
import org.pinchlab.internal.exercise.method.UtilityLoadMethod;
import org.pinchlab.internal.exercise.view.Solution.Equation;
import org.pinchlab.internal.exercise.view.Solution.Section;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Search;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.internal.targeting.TemperatureSearch;
import org.pinchlab.internal.targeting.UtilityLevels;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;

/** Writes out the energy targets, and what is read off their curves. */
final class TargetingWorking {
    private TargetingWorking() {}

    static Optional<Section> of(Page page, MethodStep<?> step) {
        Object input = step.input(page.key());
        if (step.method() instanceof TargetingMethod) {
            return Optional.of(cascade(page, step, (StreamTable) input));
        }
        if (step.method() instanceof CurveApproachMethod) {
            return Optional.of(Section.of(
                    page.explained(
                            "With the composite curves placed at the targets, the closest approach is their least vertical distance. It lies at a corner of one of them."),
                    page.result(Output.APPROACH)));
        }
        if (step.method() instanceof ThresholdMethod) {
            return Optional.of(threshold(page, (StreamTable) input));
        }
        if (input instanceof UtilityLoadMethod.Asked asked) {
            return Optional.of(levels(page, asked.levels()));
        }
        if (input instanceof TemperatureSearch search) {
            return Optional.of(Section.of(
                    page.explained(
                            "Keep the CP of the stream, and move its %s temperature until the cascade's %s utility is %s %s."
                                    .formatted(
                                            EnumNames.of(search.end()),
                                            EnumNames.of(search.utility()),
                                            Figures.of(search.heat()),
                                            page.heatUnit())),
                    page.result(Output.TEMPERATURE)));
        }
        return Optional.empty();
    }

    private static Section cascade(Page page, MethodStep<?> step, StreamTable table) {
        Targets targets = page.engines().target(table);
        List<Equation> equations = new ArrayList<>(List.of(
                page.result(Output.HOT_UTILITY),
                page.result(Output.COLD_UTILITY),
                page.result(Output.HOT_DUTY),
                page.result(
                        Output.HEAT_RECOVERY,
                        Output.HOT_DUTY.symbol() + " - " + Output.COLD_UTILITY.symbol(),
                        page.value(Output.HOT_DUTY) + " - " + page.value(Output.COLD_UTILITY))));
        Stream.of(Output.COLD_DUTY, Output.PINCH_COUNT, Output.PINCH_SHIFTED, Output.PINCH_HOT, Output.PINCH_COLD)
                .filter(output ->
                        output.isPinchTemperature() ? targets.pinches().size() == 1 : page.isAsked(output))
                .forEach(output -> equations.add(page.result(output)));
        boolean ownContributions = table.streams().stream().anyMatch(stream -> stream.dtContribution() != null);
        String method = """
                Shift the hot streams down and the cold streams up by %s. In each interval between shifted temperatures the
                surplus is $(\\sum CP_\\mathrm{hot} - \\sum CP_\\mathrm{cold})\\,\\Delta T$. Cascade the surpluses from the top, then add
                just enough hot utility that no heat flow is negative. What leaves the bottom is the cold utility, and a flow of
                zero on the way is a pinch.
                """.formatted(
                        ownContributions
                                ? "their own contributions"
                                : "$\\Delta T_\\mathrm{min}/2 = " + Page.number(table.dtMin() / 2) + "\\,\\mathrm{K}$");
        return new Section(
                page.explained(method),
                new Solution.Cascade(
                        targets,
                        page.heatUnit(),
                        step.arguments()
                                .heat()
                                .per(Dimension.TEMPERATURE)
                                .usualUnit()
                                .symbol()),
                null,
                null,
                List.of(),
                equations);
    }

    private static Section threshold(Page page, StreamTable table) {
        double threshold = page.key().get(page.variable(Output.DT_MIN));
        List<Double> approaches = Search.evenly(0, 2 * Math.max(1, threshold), 13);
        List<Targets> targets = page.engines()
                .each(approaches, dtMin -> page.engines().target(new StreamTable(dtMin, table.streams())));
        List<Integer> indices = IntStream.range(0, approaches.size()).boxed().toList();
        return Section.of(
                        page.explained(
                                "Slide the composite curves until one utility just vanishes. Their closest approach there is the threshold: any smaller minimum approach gives the same targets, and any larger one needs both utilities."),
                        page.result(Output.DT_MIN))
                .with(new Plot(
                        "The targets are flat up to the threshold.",
                        "ΔTmin, K",
                        "Target, " + page.heatUnit(),
                        List.of(
                                Plot.Series.of(
                                        "Hot utility",
                                        Plot.Pen.HOT,
                                        indices,
                                        approaches::get,
                                        i -> targets.get(i).hotUtility()),
                                Plot.Series.of(
                                        "Cold utility",
                                        Plot.Pen.COLD,
                                        indices,
                                        approaches::get,
                                        i -> targets.get(i).coldUtility())),
                        List.of(new Plot.Mark(threshold, 0, "Threshold"))));
    }

    private static Section levels(Page page, UtilityLevels problem) {
        List<UtilityLevels.Level> levels =
                page.engines().solve(TargetingEngine.PLACEMENT, problem).levels();
        List<Plot.Series> series = new ArrayList<>(List.of(Plot.Series.ofCurve(
                "Grand composite curve",
                Plot.Pen.MAIN,
                page.engines().target(problem.table()).grandCompositeCurve())));
        List<Plot.Mark> marks = new ArrayList<>();
        for (ProcessStream.Kind kind : ProcessStream.Kind.values()) {
            boolean hot = kind == ProcessStream.Kind.HOT;
            double before = 0;
            for (UtilityLevels.Level level : levels.stream()
                    .filter(each -> each.kind() == kind && each.load() > 0)
                    .sorted(Comparator.comparingDouble(each -> (hot ? 1 : -1) * each.shiftedTarget()))
                    .toList()) {
                Plot.Point end = new Plot.Point(before + level.load(), level.shiftedSupply());
                series.add(new Plot.Series(
                        "",
                        hot ? Plot.Pen.HOT : Plot.Pen.COLD,
                        List.of(new Plot.Point(before, level.shiftedTarget()), end)));
                marks.add(new Plot.Mark(end.x(), end.y(), level.name()));
                before += level.load();
            }
        }
        return Section.of(
                        page.explained(
                                "Shift each utility like a stream, and start with the level nearest the pinch. It takes the least heat flow of the cascade at its own temperature or beyond, since the process serves a pocket itself. The next level takes what is left."),
                        page.result(Output.DUTY))
                .with(TextTable.of(
                        "The utility levels",
                        levels.stream()
                                .map(level -> TextTable.row(
                                        level.name(), level.shiftedSupply(), level.shiftedTarget(), level.load())),
                        "Utility",
                        "",
                        "Shifted supply",
                        "°C",
                        "Shifted target",
                        "°C",
                        "Load",
                        page.heatUnit()))
                .with(new Plot(
                        "The utilities against the grand composite curve.",
                        "Heat, " + page.heatUnit(),
                        "Shifted temperature, °C",
                        series,
                        marks));
    }
}
