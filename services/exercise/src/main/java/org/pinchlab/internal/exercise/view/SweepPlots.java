package org.pinchlab.internal.exercise.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.Template;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Words;

/** Plots the columns of a sweep, those of one unit together. */
record SweepPlots(GridPart grid, Values key) {
    private static final List<Plot.Pen> PENS = List.of(Plot.Pen.SECOND, Plot.Pen.THIRD, Plot.Pen.MAIN);

    List<Plot> plots() {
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
                    row -> Exhibits.shown(row.cells().get(index), key)));
        }
        return byUnit.entrySet().stream()
                .map(entry -> new Plot(
                        Words.and(entry.getValue().stream()
                                        .map(Plot.Series::name)
                                        .toList()) + ".",
                        Exhibits.titled(
                                Template.plain(grid.corner()), swept.unit().symbol()),
                        Exhibits.titled(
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
}
