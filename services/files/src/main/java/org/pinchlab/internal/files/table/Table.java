package org.pinchlab.internal.files.table;

import java.util.List;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;

/** A header and the rows of values under it, which list streams or else utilities. */
record Table(Sheet sheet, Header header, List<Row> rows, boolean utilities) {
    boolean listsStreams() {
        return !utilities
                && header.headings().stream()
                        .anyMatch(heading -> heading.column().givesHeat() || Columns.isUnnamedHeat(heading));
    }

    /** The column's cells that hold something. */
    Stream<Cell> cells(Heading heading) {
        return rows.stream().map(row -> row.cell(heading.index())).filter(cell -> !Spelling.isNothing(cell.text()));
    }

    InvalidInputException error(Row row, Heading heading, String reason) {
        return heading.known()
                ? new InvalidInputException(
                        sheet.place(row) + ", " + heading.column().field(), reason + " (" + heading.describe() + ")")
                : new InvalidInputException(sheet.place(row) + ", column " + (heading.index() + 1), reason);
    }

    InvalidInputException error(Heading heading, String reason) {
        return error(header.row(), heading, reason);
    }
}
