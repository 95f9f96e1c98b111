package org.pinchlab.internal.files.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.UnitText;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/**
 * One column's heading, understood.
 *
 * @param key the spelling of its name, without the unit
 * @param fault why what stands in the place of its unit cannot be used; else empty
 */
record Heading(
        int index,
        String text,
        String key,
        Column column,
        @Nullable Unit unit,
        String fault) {
    static final int MAX_LENGTH = 100;
    /** Where a name may end and a unit begin. */
    private static final Pattern BREAK = Pattern.compile("(?<=[^ (\\[{/,_:-])(?=[ (\\[{/,_:°º-])|(?<=[a-z])(?=[A-Z])");

    private static final Pattern UNIT_PLACE = Pattern.compile(" ?(?:[(\\[{/,°]|in ).*");
    private static final Pattern BRACKETS = Pattern.compile("([^(\\[]*)([(\\[].*)");
    private static final Pattern SHIFTED = Pattern.compile("(?i)t[ _]?(?:[st]|in|out) ?[*'′].*|t[*'′].*");

    static Heading of(int index, String text) {
        String plain = text.length() > MAX_LENGTH ? "" : Spelling.plain(text);
        String key = Spelling.key(plain);
        if (SHIFTED.matcher(plain).matches()) {
            return new Heading(index, text, "shifted" + key, Column.OTHER, null, "");
        }
        Column whole = Column.spelt(key);
        if (whole != Column.OTHER) {
            return new Heading(index, text, key, whole, null, "");
        }
        List<Integer> breaks =
                BREAK.matcher(plain).results().map(MatchResult::start).limit(10).toList();
        Heading faulty = null;
        for (int i = breaks.size() - 1; i >= 0; i--) {
            String name = Spelling.key(plain.substring(0, breaks.get(i)));
            String rest = plain.substring(breaks.get(i));
            Heading named = new Heading(index, text, name, Column.spelt(name), null, "");
            if (named.column == Column.OTHER) {
                continue;
            }
            Heading read = named.column.numeric() ? named.inUnit(rest) : named;
            if (read.unit != null
                    || (read.fault.isEmpty() && UNIT_PLACE.matcher(rest).matches())) {
                return read;
            }
            faulty = faulty == null && UNIT_PLACE.matcher(rest).matches() ? read : faulty;
        }
        if (faulty != null) {
            return faulty;
        }
        Matcher parts = BRACKETS.matcher(plain);
        return parts.matches()
                ? new Heading(
                        index,
                        text,
                        Spelling.key(parts.group(1)),
                        Column.OTHER,
                        UnitText.find(parts.group(2)).orElse(null),
                        "")
                : new Heading(index, text, key, Column.OTHER, null, "");
    }

    /** With the unit that follows its name, or stands under it. */
    Heading inUnit(String symbol) {
        if (Spelling.isNothing(symbol.strip()) || symbol.strip().matches("[(\\[]?(?:°|deg)[)\\]]?")) {
            return this;
        }
        if (!column.numeric()) {
            return column == Column.OTHER && unit == null
                    ? as(column, UnitText.find(symbol).orElse(null))
                    : this;
        }
        Optional<Unit> found = UnitText.find(symbol, column::takes);
        if (found.isPresent() && (unit == null || UnitText.same(unit, found.get(), column.measure()))) {
            return as(column.in(found.get().dimension()), found.get());
        }
        String cause = found.isPresent()
                ? " is not the unit in the heading above it"
                : " is not a known unit of " + column.measure().describe() + ", such as "
                        + column.measure().usualUnit().symbol();
        return new Heading(index, text, key, column, null, Words.quote(symbol.strip()) + cause);
    }

    Heading as(Column other, @Nullable Unit otherUnit) {
        return new Heading(index, text, key, other, otherUnit, fault);
    }

    Heading ignored() {
        return as(Column.OTHER, unit);
    }

    boolean known() {
        return column != Column.OTHER;
    }

    /** For a message: column D, “CP”. */
    String describe() {
        return "column " + Sheet.letters(index) + (text.isEmpty() ? "" : ", " + Words.quote(Spelling.plain(text)));
    }
}
