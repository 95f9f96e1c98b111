package org.pinchlab.internal.files.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.StreamEntry;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** A table's cells by what they hold, in the usual units. Every fault is told with its row and column. */
final class TableCells {

    private record Source(Heading heading, Unit bare, Unit usual) {}

    private final Columns columns;
    private final Table table;
    private final NumberFormat format;
    private final Map<Column, List<Heading>> headings = new EnumMap<>(Column.class);
    private final List<Source> sources;

    TableCells(Columns columns, NumberFormat format) {
        this.columns = columns;
        this.table = columns.table();
        this.format = format;
        Arrays.stream(Column.values()).forEach(column -> headings.put(column, columns.all(column)));
        this.sources = columns.headings().stream()
                .filter(heading -> heading.column().numeric())
                .map(heading -> new Source(
                        heading,
                        requireNonNull(heading.unit()),
                        heading.column().measure().usualUnit()))
                .toList();
    }

    double required(Row row, Column column) {
        Double number = number(row, column);
        if (number == null) {
            String text = text(row, column);
            throw error(row, column, text.isEmpty() ? "is empty" : Words.quote(text) + " is not a number");
        }
        return number;
    }

    /** Two columns may give the same thing, in two units, as long as they agree. */
    @Nullable
    Double number(Row row, Column column) {
        Double first = null;
        for (Source source : sources) {
            Cell cell = row.cell(source.heading.index());
            if (source.heading.column() != column || (cell instanceof Cell.Text && Spelling.isNothing(cell.text()))) {
                continue;
            }
            double value;
            try {
                value = CellNumbers.read(cell, format, source.bare, column.measure(), source.usual);
            } catch (InvalidInputException e) {
                throw table.error(row, source.heading, e.reason());
            }
            if (first != null
                    && Math.abs(value - first)
                            > (column.measure().absolute() ? 0.5 : StreamEntry.AGREEMENT * Math.abs(first))) {
                throw table.error(
                        row,
                        source.heading,
                        "heads two columns, whose values differ. Keep one, with one stream to a row");
            }
            first = first == null ? Double.valueOf(value) : first;
        }
        return first;
    }

    List<Heading> headed(Column column) {
        return requireNonNull(headings.get(column));
    }

    String text(Row row, Column column) {
        return headed(column).isEmpty() ? "" : row.text(headed(column).get(0).index());
    }

    InvalidInputException error(Row row, Column column, String reason) {
        return locate(row, new InvalidInputException(column.field(), reason));
    }

    InvalidInputException locate(Row row, InvalidInputException fault) {
        return columns.headings().stream()
                .filter(heading -> heading.column().field().equals(fault.field()))
                .findFirst()
                .map(heading -> table.error(row, heading, fault.reason()))
                .orElseGet(() ->
                        new InvalidInputException(table.sheet().place(row) + ", " + fault.field(), fault.reason()));
    }
}
