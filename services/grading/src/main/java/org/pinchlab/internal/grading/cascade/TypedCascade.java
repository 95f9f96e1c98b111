package org.pinchlab.internal.grading.cascade;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.grading.Rows;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;

/**
 * A problem table as a student filled it in, in the engines' units, less its empty rows.
 *
 * @param sent how many rows were sent, empty ones included
 */
record TypedCascade(List<Row> rows, int sent) {
    /** {@code index} is its place among the rows as sent. */
    record Row(int index, Map<Column, Double> cells) {
        /** Not a number for an empty cell. */
        double get(Column column) {
            Double cell = cells.get(column);
            return cell == null ? Double.NaN : cell;
        }

        double temperature() {
            return get(Column.TEMPERATURE);
        }
    }

    static TypedCascade read(CascadePart part, @Nullable JsonNode answer, NumberFormat format) {
        List<List<JsonNode>> sent =
                Rows.ofTable(answer, part.columns().stream().map(Column::key).toList());
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < sent.size(); i++) {
            Map<Column, Double> cells = new EnumMap<>(Column.class);
            for (Column column : part.columns()) {
                Measure measure = part.measure(column);
                JsonNode cell = sent.get(i).get(part.columns().indexOf(column));
                double value = Rows.number(cell, i, column.heading(), measure, format);
                if (!Double.isNaN(value)) {
                    cells.put(column, value);
                }
            }
            if (!cells.isEmpty()) {
                rows.add(new Row(i, cells));
            }
        }
        check(rows);
        return new TypedCascade(List.copyOf(rows), sent.size());
    }

    /** A table that is laid out another way would be marked as wrong throughout, so it is handed back unmarked. */
    private static void check(List<Row> rows) {
        for (Row row : rows) {
            if (!row.cells.containsKey(Column.TEMPERATURE)) {
                throw new InvalidInputException(
                        "row " + (row.index + 1),
                        "needs its shifted temperature. Each row is one boundary, with the interval that ends there");
            }
        }
        if (rows.isEmpty()) {
            return;
        }
        if (rows.size() > 1
                && IntStream.range(1, rows.size())
                        .allMatch(i ->
                                rows.get(i).temperature() >= rows.get(i - 1).temperature())
                && rows.get(rows.size() - 1).temperature() > rows.get(0).temperature()) {
            throw new InvalidInputException("", "its temperatures rise. Start from the hottest");
        }
        if (rows.get(0).cells.entrySet().stream()
                .anyMatch(cell -> cell.getKey().ofInterval() && cell.getValue() != 0)) {
            throw new InvalidInputException(
                    "row " + (rows.get(0).index + 1),
                    "no interval ends at the first boundary. Put each interval in the row of its lower end");
        }
    }

    double[] temperatures() {
        double[] temperatures = new double[rows.size()];
        Arrays.setAll(temperatures, row -> rows.get(row).temperature());
        return temperatures;
    }

    double get(int row, Column column) {
        return row < 0 ? Double.NaN : rows.get(row).get(column);
    }
}
