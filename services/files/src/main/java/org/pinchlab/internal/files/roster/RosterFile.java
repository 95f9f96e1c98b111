package org.pinchlab.internal.files.roster;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.grid.Deadline;
import org.pinchlab.internal.files.grid.DecodedText;
import org.pinchlab.internal.files.grid.DelimitedText;
import org.pinchlab.internal.files.grid.FileContent;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.files.grid.XlsxSheets;
import org.pinchlab.internal.quantities.Words;

/** Reads a course's people from a file as Excel, Canvas or Moodle saved it, or from pasted text. See docs/files.md. */
public final class RosterFile {
    private final People people = new People();
    private final Deadline deadline;

    private RosterFile(Deadline deadline) {
        this.deadline = deadline;
    }

    /** {@code sheet} chooses among the sheets of a workbook. */
    public static Roster read(byte[] bytes, @Nullable String sheet) {
        RosterFile file = new RosterFile(Deadline.forBytes(bytes.length));
        if (FileContent.isWorkbook(bytes)) {
            file.readSheet(file.choose(XlsxSheets.read(bytes, file.deadline), sheet));
        } else {
            DecodedText decoded = FileContent.text(bytes);
            file.readText(
                    decoded.legacy() ? CodePages.decode(bytes, decoded.text(), file.people.notes) : decoded.text());
        }
        Roster roster = file.people.roster();
        if (roster.people().isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "the file lists no people. It needs email addresses, or logins under a heading such as “Login”");
        }
        return roster;
    }

    private Sheet choose(List<Sheet> all, @Nullable String wanted) {
        if (wanted != null && !wanted.isBlank()) {
            return all.stream()
                    .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            "", "there is no sheet " + Words.quote(wanted) + ", only " + names(all)));
        }
        List<Sheet> tables = all.stream()
                .filter(sheet -> !sheet.hidden()
                        && RosterTable.in(sheet)
                                .filter(RosterTable::listsPeople)
                                .isPresent())
                .toList();
        List<Sheet> filled =
                all.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        List<Sheet> lists = filled.stream()
                .filter(sheet -> sheet.rows().stream()
                        .anyMatch(row -> String.join("", row.texts()).contains("@")))
                .toList();
        List<Sheet> chosen = !tables.isEmpty() ? tables : lists;
        if (filled.isEmpty()) {
            throw new InvalidInputException("", "the workbook is empty");
        }
        if (chosen.size() > 1) {
            throw new InvalidInputException(
                    "", "the sheets " + names(chosen) + " each list people. Name the one to read");
        }
        Sheet sheet = (chosen.isEmpty() ? filled : chosen).get(0);
        if (filled.size() > 1) {
            people.notes.add("Read " + Words.quote(sheet.name()) + " of the sheets " + names(filled) + ".");
        }
        return sheet;
    }

    /** With no headings in its cells, it may be a bare list, or CSV whose lines each landed in one cell. */
    private void readSheet(Sheet sheet) {
        RosterTable.in(sheet).ifPresentOrElse(table -> table.read(people), () -> readText(sheet.asText()));
    }

    private void readText(String text) {
        table(text, true).ifPresentOrElse(table -> table.read(people), () -> AddressList.read(text, people, deadline));
    }

    /** Under the separator that shows the most headings. */
    private Optional<RosterTable> table(String text, boolean mayBeQuotedLines) {
        Optional<RosterTable> best = Optional.empty();
        InvalidInputException malformed = null;
        for (Iterator<DelimitedText> candidates = DelimitedText.candidates(text).iterator(); candidates.hasNext(); ) {
            DelimitedText candidate = candidates.next();
            boolean spaced = candidate.source() == Sheet.Source.SPACES;
            if (spaced && best.isPresent()) {
                break;
            }
            deadline.check();
            try {
                Sheet sheet = candidate.split(deadline);
                Optional<RosterTable> found = RosterTable.in(sheet)
                        .or(() -> mayBeQuotedLines && text.contains("\"")
                                ? sheet.asLines().flatMap(lines -> table(lines, false))
                                : Optional.empty());
                if (found.map(RosterTable::score).orElse(0)
                        > best.map(RosterTable::score).orElse(0)) {
                    best = found;
                }
            } catch (InvalidInputException e) {
                malformed = malformed == null && !spaced ? e : malformed;
            }
        }
        // A mail program's list, with its quoted names, need not be valid CSV.
        if (best.isEmpty() && malformed != null && !text.contains("\" <")) {
            throw malformed;
        }
        return best;
    }

    private static String names(List<Sheet> sheets) {
        return Words.and(sheets.stream().map(sheet -> Words.quote(sheet.name())).toList());
    }
}
