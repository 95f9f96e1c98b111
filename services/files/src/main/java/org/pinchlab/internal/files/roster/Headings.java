package org.pinchlab.internal.files.roster;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Words;

/** A row of headings, and the column that holds each field. */
record Headings(Row row, Map<Field, Integer> columns) {
    private static final int SEARCHED_ROWS = 100;
    private static final int LISTED = 5;
    private static final List<String> CANVAS_ONLY = Field.keys("SIS Login ID, SIS User ID, Student SIS ID");
    private static final List<String> PLAIN_IDS = Field.keys("ID, Student ID");

    /** The row that names the addresses or logins; failing that, the one that names most else before the people. */
    static Optional<Headings> find(Sheet sheet) {
        Optional<Headings> best = Optional.empty();
        boolean beforePeople = true;
        for (Row row : sheet.rows().subList(0, Math.min(sheet.rows().size(), SEARCHED_ROWS))) {
            sheet.deadline().check();
            if (row.texts().stream().anyMatch(text -> Mailbox.of(text).isPresent())) {
                beforePeople = false;
                continue;
            }
            Headings headings = of(row);
            if (headings.identifies()) {
                return Optional.of(headings);
            }
            if (beforePeople
                    && row.texts().size() > 1
                    && headings.columns.size()
                            >= best.map(other -> other.columns.size()).orElse(1)) {
                best = Optional.of(headings);
            }
        }
        return best;
    }

    static Headings of(Row row) {
        // Canvas sends marks to whoever has the number under “ID”, so no other system's number may pass for it.
        boolean canvas = indices(row).anyMatch(i -> CANVAS_ONLY.contains(Field.key(row.text(i))));
        Map<Field, Integer> columns = new EnumMap<>(Field.class);
        indices(row).forEach(i -> {
            if (canvas && PLAIN_IDS.contains(Field.key(row.text(i)))) {
                columns.putIfAbsent(Field.CANVAS_ID, i);
            } else {
                Field.of(row.text(i))
                        .ifPresent(field -> columns.merge(
                                field, i, (a, b) -> field.rank(row.text(a)) <= field.rank(row.text(b)) ? a : b));
            }
        });
        return new Headings(row, columns);
    }

    boolean identifies() {
        return columns.containsKey(Field.EMAIL) || columns.containsKey(Field.LOGIN);
    }

    /** With the addresses found by what the rows hold, if no heading names them. */
    Headings withAddresses(List<Row> rows, Notes notes) {
        if (columns.containsKey(Field.EMAIL)) {
            return this;
        }
        List<Row> sample = rows.subList(0, Math.min(rows.size(), SEARCHED_ROWS));
        List<Integer> found = unread().filter(i -> 2
                                * sample.stream()
                                        .filter(person ->
                                                Mailbox.of(person.text(i)).isPresent())
                                        .count()
                        >= Math.max(1, sample.size()))
                .boxed()
                .toList();
        if (found.size() > 1) {
            throw new InvalidInputException(
                    "row " + row.number(),
                    "the columns " + names(found) + " each hold addresses. Call the one to sign in with “Email”");
        }
        if (found.isEmpty()) {
            return this;
        }
        notes.add("The addresses are taken from column " + names(found) + ".");
        Map<Field, Integer> more = new EnumMap<>(columns);
        more.put(Field.EMAIL, found.get(0));
        return new Headings(row, more);
    }

    void noteUnread(Notes notes) {
        List<Integer> unread =
                unread().filter(i -> !row.text(i).isEmpty()).boxed().toList();
        if (!unread.isEmpty()) {
            notes.add("Columns that are not read: " + names(unread) + ".");
        }
    }

    private IntStream unread() {
        return indices(row).filter(i -> !columns.containsValue(i));
    }

    private String names(List<Integer> indices) {
        List<String> names = indices.stream()
                .limit(LISTED)
                .map(i -> row.text(i).isEmpty() ? Sheet.letters(i) : Words.quote(row.text(i)))
                .toList();
        return indices.size() > LISTED
                ? String.join(", ", names) + " and " + (indices.size() - LISTED) + " more"
                : Words.and(names);
    }

    private static IntStream indices(Row row) {
        return IntStream.range(0, Math.min(row.cells().size(), Sheet.MAX_COLUMNS));
    }
}
