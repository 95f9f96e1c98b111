package org.pinchlab.internal.files.table;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Words;

/** Says why no stream table was found, from the row that came nearest to being its header. */
final class MissingTable {
    private static final int ROWS_SEARCHED = 30;

    private record Candidate(Sheet sheet, Row row, List<Heading> headings) {
        long known() {
            return headings.stream().filter(Heading::known).count();
        }

        boolean has(Column column) {
            return headings.stream().anyMatch(heading -> heading.column() == column);
        }
    }

    private MissingTable() {}

    static InvalidInputException explain(List<SheetLayout> layouts) {
        List<Table> tables = layouts.stream()
                .flatMap(layout -> layout.tables().stream())
                .filter(table -> !table.utilities())
                .toList();
        if (!tables.isEmpty()) {
            Table table = tables.get(0);
            String place = table.sheet().place(table.header().row());
            return table.listsStreams()
                    ? new InvalidInputException(place, "there are no streams under these headings")
                    : new InvalidInputException(
                            place,
                            "no column gives cp or duty" + hint(table.header().headings(), "duty"));
        }
        if (layouts.stream().anyMatch(layout -> !layout.tables().isEmpty())) {
            return new InvalidInputException("", "the file lists utilities, but no process streams");
        }
        return layouts.stream()
                .map(SheetLayout::sheet)
                .flatMap(sheet -> sheet.rows().stream().limit(ROWS_SEARCHED).map(row -> candidate(sheet, row)))
                .filter(candidate -> candidate.known() > 1)
                .max(Comparator.comparingLong(Candidate::known))
                .map(candidate -> {
                    String missing = candidate.has(Column.SUPPLY) ? "target" : "supply";
                    return new InvalidInputException(
                            candidate.sheet.place(candidate.row),
                            "no column gives the " + missing + " temperature" + hint(candidate.headings, missing));
                })
                .orElseGet(
                        () -> new InvalidInputException(
                                "",
                                "no row names the columns. A table needs headings such as name, supply, target and cp, with a stream to each row under them"));
    }

    private static Candidate candidate(Sheet sheet, Row row) {
        sheet.deadline().check();
        return new Candidate(
                sheet,
                row,
                IntStream.range(0, Math.min(row.cells().size(), 30))
                        .mapToObj(i -> Heading.of(i, row.text(i)))
                        .toList());
    }

    private static String hint(List<Heading> headings, String missing) {
        List<Heading> unknown = headings.stream()
                .filter(heading -> !heading.known() && !heading.text().isEmpty())
                .toList();
        for (Heading heading : unknown) {
            if (Words.closest(heading.key(), List.of(missing)).isPresent()) {
                return ". " + Words.quote(heading.text()) + " is not a known column. Did you mean "
                        + Words.quote(missing) + "?";
            }
        }
        return unknown.isEmpty()
                ? ""
                : ". Not known: "
                        + unknown.stream().limit(5).map(Heading::describe).collect(Collectors.joining("; "));
    }
}
