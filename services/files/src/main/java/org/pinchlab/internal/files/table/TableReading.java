package org.pinchlab.internal.files.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.ListedStream;
import org.pinchlab.internal.files.ListedUtility;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.StreamList;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream;

/** One reading of a file's tables, in one number format. */
record TableReading(List<ProcessStream> streams, List<ListedUtility> utilities, Notes notes) {
    static TableReading of(List<Columns> tables, NumberFormat format) {
        Notes notes = new Notes();
        List<ListedStream> streams = new ArrayList<>();
        List<ListedUtility> utilities = new ArrayList<>();
        Set<List<String>> earlier = new HashSet<>();
        for (Columns columns : tables) {
            List<ListedStream> more = rows(new RowReader(columns, format), utilities, notes);
            for (ListedStream stream : more) {
                // A second table with the same names, or none, is another case, or the first one worked over.
                if (earlier.contains(identity(stream))) {
                    throw stream.locate()
                            .apply(new InvalidInputException(
                                    "name",
                                    (stream.entry().name().isEmpty()
                                                    ? "is needed to tell this stream from those of"
                                                    : Words.quote(stream.entry().name()) + " is also in")
                                            + " an earlier table. Keep one table in the file"));
                }
            }
            more.forEach(stream -> earlier.add(identity(stream)));
            streams.addAll(more);
        }
        if (streams.isEmpty()) {
            throw new InvalidInputException("", "no row of the table is a stream");
        }
        return new TableReading(StreamList.of(streams, notes), utilities, notes);
    }

    private static List<String> identity(ListedStream stream) {
        return List.of(stream.zone(), stream.entry().name(), String.valueOf(stream.kind()));
    }

    private static List<ListedStream> rows(RowReader reader, List<ListedUtility> utilities, Notes notes) {
        Table table = reader.columns().table();
        Totals totals = new Totals(reader);
        List<ListedStream> streams = new ArrayList<>();
        for (Row row : table.rows()) {
            table.sheet().deadline().check();
            String place = table.sheet().place(row);
            if (table.utilities()) {
                addUtility(reader, row, utilities, notes);
            } else if (totals.isTotal(row)) {
                notes.add("Left out " + place + ", which holds totals.");
            } else if (!reader.isActive(row)) {
                notes.add("Left out " + place + ", which is not active.");
            } else if (reader.kind(row).utility()) {
                notes.add("Read " + place + " as a utility, not as a stream.");
                addUtility(reader, row, utilities, notes);
            } else {
                ListedStream stream = reader.stream(row);
                totals.add(stream);
                streams.add(stream);
                if (row.hidden()) {
                    notes.add("Read " + place + ", though it is hidden.");
                }
            }
        }
        return streams;
    }

    /** The targets do not depend on the utilities, so a fault in one need not stop the reading. */
    private static void addUtility(RowReader reader, Row row, List<ListedUtility> utilities, Notes notes) {
        try {
            utilities.addAll(reader.isActive(row) ? reader.utility(row) : List.of());
        } catch (InvalidInputException e) {
            notes.add("A utility is left out: " + e.getMessage() + ".");
        }
    }
}
