package org.pinchlab.internal.files.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.UnitText;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/**
 * A ΔTmin that a file states outside its streams: in a remark, in the cell after a label, or in those under one.
 *
 * @param value empty if there are several, as in “10–20”
 * @param times 2 where the file gives each stream's half
 */
record StatedDtMin(String place, Cell value, @Nullable Unit unit, int times) {
    private static final String LABEL =
            "(?:(?<![\\p{L}0-9])(?:[Δ∆δd?]|delta)[ _-]?t[ _,.(-]{0,2}min(?:imum)?\\)?|(?<![^\t#])(?: ?)t[ _]?min"
                    + "|\\bmin(?:imum|\\.)? (?:temp(?:erature|\\.)? (?:approach|difference)|approach(?: temp(?:erature|\\.)?)?(?: difference)?|(?:[Δ∆d]|delta ?)t)"
                    + "|\\bapproach temp(?:erature)?|\\bhrat|(?<half>^dt_cont))(?![\\p{L}])";
    private static final String DEGREES =
            "(?:[°º] ?|deg(?:rees?)?[ _]?)?(?:kelvin|celsius|fahrenheit|[CFKR])(?![\\p{L}])";
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern NAMED = Pattern.compile(LABEL, FLAGS);
    private static final Pattern STATEMENT = Pattern.compile(
            LABEL + "(?:[\\s:=,;()\\[\\]_]|/(?! ?[0-9])|of\\b|is\\b|in\\b|value\\b|(?<before>" + DEGREES + ")){0,16}+"
                    + "(?:(?<number>-?[0-9]+(?:[.,][0-9]+)*+(?:e[-+]?[0-9]+)?)[\\s(\\[,]*+(?<after>" + DEGREES + ")?"
                    + "(?<more>\\s*+(?:[-–/,;]|to|or|and)?\\s*+[0-9])?)?",
            FLAGS);
    private static final int MAX_LENGTH = 400;

    static boolean isIn(String text) {
        return text.length() <= MAX_LENGTH
                && NAMED.matcher(Spelling.plain(text)).find();
    }

    static boolean isIn(Row row) {
        return row.cells().stream().anyMatch(cell -> cell instanceof Cell.Text && isIn(cell.text()));
    }

    static boolean isLabel(String text) {
        return text.length() <= MAX_LENGTH
                && STATEMENT.matcher(Spelling.plain(text)).matches();
    }

    /** The text without its statements, whose units are not those of the table. */
    static String without(String text) {
        return STATEMENT.matcher(text).replaceAll("");
    }

    /** The statements in a row, but for those in the columns that are {@code used}. */
    static List<StatedDtMin> in(Sheet sheet, Row row, Set<Integer> used) {
        sheet.deadline().check();
        List<StatedDtMin> found = new ArrayList<>();
        for (int i = 0; i < Math.min(row.cells().size(), Sheet.MAX_COLUMNS); i++) {
            if (used.contains(i) || !(row.cell(i) instanceof Cell.Text) || !isIn(row.text(i))) {
                continue;
            }
            String own = Spelling.plain(row.text(i));
            List<Cell> next = IntStream.range(i + 1, i + 5)
                    .takeWhile(index -> !used.contains(index))
                    .mapToObj(row::cell)
                    .filter(cell -> !cell.text().isEmpty() && cell.text().length() <= MAX_LENGTH)
                    .toList();
            Matcher statement = STATEMENT.matcher(own
                    + next.stream()
                            .map(cell -> "\t" + (cell instanceof Cell.Unusable ? "?" : Spelling.plain(cell.text())))
                            .collect(Collectors.joining()));
            while (statement.find() && statement.start() < own.length()) {
                String symbol = statement.group("after") == null ? statement.group("before") : statement.group("after");
                Unit unit = symbol == null ? null : UnitText.find(symbol).orElse(null);
                int times = statement.group("half") == null ? 1 : 2;
                String number = statement.group("number");
                if (number != null) {
                    Cell value = next.stream()
                            .filter(cell ->
                                    cell instanceof Cell.Numeric && cell.text().equals(number))
                            .findFirst()
                            .orElse(new Cell.Text(statement.group("more") == null ? number : ""));
                    found.add(new StatedDtMin(sheet.place(row), value, unit, times));
                } else if (times == 1 && isLabel(own)) {
                    found.addAll(under(sheet, row, i, unit));
                }
            }
        }
        return found;
    }

    private static List<StatedDtMin> under(Sheet sheet, Row label, int column, @Nullable Unit unit) {
        int at = Collections.binarySearch(sheet.rows(), label, Comparator.comparingInt(Row::number));
        List<Row> below = sheet.rows().subList(Math.max(0, at + 1), sheet.rows().size());
        Optional<Unit> inUnitRow = below.stream()
                .limit(1)
                .flatMap(row -> UnitText.find(row.text(column)).stream())
                .findFirst();
        Set<String> seen = new HashSet<>();
        return below.stream()
                .skip(inUnitRow.isPresent() ? 1 : 0)
                .takeWhile(row -> CellNumbers.looksNumeric(row.cell(column)))
                .filter(row -> seen.add(row.text(column)))
                .limit(3)
                .map(row -> new StatedDtMin(sheet.place(row), row.cell(column), inUnitRow.orElse(unit), 1))
                .toList();
    }

    InvalidInputException locate(InvalidInputException fault) {
        return new InvalidInputException(place + ", ΔTmin", fault.reason());
    }

    /** The one value that the statements give. A bare number is on the table's own {@code scale}. */
    static @Nullable Double agreed(List<StatedDtMin> statements, NumberFormat format, Unit scale, Notes notes) {
        List<Double> values = statements.stream()
                .map(stated -> stated.value.text().isEmpty() ? Double.NaN : stated.kelvins(format, scale))
                .distinct()
                .toList();
        if (values.isEmpty()) {
            return null;
        }
        if (values.size() > 1 || values.get(0).isNaN()) {
            notes.add("The file states more than one ΔTmin ("
                    + Words.and(statements.stream()
                            .map(StatedDtMin::place)
                            .distinct()
                            .limit(5)
                            .toList()) + "), so none is taken.");
            return null;
        }
        notes.add("ΔTmin is " + Figures.of(values.get(0)) + " K, from " + statements.get(0).place + ".");
        return values.get(0);
    }

    private double kelvins(NumberFormat format, Unit scale) {
        Measure measure = Measure.TEMPERATURE_DIFFERENCE;
        try {
            double kelvins =
                    times * CellNumbers.read(value, format, unit == null ? scale : unit, measure, measure.usualUnit());
            Checks.temperatureDifference("", kelvins);
            return kelvins;
        } catch (InvalidInputException e) {
            throw locate(e);
        }
    }
}
