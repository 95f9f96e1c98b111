package org.pinchlab.internal.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.KindWords;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;

/**
 * A sheet's rows, sorted into tables and the remarks around and among them.
 *
 * @param remarks titles, notes and the like, which may yet state a unit or the ΔTmin
 * @param skipped the remarks below the first header, of which the user is told
 */
record SheetLayout(Sheet sheet, List<Table> tables, List<Row> remarks, List<Row> skipped) {
    /** How many rows of other things may come before or among the tables. */
    static final int MAX_REMARKS = 500;

    private static final Pattern COMMENT = Pattern.compile("#(?! ?[0-9]+\\b|[A-Z/0]+[!?]|N/A)|//");
    private static final Pattern REMARK = Pattern.compile(
            "(?i)[*†]|(?:notes?|sources?|n\\.?b|remarks?|comments?|ref(?:erence)?s?|date|author|page|prepared|exported|pinch|q_?[hc],? ?min)\\b"
                    + "|(?:min\\S* )?(?:hot|cold) utility(?: target)?(?: ?[(\\[].*)?$|[^:=]{1,40}[:=]$");
    private static final Pattern UTILITIES =
            Pattern.compile("(?:hot|cold|available)?utilit(?:y|ies)(?:data|streams|table)?");
    private static final Pattern STREAMS = Pattern.compile("(?:hot|cold|process)*streams?(?:data|table)?");
    private static final Pattern TAG = Pattern.compile("[A-Za-z]{1,2}[-_ ]?[0-9]{1,4}");

    static SheetLayout of(Sheet sheet) {
        SheetLayout layout = new SheetLayout(sheet, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        boolean utilitySheet = UTILITIES.matcher(Spelling.key(sheet.name())).matches();
        boolean utilities = utilitySheet;
        Table table = null;
        int headers = 0;
        for (int i = 0; i < sheet.rows().size(); i++) {
            sheet.deadline().check();
            Row row = sheet.rows().get(i);
            if (layout.remarks.size() + headers > MAX_REMARKS) {
                if (table == null) {
                    break;
                }
                throw new InvalidInputException(
                        sheet.place(row), "more than " + MAX_REMARKS + " rows up to here are not streams");
            }
            boolean comment = table != null
                    && sheet.source() != Sheet.Source.WORKBOOK
                    && COMMENT.matcher(row.label()).lookingAt();
            boolean values = table != null && hasTemperatures(table.header(), row);
            Optional<Header> header = comment || values ? Optional.empty() : Header.at(sheet.rows(), i);
            if (header.isPresent()) {
                boolean named =
                        header.get().has(Column.UTILITY) && !header.get().has(Column.NAME);
                table = layout.start(header.get(), utilities || named);
                i += header.get().depth() - 1;
                headers++;
            } else if (table != null && !comment && (values || isFaultyStream(table.header(), row))) {
                table.rows().add(row);
            } else {
                layout.remarks.add(row);
                String title = row.texts().size() == 1 ? Spelling.key(row.label()) : "";
                boolean section = UTILITIES.matcher(title).matches()
                        || STREAMS.matcher(title).matches();
                utilities = section ? UTILITIES.matcher(title).matches() : utilities;
                if (table != null && section && utilities != table.utilities()) {
                    table = layout.start(table.header(), utilities);
                } else if (table != null
                        && !Spelling.key(String.join("", row.texts())).isEmpty()
                        && !StatedDtMin.isIn(row)) {
                    layout.skipped.add(row);
                }
            }
        }
        return layout;
    }

    /** The tables that have rows. */
    Stream<Table> filled() {
        return tables.stream().filter(table -> !table.rows().isEmpty());
    }

    boolean listsStreams() {
        return filled().anyMatch(Table::listsStreams);
    }

    private Table start(Header header, boolean utilities) {
        Table table = new Table(sheet, header, new ArrayList<>(), utilities);
        tables.add(table);
        return table;
    }

    private static boolean hasTemperatures(Header header, Row row) {
        boolean both = header.hasNumber(row, Column.SUPPLY) && header.hasNumber(row, Column.TARGET);
        // “ΔTmin,7,5” has two numbers as well.
        return both && !(row.texts().size() == 3 && StatedDtMin.isLabel(row.label()));
    }

    /** A row that was meant as a stream must be refused, not passed over as a remark. */
    private static boolean isFaultyStream(Header header, Row row) {
        List<Cell> values = header.headings().stream()
                .filter(heading -> heading.column().numeric())
                .map(heading -> row.cell(heading.index()))
                .filter(cell -> !Spelling.isNothing(cell.text()))
                .toList();
        long numbers = values.stream().filter(CellNumbers::looksNumeric).count();
        if (numbers > 1 && !StatedDtMin.isIn(row)) {
            return true;
        }
        boolean tagged = header.all(Column.NAME)
                .anyMatch(name -> TAG.matcher(row.text(name.index())).matches());
        if (tagged || StatedDtMin.isIn(row) || REMARK.matcher(row.label()).lookingAt()) {
            return tagged;
        }
        boolean kind = row.texts().size() > 1
                && header.all(Column.KIND)
                        .anyMatch(heading ->
                                KindWords.read(row.text(heading.index())).isPresent());
        return numbers > 0
                || kind
                || (values.size() > 1
                        && values.stream().noneMatch(cell -> cell.text().contains(" ")));
    }
}
