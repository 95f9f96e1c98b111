package org.pinchlab.internal.files.roster;

import java.util.List;
import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;

/** People in rows under headings. */
record RosterTable(Sheet sheet, Headings headings) {
    /** A lone column of addresses is left to {@link AddressList}, since its lines may hold separators. */
    static Optional<RosterTable> in(Sheet sheet) {
        return Headings.find(sheet)
                .filter(found ->
                        found.row().texts().size() > 1 || found.columns().containsKey(Field.LOGIN))
                .map(found -> new RosterTable(sheet, found))
                .filter(table -> sheet.source() != Sheet.Source.SPACES || table.isAligned());
    }

    int score() {
        return headings.columns().size() + (headings.identifies() ? Field.values().length : 0);
    }

    /** False for a sheet of something else, or one with names alone. */
    boolean listsPeople() {
        return headings.identifies() || body().stream().anyMatch(RosterTable::hasAddress);
    }

    void read(People people) {
        Headings current = headings.withAddresses(body(), people.notes);
        if (!current.identifies()) {
            throw new InvalidInputException(
                    sheet.place(headings.row()),
                    "there is no column of email addresses or logins. Add one with the heading “Email”");
        }
        current.noteUnread(people.notes);
        sheet.rows().stream()
                .filter(row -> row.number() < headings.row().number() && hasAddress(row))
                .forEach(row -> people.notes.add("Row " + row.number() + " is above the headings, and is left out."));
        for (Row row : body()) {
            sheet.deadline().check();
            if (row.texts().equals(current.row().texts())
                    || row.texts().stream().allMatch(text -> text.matches(":?--++:?"))) {
                continue;
            }
            Headings next = hasAddress(row) ? current : Headings.of(row);
            if (next.row().number() == row.number()
                    && next.identifies()
                    && next.columns().size() > 1) {
                current = next;
                current.noteUnread(people.notes);
                continue;
            }
            PersonRow person = new PersonRow(row, current, sheet.source() == Sheet.Source.WORKBOOK);
            if (person.isTestStudent()) {
                people.notes.add("Row " + row.number() + " is Canvas's test student, and is left out.");
            } else if (!person.describesAssignments()) {
                people.add(person.read(people.notes));
            }
            if (row.hidden()) {
                people.notes.add("Hidden rows are read too.");
            }
        }
    }

    private List<Row> body() {
        return sheet.rows().stream()
                .filter(row -> row.number() > headings.row().number())
                .toList();
    }

    /** Names hold spaces, so spaces are separators only if they give every row the same cells. */
    private boolean isAligned() {
        return body().stream()
                .allMatch(row -> row.cells().size() == headings.row().cells().size());
    }

    private static boolean hasAddress(Row row) {
        return row.texts().stream().anyMatch(text -> text.contains("@"));
    }
}
