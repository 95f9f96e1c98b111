package org.pinchlab.internal.files.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pinchlab.internal.files.grid.Accents;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Deadline;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.quantities.Words;

/** People with no headings over them: addresses, as a mail program lists them or with a name and a number. */
final class AddressList {
    private static final String SIGN = "[^\\s\\h<>,;|\"@]";
    private static final Pattern ADDRESS =
            Pattern.compile("<[^<>@]{0,254}+@[^<>]{0,254}+>|(?<!" + SIGN + ")" + SIGN + "*+(?:@" + SIGN + "*+)++");
    private static final Pattern SEPARATOR = Pattern.compile("[\t,;|]");
    private static final Pattern NUMBER = Pattern.compile("'?\\p{L}{0,3}+\\d[\\p{L}\\d.+-]{3,}+");
    private static final Headings HEADINGS =
            new Headings(row(0, "Email", "Name", "Number"), Map.of(Field.EMAIL, 0, Field.NAME, 1, Field.NUMBER, 2));

    private AddressList() {}

    static void read(String text, People people, Deadline deadline) {
        int number = 0;
        boolean begun = false;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            deadline.check();
            begun |= line.contains("@");
            List<String> cells = cells(line);
            if (begun && !cells.isEmpty()) {
                readLine(number, Accents.withoutPiles(line), people);
            } else if (!cells.isEmpty() && Field.of(line).isEmpty()) {
                people.notes.add("Row " + number + ", " + Words.quote(line.strip())
                        + ", has no address, and is taken for a title.");
            }
        }
    }

    private static void readLine(int number, String line, People people) {
        List<MatchResult> addresses = ADDRESS.matcher(line).results().toList();
        if (addresses.isEmpty()) {
            people.add(person(number, String.join(" ", cells(line)), "", "", people));
        }
        int start = 0;
        for (MatchResult address : addresses) {
            boolean last = address.end() == addresses.get(addresses.size() - 1).end();
            List<String> before = cells(line.substring(start, address.start()));
            List<String> after = last ? cells(line.substring(address.end())) : List.of();
            // A quoted or bracketed form holds one name, whose comma is no separator.
            boolean oneName = address.group().startsWith("<")
                    || line.substring(start, address.start()).matches("[^\"]*+\"[^\",]*+,[^\"]*+\".*");
            Roster.Entry entry = beside(number, address.group(), before, after, oneName, people);
            people.add(
                    addresses.size() > 1
                                    && entry.problem() == null
                                    && !address.group().startsWith("<")
                                    && !(before.isEmpty() && after.isEmpty())
                            ? entry.with(
                                    entry.name(),
                                    "The row has several addresses and other text. Add a row of headings.")
                            : entry);
            start = address.end();
        }
    }

    private static Roster.Entry beside(
            int number, String address, List<String> before, List<String> after, boolean oneName, People people) {
        List<String> names = new ArrayList<>(before);
        names.addAll(after);
        Optional<String> id =
                names.stream().filter(cell -> NUMBER.matcher(cell).matches()).findFirst();
        id.ifPresent(names::remove);
        if (!oneName && (id.isPresent() || !names.isEmpty())) {
            people.notes.add("With no headings, the text beside an address is taken for a name and a student number.");
        }
        Roster.Entry entry = person(
                number,
                address,
                oneName ? Names.spoken(String.join(", ", names)) : String.join(" ", names),
                id.orElse(""),
                people);
        boolean unclear = names.size() > (oneName ? 3 : 2)
                || !(before.containsAll(names) || after.containsAll(names))
                || (names.size() > 1
                        && RoleWords.of(Field.ROLE, names.get(names.size() - 1)).isPresent());
        return unclear && entry.problem() == null
                ? entry.with(entry.name(), "It is not clear what the row's cells hold. Add a row of headings.")
                : entry;
    }

    private static Roster.Entry person(int number, String address, String name, String id, People people) {
        return new PersonRow(row(number, address, name, id), HEADINGS, false).read(people.notes);
    }

    private static List<String> cells(String text) {
        return SEPARATOR
                .splitAsStream(text.replace("\"", ""))
                .map(cell -> Mailbox.unquoted(Cell.Text.trimmed(cell).text()))
                .filter(cell ->
                        cell.codePoints().anyMatch(Character::isLetterOrDigit) && !cell.matches("\\d{1,3}[.)]?"))
                .toList();
    }

    private static Row row(int number, String... texts) {
        return new Row(number, Arrays.stream(texts).<Cell>map(Cell.Text::new).toList(), false);
    }
}
