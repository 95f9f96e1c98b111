package org.pinchlab.internal.files.table;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.UnitText;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Unit;

/** The units that a title or a note gives to a column, as in “All temperatures in K, CP in MW/K”. */
final class RemarkUnits {
    /** {@code sure} is false where the remark may be about something else, such as the results or an earlier file. */
    record Said(Row remark, Unit unit, boolean sure) {}

    private static final int MAX_LENGTH = 400;
    /** A unit is stated after one of these. After a number it would belong to that number. */
    private static final Pattern LEAD = Pattern.compile("(?i)\\b(?:in|are|and|as|to|temperatures?) |[(\\[:=,;] ?| / ");

    private static final Pattern END = Pattern.compile("[)\\],;]|\\.(?= |$)| |$");
    private static final Pattern DEGREES =
            Pattern.compile("(?i)temp|unit|\\bT[st]?\\b|in kelvin|fahrenheit|°|deg|[(\\[]K[)\\]]");
    private static final Pattern HEAT = Pattern.compile(
            "(?i)unit|dut[yi]|load|heat|enthalp|capacit|flow|coeff|cp\\b|\\b(?:q|h|htc|m|all|data|values)\\b");
    private static final Pattern ELSEWHERE =
            Pattern.compile("(?i)convert|original|result|answer|report(?:ed)? in|ambient|reference|pinch temp");

    private RemarkUnits() {}

    static Stream<Said> in(Row remark, int index, Column column) {
        String joined = String.join(", ", remark.texts());
        // “Hot utility (MW), 7.5” gives the unit of its own number, and no other.
        if (joined.length() > MAX_LENGTH
                || (remark.cells().stream().anyMatch(CellNumbers::looksNumeric) && !StatedDtMin.isIn(remark))) {
            return Stream.empty();
        }
        Predicate<Dimension> fits =
                column == Column.CP ? column::takes : column.measure().dimension()::equals;
        if (remark.texts().stream().allMatch(text -> UnitText.find(text).isPresent())) {
            return UnitText.find(remark.text(index), fits).stream().map(unit -> new Said(remark, unit, true));
        }
        String text = StatedDtMin.without(Spelling.plain(joined));
        boolean degrees = column.measure().absolute();
        // A lone C or F is most often just a letter.
        if (degrees && !DEGREES.matcher(text).find() && !remark.text(index).equals("K")) {
            return Stream.empty();
        }
        boolean sure = (degrees || HEAT.matcher(text).find())
                && !ELSEWHERE.matcher(text).find();
        return Stream.concat(
                        Stream.of(0), LEAD.matcher(text).results().limit(12).map(MatchResult::end))
                .flatMap(start -> longestUnit(text.substring(start)).stream())
                .filter(unit -> fits.test(unit.dimension()))
                .map(unit -> new Said(remark, unit, sure));
    }

    private static Optional<Unit> longestUnit(String text) {
        return END.matcher(text)
                .results()
                .limit(4)
                .flatMap(end ->
                        UnitText.find(text.substring(0, end.start()))
                                .or(() -> UnitText.find(text.substring(0, end.end())))
                                .stream())
                .reduce((shorter, longer) -> longer);
    }
}
