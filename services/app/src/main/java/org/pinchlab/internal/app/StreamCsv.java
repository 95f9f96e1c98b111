package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.gateway.request.StreamEntry;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream;

/** Reads a stream table from CSV: a heading row, then a stream to a row. What it cannot be sure of, it refuses. */
final class StreamCsv {
    /** {@code heat} is a power, or an energy per mass. */
    record Table(List<ProcessStream> streams, Dimension heat) {}

    private static final Pattern HEADING = Pattern.compile("(?s)([^(\\[]*)(?:[(\\[](.*)[)\\]])?");

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum|average|mean):?");

    private record Column(int index, @Nullable Unit unit) {}

    private final Map<StreamColumn, Column> columns = new EnumMap<>(StreamColumn.class);

    private final boolean commaSeparated;
    private final Dimension heat;

    private StreamCsv(CsvRecord headings, boolean commaSeparated) {

        this.commaSeparated = commaSeparated;
        for (int i = 0; i < headings.getFieldCount(); i++) {
            addColumn(headings.getField(i).strip(), i);
        }
        if (!columns.containsKey(StreamColumn.SUPPLY) || !columns.containsKey(StreamColumn.TARGET)) {
            throw new InvalidInputException("", "the first row must name the columns, among them supply and target");
        }
        boolean perMass = columns.values().stream()
                .map(Column::unit)
                .anyMatch(unit -> unit != null
                        && unit.dimension().mass() == 0
                        && unit.dimension().length() == 2);
        this.heat = perMass ? Dimension.SPECIFIC_ENERGY : Dimension.POWER;
    }

    static Table read(String text) {
        String first = text.strip().lines().findFirst().orElse("");
        char separator = first.contains("\t") ? '\t' : first.contains(";") ? ';' : ',';
        List<CsvRecord> rows;
        try {
            rows = CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(text)
                    .stream()
                    .filter(row -> row.getFields().stream().anyMatch(cell -> !cell.isBlank()))
                    .toList();
        } catch (CsvParseException e) {
            throw new InvalidInputException(
                    "", "this is not valid CSV: " + (e.getCause() == null ? e : e.getCause()).getMessage());
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("", "the file is empty");
        }
        StreamCsv table = atRow(rows.get(0), () -> new StreamCsv(rows.get(0), separator == ','));
        return new Table(
                rows.stream()
                        .skip(1)
                        .map(row -> atRow(row, () -> table.stream(row)))
                        .toList(),
                table.heat);
    }

    private static <T> T atRow(CsvRecord row, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "row " + row.getStartingLineNumber() + (e.field().isEmpty() ? "" : ", " + e.field()), e.reason());
        }
    }

    private void addColumn(String heading, int index) {
        if (heading.isEmpty()) {
            return;
        }
        Matcher parts = HEADING.matcher(heading);
        boolean withUnit = parts.matches() && parts.group(2) != null;
        StreamColumn column = StreamColumn.headed(withUnit ? parts.group(1) : heading);
        if (columns.put(column, new Column(index, withUnit ? Unit.of(parts.group(2)) : null)) != null) {
            throw new InvalidInputException(column.field(), "heads two columns");
        }
    }

    private ProcessStream stream(CsvRecord row) {
        for (int i = 0; i < row.getFieldCount(); i++) {
            int index = i;
            if (!row.getField(i).isBlank() && columns.values().stream().noneMatch(column -> column.index == index)) {
                throw new InvalidInputException(
                        "column " + (i + 1),
                        "has a value but no heading" + (commaSeparated ? ". Does a number hold a comma?" : ""));
            }
        }
        String name = text(row, StreamColumn.NAME);
        if (TOTAL.matcher(name).matches()) {
            throw new InvalidInputException(
                    "name", Words.quote(name) + " looks like a row of totals. Delete the row, or rename the stream");
        }
        String kind = text(row, StreamColumn.KIND).toLowerCase(Locale.ROOT);
        return new StreamEntry(
                        name.isEmpty() ? "row " + row.getStartingLineNumber() : name,
                        required(row, StreamColumn.SUPPLY),
                        required(row, StreamColumn.TARGET),
                        number(row, StreamColumn.CP),
                        number(row, StreamColumn.DUTY),
                        kind.isEmpty() ? null : EnumNames.parse(ProcessStream.Kind.class, kind),
                        number(row, StreamColumn.DT_CONTRIBUTION),
                        number(row, StreamColumn.H))
                .toStream();
    }

    private String text(CsvRecord row, StreamColumn name) {
        Column column = columns.get(name);
        return column == null || column.index >= row.getFieldCount()
                ? ""
                : row.getField(column.index).strip();
    }

    private double required(CsvRecord row, StreamColumn name) {
        Double number = number(row, name);
        if (number == null) {
            throw new InvalidInputException(name.field(), "is empty");
        }
        return number;
    }

    private @Nullable Double number(CsvRecord row, StreamColumn name) {
        String cell = text(row, name);
        if (cell.isEmpty()) {
            return null;
        }
        Measure measure = name.measure(heat);
        Unit unit = Objects.requireNonNullElse(requireNonNull(columns.get(name)).unit, measure.usualUnit());
        try {
            if (cell.matches("(?s).*[0-9]\\h*[-–/+]\\h*[0-9].*")) {
                throw new InvalidInputException("", Words.quote(cell) + " is a range, a date or a sum, not one number");
            }
            TypedQuantity typed = TypedQuantity.read(cell, NumberFormat.UNKNOWN);
            // Spreadsheets that separate with semicolons or tabs may also group thousands with a point.
            if (!commaSeparated
                    && TypedQuantity.read(cell, NumberFormat.DECIMAL_COMMA).number() != typed.number()) {
                throw new InvalidInputException(
                        "",
                        Words.quote(cell)
                                + " could have a decimal point or grouped thousands. Add a zero to it, or take the point out");
            }
            double si = typed.toSi(measure, unit);
            return typed.unitOr(unit).equals(measure.usualUnit())
                    ? typed.number()
                    : measure.fromSi(si, measure.usualUnit());
        } catch (InvalidInputException e) {
            throw e.under(name.field());
        }
    }
}
