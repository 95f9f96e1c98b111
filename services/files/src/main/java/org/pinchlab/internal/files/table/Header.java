package org.pinchlab.internal.files.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.UnitText;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;

/**
 * A table's headings. Beside their own row they may take words from the row above, and words or units from those below.
 *
 * @param depth how many rows it takes, from its own row down
 */
record Header(Row row, List<Heading> headings, int depth) {
    private static final int MAX_DEPTH = 3;
    /** A unit that is not known must be refused, and not passed over as a remark. */
    private static final Pattern LIKE_A_UNIT =
            Pattern.compile("(?i)(?!#|//|n/a)(?=.{1,30}$).*(?:/|°|btu|cal\\b|watt|joule|\\b[kmg]w|\\bmbh).*");

    /** The header that starts at a row, if the row names a supply and a target temperature. */
    static Optional<Header> at(List<Row> rows, int at) {
        Row row = rows.get(at);
        if (!mayName(row, Column.SUPPLY) || !mayName(row, Column.TARGET)) {
            return Optional.empty();
        }
        Row above = at > 0 && isWords(rows.get(at - 1)) && rows.get(at - 1).number() + 1 == row.number()
                ? rows.get(at - 1)
                : null;
        int width = Math.min(
                Sheet.MAX_COLUMNS,
                Math.max(row.cells().size(), above == null ? 0 : above.cells().size()));
        Header header = new Header(
                row,
                IntStream.range(0, width).mapToObj(i -> heading(i, above, row)).toList(),
                1);
        if (!header.has(Column.SUPPLY) || !header.has(Column.TARGET)) {
            return Optional.empty();
        }
        while (header.depth < MAX_DEPTH
                && at + header.depth < rows.size()
                && header.goesOnIn(rows.get(at + header.depth))) {
            Row below = rows.get(at + header.depth);
            header = new Header(
                    row,
                    header.headings.stream()
                            .map(heading -> extended(heading, below))
                            .toList(),
                    header.depth + 1);
        }
        return Optional.of(header);
    }

    boolean has(Column column) {
        return headings.stream().anyMatch(heading -> heading.column() == column);
    }

    Stream<Heading> all(Column column) {
        return headings.stream().filter(heading -> heading.column() == column);
    }

    /** Whether the row has a number under any heading of this kind. */
    boolean hasNumber(Row other, Column column) {
        return all(column).anyMatch(heading -> CellNumbers.looksNumeric(other.cell(heading.index())));
    }

    private static boolean mayName(Row row, Column column) {
        return row.cells().stream()
                .limit(Sheet.MAX_COLUMNS)
                .anyMatch(cell -> cell instanceof Cell.Text
                        && cell.text().length() <= Heading.MAX_LENGTH
                        && column.mayBe(Spelling.key(cell.text())));
    }

    private static boolean isWords(Row row) {
        return row.texts().size() > 1 && row.cells().stream().noneMatch(CellNumbers::looksNumeric);
    }

    private static Heading heading(int index, @Nullable Row above, Row row) {
        Heading own = Heading.of(index, row.text(index));
        if (above == null || above.text(index).isEmpty()) {
            return own;
        }
        Heading joined = Heading.of(index, (above.text(index) + " " + row.text(index)).strip());
        boolean better = joined.known() && joined.fault().isEmpty() && (own.unit() == null || joined.unit() != null);
        return better || own.text().isEmpty() ? joined : own;
    }

    private boolean goesOnIn(Row below) {
        List<Heading> filled = headings.stream()
                .filter(heading -> heading.column().numeric()
                        && !below.text(heading.index()).isEmpty())
                .toList();
        if (filled.isEmpty() || filled.stream().anyMatch(heading -> isValue(below.cell(heading.index())))) {
            return false;
        }
        return filled.stream().allMatch(heading -> below.text(heading.index()).matches("[-:–—=(\\[\\]) ]+"))
                || filled.stream()
                        .anyMatch(heading ->
                                UnitText.find(below.text(heading.index())).isPresent()
                                        || (LIKE_A_UNIT
                                                        .matcher(below.text(heading.index()))
                                                        .matches()
                                                && !StatedDtMin.isIn(below))
                                        || joined(heading, below).isPresent());
    }

    private static boolean isValue(Cell cell) {
        return CellNumbers.looksNumeric(cell) && !cell.text().matches("10(?:\\^|[³⁶⁹])[^A-Za-z\r\n]*+[A-Za-z].*");
    }

    private static Heading extended(Heading heading, Row below) {
        String text = below.text(heading.index());
        return text.matches("[-:= ]*") ? heading : joined(heading, below).orElseGet(() -> heading.inUnit(text));
    }

    private static Optional<Heading> joined(Heading heading, Row below) {
        return Optional.of(Heading.of(heading.index(), (heading.text() + " " + below.text(heading.index())).strip()))
                .filter(joined -> heading.unit() == null
                        && joined.known()
                        && joined.fault().isEmpty());
    }
}
