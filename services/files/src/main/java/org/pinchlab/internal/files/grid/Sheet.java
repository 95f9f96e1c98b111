package org.pinchlab.internal.files.grid;

import java.util.List;
import java.util.Optional;
import org.pinchlab.internal.quantities.Words;

/** The rows of a text file, which has no name, or of one sheet of a workbook. */
public record Sheet(String name, Source source, List<Row> rows, boolean hidden, Deadline deadline) {
    public static final int MAX_COLUMNS = 256;
    private static final int MAX_LINES = 100_000;

    /** What sets the cells apart. */
    public enum Source {
        TABS,
        SEMICOLONS,
        COMMAS,
        BARS,
        SPACES,
        WORKBOOK
    }

    /** "row 3", after the sheet's name if it has one. */
    public String place(Row row) {
        return (name.isEmpty() ? "" : "sheet " + Words.quote(name) + ", ") + "row " + row.number();
    }

    /** The text that it was, if whole lines landed in single cells, as when a spreadsheet expects another separator. */
    public Optional<String> asLines() {
        if (rows.isEmpty() || rows.stream().anyMatch(row -> row.texts().size() > 1 || row.number() > MAX_LINES)) {
            return Optional.empty();
        }
        return Optional.of(asText());
    }

    /** Each row on the line of its number, with tabs between the cells that are not blank. */
    public String asText() {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Row row : rows) {
            int number = Math.max(line, Math.min(row.number(), MAX_LINES));
            text.append("\n".repeat(row.number() > MAX_LINES ? Math.max(1, number - line) : number - line));
            line = number;
            text.append(String.join("\t", row.texts()));
        }
        return text.toString();
    }

    /** The letters by which a spreadsheet calls a column. */
    public static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }
}
