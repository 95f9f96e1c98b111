package org.pinchlab.internal.files.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.ReadOptions;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Words;

/** Chooses the sheets of a workbook that hold the streams. */
final class SheetChoice {
    private static final Pattern MAIN = Pattern.compile("(?:process)?streams?(?:data|table)?");
    private static final Pattern HALF = Pattern.compile("(?:hot|cold)(?:streams?)?");

    private SheetChoice() {}

    static List<SheetLayout> of(List<SheetLayout> all, @Nullable String wanted, Notes notes) {
        List<SheetLayout> offered =
                wanted == null ? all : only(all, sheet -> sheet.name().equalsIgnoreCase(wanted));
        if (wanted != null && offered.isEmpty()) {
            throw new InvalidInputException("", "there is no sheet " + Words.quote(wanted) + ", only " + names(all));
        }
        List<SheetLayout> tables =
                offered.stream().filter(SheetLayout::listsStreams).toList();
        if (tables.isEmpty()) {
            throw MissingTable.explain(offered);
        }
        List<SheetLayout> visible = only(tables, sheet -> !sheet.hidden());
        List<SheetLayout> shown = visible.isEmpty() ? tables : visible;
        List<SheetLayout> main =
                only(shown, sheet -> MAIN.matcher(Spelling.key(sheet.name())).matches());
        List<SheetLayout> halves =
                only(shown, sheet -> HALF.matcher(Spelling.key(sheet.name())).matches());
        List<SheetLayout> chosen = main.size() == 1 ? main : shown;
        if (chosen.size() > 1 && halves.size() < chosen.size()) {
            throw new InvalidInputException(
                    "", "the sheets " + names(chosen) + " each hold a stream table. " + ReadOptions.CHOOSE_SHEET);
        }
        if (chosen.size() < tables.size()) {
            notes.add("Read " + names(chosen) + " of the sheets with stream tables: " + names(tables) + ".");
        }
        return chosen;
    }

    private static List<SheetLayout> only(List<SheetLayout> layouts, Predicate<Sheet> test) {
        return layouts.stream().filter(layout -> test.test(layout.sheet())).toList();
    }

    private static String names(List<SheetLayout> layouts) {
        return Words.and(layouts.stream()
                .map(layout -> Words.quote(layout.sheet().name()))
                .toList());
    }
}
