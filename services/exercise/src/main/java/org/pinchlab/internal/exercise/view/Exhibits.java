package org.pinchlab.internal.exercise.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
import org.pinchlab.internal.exercise.Template;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.view.Solution.Exhibit;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.Targets;

/** The right answers to numbers, choices, tables and curves: to be shown, and as they could be sent. */
record Exhibits(Exercise exercise, Values key, Engines engines) {
    private static final List<Plot.Pen> PENS = List.of(Plot.Pen.SECOND, Plot.Pen.THIRD, Plot.Pen.MAIN);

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
            return exhibit(part, "", table(grid), plots(grid));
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
                                        .<@Nullable Double>map(this::shown)
                                        .toList())
                                .toList()
                        : numbers((CascadePart) part)));
    }

    private static Optional<Exhibit> exhibit(Part part, String text, @Nullable TextTable table, List<Plot> plots) {
        return Optional.of(new Exhibit(part.id(), part.label(), text, table, plots));
    }

    private double shown(NumberPart cell) {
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
                                        grid.rows().get(i).cells().stream().map(this::shown))
                                .toArray()))
                        .toList());
    }

    /** A sweep's columns, those of one unit together. */
    private List<Plot> plots(GridPart grid) {
        Variable swept = grid.rows().get(0).swept();
        if (swept == null || grid.rows().size() < 2) {
            return List.of();
        }
        Map<String, List<Plot.Series>> byUnit = new LinkedHashMap<>();
        for (int i = 0; i < grid.columns().size(); i++) {
            int index = i;
            GridPart.Column column = grid.columns().get(i);
            List<Plot.Series> series = byUnit.computeIfAbsent(column.unit().symbol(), unit -> new ArrayList<>());
            series.add(Plot.Series.of(
                    column.plainHeading(),
                    pen(column.id(), series),
                    grid.rows(),
                    row -> swept.measure().fromSi(key.get(requireNonNull(row.swept())), swept.unit()),
                    row -> shown(row.cells().get(index))));
        }
        return byUnit.entrySet().stream()
                .map(entry -> new Plot(
                        Words.and(entry.getValue().stream()
                                        .map(Plot.Series::name)
                                        .toList()) + ".",
                        titled(Template.plain(grid.corner()), swept.unit().symbol()),
                        titled(
                                entry.getValue().size() == 1
                                        ? entry.getValue().get(0).name()
                                        : "Result",
                                entry.getKey()),
                        entry.getValue(),
                        List.of()))
                .toList();
    }

    /** Red and blue are kept for what a column's name calls hot and cold. */
    private static Plot.Pen pen(String column, List<Plot.Series> before) {
        List<Plot.Pen> used = before.stream().map(Plot.Series::pen).toList();
        Plot.Pen fitting = column.matches("(hot|heater).*")
                ? Plot.Pen.HOT
                : column.matches("(cold|cooler).*")
                        ? Plot.Pen.COLD
                        : column.startsWith("total") ? Plot.Pen.MAIN : Plot.Pen.SECOND;
        return Stream.concat(Stream.of(fitting), PENS.stream())
                .filter(pen -> !used.contains(pen))
                .findFirst()
                .orElse(Plot.Pen.DOTS);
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
