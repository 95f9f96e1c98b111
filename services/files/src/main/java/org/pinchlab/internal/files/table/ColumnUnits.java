package org.pinchlab.internal.files.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.UnitText;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** Finds the unit of a column whose heading gives none: in its cells, in a remark, or by its neighbours. */
record ColumnUnits(Table table, List<Row> remarks, Notes notes) {

    private static final Pattern AFTER_NUMBER = Pattern.compile("[-+−]?[0-9][0-9.,' ]*+(?![eE][-+]?[0-9])(.+)");

    private static final Pattern MBTU = Pattern.compile("(?i)\\b(?:MBtu|MBH)\\b");

    static Optional<Unit> inCells(Table table, Heading heading) {
        return table.cells(heading)
                .limit(100)
                .flatMap(cell -> {
                    Matcher after = AFTER_NUMBER.matcher(cell.text());
                    String symbol = cell instanceof Cell.Numeric number
                            ? number.suffix()
                            : after.matches() ? after.group(1) : "";
                    return symbol.isEmpty() ? Stream.empty() : UnitText.find(symbol, heading.column()::takes).stream();
                })
                .findFirst();
    }

    /** With what the cells or the remarks say. A cell's own unit holds for that cell alone. */
    Heading stated(Heading heading) {
        table.sheet().deadline().check();
        Column column = heading.column();
        if (!column.numeric() || heading.unit() != null) {
            return heading;
        }
        Optional<Unit> own = inCells(table, heading);
        Column meant = own.map(unit -> column.in(unit.dimension())).orElse(column);
        if (column == Column.DT_CONTRIBUTION) {
            return heading;
        }
        for (Row remark : remarks) {
            if (column.givesHeat()
                    && remark.texts().stream()
                            .anyMatch(text -> MBTU.matcher(text).find())) {
                throw table.error(
                        heading,
                        "may be in the MBtu of row " + remark.number()
                                + ", which can be a thousand Btu or a million. Put kBtu or MMBtu in the heading");
            }
        }
        List<RemarkUnits.Said> said = remarks.stream()
                .flatMap(row -> RemarkUnits.in(row, heading.index(), meant))
                .toList();
        Optional<Unit> sure = said.stream()
                .filter(RemarkUnits.Said::sure)
                .map(RemarkUnits.Said::unit)
                .findFirst();
        Unit unit = sure.orElse(meant.measure().usualUnit());
        for (RemarkUnits.Said other : said) {
            if (!UnitText.same(unit, other.unit(), meant.measure())) {
                throw table.error(
                        heading,
                        "could be in " + unit.symbol() + ", or in the "
                                + other.unit().symbol() + " of row "
                                + other.remark().number() + ". Put the unit in the heading");
            }
        }
        if (sure.isEmpty()) {
            return heading.as(meant, null);
        }
        notes.add("From the text around the table, " + heading.describe() + " is read in " + unit.symbol() + ".");
        return heading.as(meant.in(unit.dimension()), unit);
    }

    /** With the scale of the other temperatures, or else the usual unit. */
    Heading assumed(Heading heading, List<Heading> all) {
        if (!heading.column().numeric() || heading.unit() != null) {
            return heading;
        }
        Measure measure = heading.column().measure();
        Unit unit = measure.absolute() ? scale(all).orElse(measure.usualUnit()) : measure.usualUnit();
        boolean unusual = all.stream()
                .filter(other -> other.column().numeric())
                .anyMatch(other -> (other.unit() == null ? inCells(table, other) : Optional.of(other.unit()))
                        .filter(given -> !UnitText.same(
                                given,
                                other.column().measure().usualUnit(),
                                other.column().measure()))
                        .isPresent());
        if ((unusual || heading.column() == Column.MASS_FLOW)
                && table.cells(heading).findAny().isPresent()) {
            notes.add("Numbers with no unit in " + heading.describe() + " are read in " + unit.symbol() + ".");
        }
        return heading.as(heading.column(), unit);
    }

    static Optional<Unit> scale(List<Heading> headings) {
        return headings.stream()
                .filter(heading -> heading.column() == Column.SUPPLY || heading.column() == Column.TARGET)
                .flatMap(heading -> Stream.ofNullable(heading.unit()))
                .findFirst();
    }
}
