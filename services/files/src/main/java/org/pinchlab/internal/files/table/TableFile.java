package org.pinchlab.internal.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.ReadOptions;
import org.pinchlab.internal.files.StreamFile;
import org.pinchlab.internal.files.grid.Deadline;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** Reads a file of cells: finds its tables, settles their columns and the number format, and reads their rows. */
public final class TableFile {
    private final List<Columns> tables = new ArrayList<>();
    private final List<StatedDtMin> statements = new ArrayList<>();
    private final Notes notes;

    private TableFile(Notes notes) {
        this.notes = notes;
    }

    public static StreamFile ofText(String text, Deadline deadline, ReadOptions options, Notes notes) {
        return new TableFile(notes).read(List.of(TextLayout.of(text, deadline)), List.of(), options);
    }

    public static StreamFile ofWorkbook(List<Sheet> sheets, ReadOptions options, Notes notes) {
        List<SheetLayout> all = sheets.stream().map(SheetLayout::of).toList();
        Optional<SheetLayout> unsplit = all.size() == 1 && all.get(0).tables().isEmpty()
                ? TextLayout.inSingleCells(sheets.get(0))
                : Optional.empty();
        if (unsplit.isPresent()) {
            return new TableFile(notes).read(List.of(unsplit.get()), List.of(), options);
        }
        List<SheetLayout> chosen = SheetChoice.of(all, options.sheet(), notes);
        List<SheetLayout> others = all.stream()
                .filter(layout -> !layout.listsStreams() && !layout.sheet().hidden())
                .toList();
        return new TableFile(notes).read(chosen, others, options);
    }

    private StreamFile read(List<SheetLayout> chosen, List<SheetLayout> others, ReadOptions options) {
        chosen.forEach(this::addSheet);
        List<Columns> ofStreams =
                tables.stream().filter(columns -> !columns.table().utilities()).toList();
        Columns first = ofStreams.get(0);
        for (Columns columns : ofStreams.subList(1, ofStreams.size())) {
            String place =
                    columns.table().sheet().place(columns.table().header().row());
            if (columns.perKilogram() != first.perKilogram()) {
                throw new InvalidInputException(place, "one table gives its heat per kilogram, and another does not");
            }
            notes.add("The table at " + place + " is read together with the first.");
        }
        boolean stated = !statements.isEmpty();
        for (SheetLayout other : others) {
            other.filled().forEach(table -> addOther(table, other));
            other.remarks().stream()
                    .filter(row -> !stated)
                    .forEach(row -> statements.addAll(StatedDtMin.in(other.sheet(), row, Set.of())));
        }
        if (options.dtMin() != null) {
            statements.clear();
        }
        Unit scale = ColumnUnits.scale(first.headings()).orElseThrow();
        record Result(TableReading reading, @Nullable Double dtMin) {}
        Function<NumberFormat, Result> reader = format -> {
            TableReading reading = TableReading.of(tables, format);
            return new Result(reading, StatedDtMin.agreed(statements, format, scale, reading.notes()));
        };
        Result result = options.numberFormat() == NumberFormat.UNKNOWN
                ? evidence().read(first.table().sheet().source(), reader, read -> read.reading.notes())
                : reader.apply(options.numberFormat());
        result.reading.notes().list().forEach(notes::add);
        return new StreamFile(
                result.reading.streams(),
                options.dtMin() == null ? result.dtMin : options.dtMin(),
                first.perKilogram() ? "kJ/kg" : "kW",
                result.reading.utilities(),
                notes.list());
    }

    private void addSheet(SheetLayout layout) {
        Sheet sheet = layout.sheet();
        layout.remarks().forEach(row -> statements.addAll(StatedDtMin.in(sheet, row, Set.of())));
        for (Table table : layout.filled().toList()) {
            if (!table.listsStreams()) {
                addOther(table, layout);
                continue;
            }
            Columns columns = new Columns(table, layout.remarks(), notes);
            RowShape.check(table);
            ExtraColumns.check(columns, notes);
            tables.add(columns);
            Set<Integer> used = columns.headings().stream()
                    .filter(Heading::known)
                    .map(Heading::index)
                    .collect(Collectors.toSet());
            Stream.concat(Stream.of(table.header().row()), table.rows().stream())
                    .forEach(row -> statements.addAll(StatedDtMin.in(sheet, row, used)));
        }
        layout.skipped()
                .forEach(row -> notes.add(
                        "Left out " + sheet.place(row) + ", " + Words.quote(row.label()) + ", which is not a stream."));
    }

    private void addOther(Table table, SheetLayout layout) {
        String place = table.sheet().place(table.header().row());
        if (!table.utilities()) {
            notes.add("Left out the table at " + place + ", which has no cp or duty.");
            return;
        }
        try {
            tables.add(new Columns(table, layout.remarks(), notes));
            notes.add("The rows from " + table.sheet().place(table.rows().get(0))
                    + " are read as utilities, not as streams.");
        } catch (InvalidInputException e) {
            notes.add("The utilities are left out: " + e.getMessage() + ".");
        }
    }

    private DecimalMark evidence() {
        DecimalMark mark = new DecimalMark();
        for (Columns columns : tables) {
            Table table = columns.table();
            List<Heading> numeric = columns.headings().stream()
                    .filter(heading -> heading.column().numeric())
                    .toList();
            for (Row row : table.rows()) {
                numeric.forEach(heading ->
                        mark.see(row.cell(heading.index()), fault -> table.error(row, heading, fault.reason())));
            }
        }
        statements.forEach(stated -> mark.see(stated.value(), stated::locate));
        return mark;
    }
}
