package org.pinchlab.internal.exercise.view;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.method.ExergyLossMethod;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.WaterMethod;
import org.pinchlab.internal.exercise.view.Solution.Section;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.exergy.RecoveryStudy;
import org.pinchlab.internal.exergy.RecoveryStudy.Point;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.quantities.Unit;

/** Writes out water properties, exergy losses and recovery studies. */
final class ExergyWorking {
    private static final String DEFINITION =
            "A stream's exergy changes by $\\Delta H - T_0\\,\\Delta S$, with $T_0$ in kelvin. At constant CP, $\\Delta S = CP\\ln(T_2/T_1)$; for water, $\\Delta H$ and $\\Delta S$ are its flow times the differences in the table.";

    private ExergyWorking() {}

    static Optional<Section> of(Page page, MethodStep<?> step) {
        Object input = step.input(page.key());
        if (input instanceof Saturation.At at) {
            return Optional.of(Section.of(
                    step.explanation(),
                    page.result(
                            Output.VALUE,
                            ((WaterMethod) step.method()).symbol() + "("
                                    + Latex.quantity(at.temperature(), Unit.CELSIUS, Latex.FIGURES) + ")")));
        }
        if (input instanceof ExergyStream.In in) {
            ExergyStream.Change change = page.engines().solve(ExergyEngine.STREAM, in);
            return Optional.of(Section.of(
                    page.explained(DEFINITION),
                    page.result(
                            Output.EXERGY,
                            "\\Delta H - T_0\\,\\Delta S",
                            "[%s - %s \\cdot %s]\\,\\mathrm{kW}"
                                    .formatted(
                                            Page.number(change.enthalpy()),
                                            Page.number(in.ambient() + Unit.ZERO_CELSIUS),
                                            Page.number(change.entropy())))));
        }
        if (input instanceof ExergyLossMethod.Sides sides) {
            return Optional.of(loss(page, sides));
        }
        if (input instanceof RecoveryStudy.At) {
            return Optional.of(Section.of(
                    page.explained(
                            "At fixed flows the hot outlet settles the exchanger's duty, and with it the cold outlet and what is left for the cooler and the heater. Each loss then follows as for any unit."),
                    Stream.of(
                                    Output.DUTY,
                                    Output.COLD_OUTLET,
                                    Output.APPROACH,
                                    Output.EXCHANGER_LOSS,
                                    Output.COOLER_LOSS,
                                    Output.HEATER_LOSS,
                                    Output.TOTAL_LOSS)
                            .map(page::result)
                            .toArray(Solution.Equation[]::new)));
        }
        return input instanceof RecoveryStudy study ? Optional.of(least(page, study)) : Optional.empty();
    }

    private static Section loss(Page page, ExergyLossMethod.Sides sides) {
        List<ExergyStream.Change> changes = sides.changes(page.engines());
        List<ExergyStream> streams = List.of(sides.hot(), sides.cold());
        return Section.of(
                        page.explained(DEFINITION
                                + "\n\nA unit loses the exergy that one side gives up and the other does not gain."),
                        page.result(
                                Output.LOSS,
                                "-(\\Delta Ex_\\mathrm{h} + \\Delta Ex_\\mathrm{c})",
                                "[%s - %s]\\,\\mathrm{kW}"
                                        .formatted(
                                                sixFigures(-changes.get(0).exergy()),
                                                sixFigures(changes.get(1).exergy()))))
                .with(TextTable.of(
                        "Outlet less inlet",
                        IntStream.range(0, 2)
                                .mapToObj(i -> TextTable.row(
                                        i == 0 ? "Hot" : "Cold",
                                        streams.get(i).inlet(),
                                        streams.get(i).outlet(),
                                        changes.get(i).enthalpy(),
                                        changes.get(i).entropy(),
                                        changes.get(i).exergy())),
                        "Side",
                        "",
                        "In",
                        "°C",
                        "Out",
                        "°C",
                        "$\\Delta H$",
                        "kW",
                        "$\\Delta S$",
                        "kW/K",
                        "$\\Delta Ex$",
                        "kW"));
    }

    /** A loss is a small difference between large terms. */
    private static String sixFigures(double value) {
        return value < 0 ? "(" + Latex.number(value, 6) + ")" : Latex.number(value, 6);
    }

    private static Section least(Page page, RecoveryStudy study) {
        RecoveryStudy.Sweep sweep = page.engines().solve(ExergyEngine.STUDY, study);
        List<Point> points = sweep.points();
        boolean charged = study.areaCharge() > 0;
        List<Plot.Series> series = charged
                ? List.of(
                        Plot.Series.of(
                                "With the charge",
                                Plot.Pen.MAIN,
                                points,
                                Point::hotOutlet,
                                point -> Objects.requireNonNullElse(point.objective(), Double.NaN)),
                        Plot.Series.of("Loss alone", Plot.Pen.SECOND, points, Point::hotOutlet, Point::totalLoss))
                : List.of(
                        Plot.Series.of("Total", Plot.Pen.MAIN, points, Point::hotOutlet, Point::totalLoss),
                        Plot.Series.of("Exchanger", Plot.Pen.SECOND, points, Point::hotOutlet, Point::exchangerLoss),
                        Plot.Series.of("Heater", Plot.Pen.HOT, points, Point::hotOutlet, Point::heaterLoss),
                        Plot.Series.of("Cooler", Plot.Pen.COLD, points, Point::hotOutlet, Point::coolerLoss));
        return Section.of(
                        page.explained(
                                sweep.onBound()
                                        ? "Heat that is recovered passes neither the heater nor the cooler, so the total loss falls as recovery grows. The least lies on the bound: as much recovery as the approach and the streams allow."
                                        : "The loss alone keeps falling as recovery grows, but the area grows without limit as the streams close in. With a charge for it, the least lies inside the bound."),
                        page.result(Output.HOT_OUTLET),
                        page.result(Output.COLD_OUTLET),
                        page.result(Output.DUTY),
                        page.result(Output.APPROACH),
                        page.result(Output.TOTAL_LOSS))
                .with(new Plot(
                        "The losses against the exchanger's hot outlet. Recovery grows to the left.",
                        "Hot outlet, °C",
                        "Exergy, kW",
                        series,
                        List.of(new Plot.Mark(
                                sweep.least().hotOutlet(),
                                requireNonNull(sweep.least().objective()),
                                "Least"))));
    }
}
