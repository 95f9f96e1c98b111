package org.pinchlab.internal.files.table;

import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.UnitText;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;

/** Refuses a row whose cells may have slipped out from under their headings. */
final class RowShape {
    private RowShape() {}

    static void check(Table table) {
        Sheet.Source source = table.sheet().source();
        List<Heading> headings = table.header().headings();
        int width = table.header().row().cells().size();
        int narrowest =
                table.rows().stream().mapToInt(row -> row.cells().size()).min().orElse(0);
        int first = headings.stream()
                .filter(heading -> !heading.text().isEmpty())
                .findFirst()
                .orElseThrow()
                .index();
        for (Row row : table.rows()) {
            if (source == Sheet.Source.SPACES && row.cells().size() != width) {
                throw new InvalidInputException(
                        table.sheet().place(row),
                        "has %d cells under %d headings. Set the cells apart with tabs, commas or semicolons"
                                .formatted(row.cells().size(), width));
            }
            for (int i = first; i < row.cells().size(); i++) {
                Heading heading = i < headings.size() ? headings.get(i) : null;
                if ((heading == null || heading.text().isEmpty()) && isStray(row, i, source)) {
                    throw stray(table, row, i, "has a value but no heading");
                }
            }
            if (source == Sheet.Source.COMMAS
                    && row.cells().size() > width
                    && isSplit(row, headings, row.cells().size() > narrowest)) {
                throw stray(table, row, width, "lies beyond the last heading");
            }
        }
    }

    /** What stands apart from the table, or is words, is a remark in the margin. */
    private static boolean isStray(Row row, int index, Sheet.Source source) {
        if (index == 0
                || row.text(index).isEmpty()
                || row.text(index - 1).isEmpty()
                || StatedDtMin.isIn(row.text(index - 1))) {
            return false;
        }
        boolean afterNumber = CellNumbers.looksNumeric(row.cell(index - 1));
        if (CellNumbers.looksNumeric(row.cell(index))) {
            return afterNumber || source != Sheet.Source.WORKBOOK;
        }
        // A unit in the next cell would change the number, and a split number pushes a remark out of its column.
        return afterNumber
                && (UnitText.find(row.text(index)).isPresent()
                        || (source == Sheet.Source.COMMAS
                                && !row.text(index).startsWith("#")
                                && !StatedDtMin.isIn(row.text(index))));
    }

    /** The halves of “2,5” can both land under headings, where the last column is one that may be left empty. */
    private static boolean isSplit(Row row, List<Heading> headings, boolean longerThanOthers) {
        return headings.stream().anyMatch(heading -> {
            Column column = heading.column();
            boolean optional = column == Column.H || column == Column.DT_CONTRIBUTION || column == Column.OTHER;
            return heading.index() > 0
                    && (column == Column.NOTES || (optional && longerThanOthers))
                    && row.text(heading.index()).matches("[0-9]+")
                    && row.text(heading.index() - 1).matches("-?[0-9]+");
        });
    }

    private static InvalidInputException stray(Table table, Row row, int index, String reason) {
        return new InvalidInputException(
                table.sheet().place(row) + ", column " + (index + 1),
                reason + (table.sheet().source() == Sheet.Source.COMMAS ? ". Does a number hold a comma?" : ""));
    }
}
