package org.pinchlab.internal.exercise.view;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.view.Solution.Exhibit;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.targeting.Targets;

/** The right answers to numbers, choices, tables and curves: to be shown, and as they could be sent. */
record Exhibits(Exercise exercise, Values key, Engines engines) {
    private record Rows(List<List<@Nullable Double>> rows) {}

    Optional<Exhibit> of(Part part) {
        if (part instanceof ChoicePart choice) {
            Presenter presenter = new Presenter(exercise, key);
            ChoicePart.Option right = choice.right(key);
            return exhibit(
                    part,
                    "**" + presenter.fill(right.text()) + "**"
                            + (right.why() == null ? "" : " " + presenter.fill(right.why())),
                    null,
                    List.of());
        }
        if (part instanceof GridPart grid) {
            return exhibit(part, "", table(grid), new SweepPlots(grid, key).plots());
        }
        if (part instanceof CascadePart cascade) {
            return exhibit(
                    part,
                    "",
                    new TextTable(
                            "A surplus counts as positive here. The opposite sign is as good, if it is kept throughout.",
                            cascade.columns().stream()
                                    .map(column -> new TextTable.Heading(
                                            column.heading(),
                                            cascade.measure(column).usualUnit().symbol()))
                                    .toList(),
                            numbers(cascade).stream()
                                    .map(row -> TextTable.row(row.toArray()))
                                    .toList()),
                    List.of());
        }
        return part instanceof CurvePart curve
                ? exhibit(part, "", corners(curve), List.of(plot(curve)))
                : Optional.empty();
    }

    String answer(Part part) {
        if (part instanceof NumberPart number) {
            return number.measure().show(key.get(number.answer()), number.unit(), Latex.FIGURES);
        }
        if (part instanceof ChoicePart choice) {
            return choice.right(key).id();
        }
        if (part instanceof CurvePart curve) {
            Map<String, List<Targets.Point>> lines = new LinkedHashMap<>();
            curve.kind().lines().forEach(line -> lines.put(EnumNames.of(line), points(curve, line)));
            return Json.write(lines);
        }
        return Json.write(new Rows(
                part instanceof GridPart grid
                        ? grid.rows().stream()
                                .map(row -> row.cells().stream()
                                        .<@Nullable Double>map(cell -> shown(cell, key))
                                        .toList())
                                .toList()
                        : numbers((CascadePart) part)));
    }

    private static Optional<Exhibit> exhibit(Part part, String text, @Nullable TextTable table, List<Plot> plots) {
        return Optional.of(new Exhibit(part.id(), part.label(), text, table, plots));
    }

    static double shown(NumberPart cell, Values key) {
        return Figures.round(cell.measure().fromSi(key.get(cell.answer()), cell.unit()), Latex.FIGURES);
    }

    private List<List<@Nullable Double>> numbers(CascadePart part) {
        Targets targets = engines.target(part.step().input(key));
        return IntStream.range(0, targets.grandCompositeCurve().size())
                .mapToObj(row -> part.columns().stream()
                        .map(column -> column.in(targets, row))
                        .<@Nullable Double>map(value -> value.isNaN() ? null : Figures.round(value, 6))
                        .toList())
                .toList();
    }

    private TextTable table(GridPart grid) {
        Problem.TableView view = AnswerViews.table(grid, key);
        return new TextTable(
                "",
                Stream.concat(
                                Stream.of(requireNonNull(view.corner())),
                                grid.columns().stream()
                                        .map(column -> new TextTable.Heading(
                                                column.heading(), column.unit().symbol())))
                        .toList(),
                IntStream.range(0, grid.rows().size())
                        .mapToObj(i -> TextTable.row(Stream.<Object>concat(
                                        Stream.of(view.labels().get(i)),
                                        grid.rows().get(i).cells().stream().map(cell -> shown(cell, key)))
                                .toArray()))
                        .toList());
    }

    static String titled(String name, String unit) {
        return name.isEmpty() || unit.isEmpty() ? name + unit : name + ", " + unit;
    }

    private List<Targets.Point> points(CurvePart curve, CurvePart.Line line) {
        return line.in(engines.target(curve.step().input(key)), curve.kind().isShifted());
    }

    private TextTable corners(CurvePart curve) {
        return TextTable.of(
                "The corners",
                curve.kind().lines().stream()
                        .flatMap(line -> points(curve, line).stream()
                                .map(point -> TextTable.row(EnumNames.of(line), point.heat(), point.temperature()))),
                "Curve",
                "",
                "Heat",
                curve.step().arguments().heat().usualUnit().symbol(),
                curve.kind().isShifted() ? "Shifted temperature" : "Temperature",
                "°C");
    }

    private Plot plot(CurvePart curve) {
        return new Plot(
                "",
                titled("Heat", curve.step().arguments().heat().usualUnit().symbol()),
                curve.kind().isShifted() ? "Shifted temperature, °C" : "Temperature, °C",
                curve.kind().lines().stream()
                        .map(line -> Plot.Series.ofCurve(
                                "The " + line.title(),
                                line == CurvePart.Line.HOT
                                        ? Plot.Pen.HOT
                                        : line == CurvePart.Line.COLD ? Plot.Pen.COLD : Plot.Pen.MAIN,
                                points(curve, line)))
                        .toList(),
                List.of());
    }
}
