package org.pinchlab.internal.files.roster;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.FormulaGuard;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.quantities.Words;

/** Reads one row under its headings, and keeps the first problem that it meets. */
final class PersonRow {
    /** How Canvas, and people who want their leading zeros, keep a spreadsheet from changing a text. */
    private static final Pattern TEXT_FORMULA = Pattern.compile("(?s)=\"(.*)\"");

    private static final Pattern ROUNDED = Pattern.compile("(?i)\\d[.,]\\d++E\\+?\\d++|\\dE\\+\\d++");
    private static final Pattern SWALLOWED_ROW = Pattern.compile("[\r\n](?=[^\r\n]*@)[^\r\n\t;,]*+[\t;,]");
    private static final Pattern LOGIN = Pattern.compile("[^\\p{Z}\\p{C}<>,;\"]{1," + Mailbox.MAX_ADDRESS + "}");
    /** Canvas makes up the login of its test student, whose name depends on the language. */
    private static final Pattern MADE_UP_LOGIN = Pattern.compile("[0-9a-f]{40}");

    private static final List<String> GONE =
            Field.keys("deleted, suspended, inactive, dropped, withdrawn, rejected, Not current");

    private final Row row;
    private final Headings headings;
    private final boolean workbook;
    private @Nullable String problem;

    PersonRow(Row row, Headings headings, boolean workbook) {
        this.row = row;
        this.headings = headings;
        this.workbook = workbook;
    }

    /** The rows of points and of posting policies under the headings of Canvas's gradebook. */
    boolean describesAssignments() {
        return Stream.of(Field.EMAIL, Field.LOGIN, Field.NUMBER, Field.CANVAS_ID)
                        .allMatch(field -> text(field).isEmpty())
                && row.texts().stream()
                        .anyMatch(text -> Field.key(text).matches("pointspossible|muted|manualposting.*"));
    }

    boolean isTestStudent() {
        String login = text(Field.LOGIN);
        return headings.columns().containsKey(Field.CANVAS_ID)
                && text(Field.EMAIL).isEmpty()
                && text(Field.NUMBER).isEmpty()
                && (MADE_UP_LOGIN.matcher(login).matches()
                        || (login.isEmpty() && Names.spoken(name()).equals("Test Student")));
    }

    Roster.Entry read(Notes notes) {
        if (!workbook
                && row.texts().stream()
                        .anyMatch(text -> SWALLOWED_ROW.matcher(text).find())) {
            refuse("A quotation mark here takes the next rows into one cell.");
        }
        if (!workbook
                && row.cells().stream()
                        .skip(headings.row().cells().size())
                        .anyMatch(cell -> !cell.text().isEmpty())) {
            refuse("The row has more cells than there are headings. Put a text with a comma in quotation marks.");
        }
        Optional<Mailbox> mailbox = Mailbox.of(text(Field.EMAIL));
        String email = mailbox.map(Mailbox::address).orElseGet(() -> withoutAddress(notes));
        String name = name().isEmpty() ? mailbox.map(Mailbox::name).orElse("") : name();
        if (text(Field.REMOVED).equals("1") || GONE.contains(Field.key(text(Field.STATUS)))) {
            refuse("The file says that this person is not active in the course.");
        }
        String role = role();
        String number = identifier(Field.NUMBER);
        String canvasId = identifier(Field.CANVAS_ID);
        String login = given(Field.LOGIN);
        String section = given(Field.SECTION);
        return new Roster.Entry(row.number(), email, name, role, number, canvasId, login, section, problem);
    }

    private String name() {
        return Names.of(text(Field.NAME), text(Field.FIRST_NAME), text(Field.LAST_NAME));
    }

    private String withoutAddress(Notes notes) {
        String typed = given(Field.EMAIL);
        String login = given(Field.LOGIN);
        if (typed != null && !typed.equalsIgnoreCase(login)) {
            refuse(Words.quote(typed) + " is not one email address.");
            return typed;
        }
        if (login == null) {
            refuse("The row has no email address or login.");
            return "";
        }
        if (!LOGIN.matcher(login).matches()) {
            refuse(Words.quote(login) + " cannot be a login.");
        }
        notes.add("People with no email address in the file sign in with their login ID.");
        return login.toLowerCase(Locale.ROOT);
    }

    private @Nullable String role() {
        for (Field field : List.of(Field.ROLE, Field.MOODLE_ROLE, Field.MOODLE_TYPE)) {
            String word = given(field);
            if (word != null) {
                Optional<String> role = RoleWords.of(field, word);
                if (role.isEmpty()) {
                    refuse("The role " + Words.quote(word) + " is not one of student, assistant and instructor.");
                }
                return role.orElse(null);
            }
        }
        return null;
    }

    private @Nullable String identifier(Field field) {
        String text = given(field);
        if (text != null && ROUNDED.matcher(text).matches()) {
            refuse("A spreadsheet has rounded the number " + Words.quote(text) + ". Format its column as text.");
        }
        return text == null ? null : text.replaceFirst("^'?(\\d++)(?:\\.0)?$", "$1");
    }

    private @Nullable String given(Field field) {
        String text = text(field);
        return Spelling.isNothing(text) ? null : text;
    }

    private String text(Field field) {
        Integer column = headings.columns().get(field);
        if (column == null) {
            return "";
        }
        Cell cell = row.cell(column);
        if (cell instanceof Cell.Unusable unusable) {
            refuse("The cell under " + Words.quote(headings.row().text(column)) + " " + unusable.cause() + ".");
        }
        // A spreadsheet keeps 15 digits.
        if (cell instanceof Cell.Numeric number
                && number.value() % 1 == 0
                && number.value() >= 0
                && number.value() < 1e15) {
            String digits = BigDecimal.valueOf(number.value()).toBigInteger().toString();
            return "0".repeat(Math.max(0, number.width() - digits.length())) + digits;
        }
        Matcher formula = TEXT_FORMULA.matcher(cell.text());
        String text = workbook ? cell.text() : formula.matches() ? formula.group(1) : FormulaGuard.remove(cell.text());
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\h\\v\\p{Cc}]++", " ")
                .strip();
    }

    private void refuse(String cause) {
        problem = problem == null ? cause : problem;
    }
}
