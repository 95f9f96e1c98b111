package org.pinchlab.internal.files.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.ReadOptions;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Words;

/** Decides from the whole file whether the mark in a number such as 7,500 is a decimal mark or groups digits. */
final class DecimalMark {
    private static final Pattern DIGITS = Pattern.compile("[.,]?[0-9][0-9.,]*+");
    private static final Pattern TWO_WAYS = Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3}");
    /** With an exponent, or other digits grouped by spaces, the mark can only be decimal. */
    private static final Pattern SETTLED = Pattern.compile("[0-9] ?[eE][-+]?[0-9]|[0-9][\\h'’][0-9]{3}|[x×*] ?10");

    private record Doubt(String digits, UnaryOperator<InvalidInputException> locate) {
        String reading(NumberFormat format) {
            return Figures.of(TypedQuantity.read(digits, format).number());
        }
    }

    private @Nullable Doubt point;
    private @Nullable Doubt comma;
    private boolean decimalPoints;
    private boolean decimalCommas;

    /** Takes the evidence of one cell that should hold a number. */
    void see(Cell cell, UnaryOperator<InvalidInputException> locate) {
        if (!(cell instanceof Cell.Text) || cell.text().length() > TypedQuantity.MAX_LENGTH) {
            return;
        }
        String text = Spelling.plain(cell.text());
        Matcher found = DIGITS.matcher(text);
        while (found.find()) {
            String digits = found.group().endsWith(".")
                    ? found.group().substring(0, found.group().length() - 1)
                    : found.group();
            int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
            if (last < 0) {
                continue;
            }
            boolean isPoint = digits.charAt(last) == '.';
            if (TWO_WAYS.matcher(digits).matches() && !SETTLED.matcher(text).find()) {
                point = isPoint && point == null ? new Doubt(digits, locate) : point;
                comma = !isPoint && comma == null ? new Doubt(digits, locate) : comma;
            } else if (isPoint == (digits.indexOf(digits.charAt(last)) == last)) {
                // A mark that comes twice groups digits, which leaves the other as the decimal mark.
                decimalPoints = true;
            } else {
                decimalCommas = true;
            }
        }
    }

    /** The reading in the format that the evidence leaves, which is told in the notes if there was a choice. */
    <T> T read(Sheet.Source source, Function<NumberFormat, T> reader, Function<T, Notes> notes) {
        Doubt doubt = comma == null ? point : comma;
        if (doubt == null) {
            return reader.apply(decimalCommas ? NumberFormat.DECIMAL_COMMA : NumberFormat.DECIMAL_POINT);
        }
        NumberFormat format = decimalPoints == decimalCommas
                ? undisputed(source, reader, doubt)
                : decimalPoints ? NumberFormat.DECIMAL_POINT : NumberFormat.DECIMAL_COMMA;
        T result = reader.apply(format);
        if (comma != null || format != NumberFormat.DECIMAL_POINT) {
            notes.apply(result)
                    .add("Numbers such as " + Words.quote(doubt.digits) + " are read as " + doubt.reading(format)
                            + ".");
        }
        return result;
    }

    /** Where the other cells do not tell, the balance of CP and duty may, and then the separator. */
    private NumberFormat undisputed(Sheet.Source source, Function<NumberFormat, ?> reader, Doubt doubt) {
        List<NumberFormat> sound = Stream.of(NumberFormat.DECIMAL_POINT, NumberFormat.DECIMAL_COMMA)
                .filter(format -> succeeds(reader, format))
                .toList();
        if (sound.size() == 1) {
            return sound.get(0);
        }
        boolean mixed = decimalPoints;
        if (source == Sheet.Source.COMMAS && (comma == null || !mixed)) {
            return NumberFormat.DECIMAL_POINT;
        }
        // Scripts write decimal points between semicolons too, so only a comma is settled by them.
        if (source == Sheet.Source.SEMICOLONS && comma != null && !mixed) {
            return NumberFormat.DECIMAL_COMMA;
        }
        if (sound.isEmpty()) {
            // Either reading fails, and that fault is the one to tell.
            return comma == null ? NumberFormat.DECIMAL_POINT : NumberFormat.DECIMAL_COMMA;
        }
        throw doubt.locate.apply(new InvalidInputException(
                "",
                "%s could mean %s (decimal-point) or %s (decimal-comma), and nothing else in the file tells which. %s"
                        .formatted(
                                Words.quote(doubt.digits),
                                doubt.reading(NumberFormat.DECIMAL_POINT),
                                doubt.reading(NumberFormat.DECIMAL_COMMA),
                                ReadOptions.CHOOSE_NUMBER_FORMAT)));
    }

    private static boolean succeeds(Function<NumberFormat, ?> reader, NumberFormat format) {
        try {
            return reader.apply(format) != null;
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
