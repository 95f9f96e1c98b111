package org.pinchlab.internal.files.table;

import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.UnitText;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** Reads the number in a cell, with a unit if it has one. */
final class CellNumbers {
    private static final Pattern NUMERIC = Pattern.compile("['(~≈<>]?[-+−–]? ?[.,]?\\p{Nd}");
    /** Digits that mean the same in every number format. */
    private static final Pattern PLAIN = Pattern.compile("-?[0-9]{1,15}(?:\\.(?:[0-9]{1,2}|[0-9]{4,20}))?");

    private static final Pattern RANGE = Pattern.compile("[0-9]\\h*+[-–—−/+]\\h*+[0-9]");
    private static final Pattern IN_BRACKETS = Pattern.compile("\\([0-9., ]+\\)");

    private CellNumbers() {}

    static boolean looksNumeric(Cell cell) {
        return !(cell instanceof Cell.Text) || NUMERIC.matcher(cell.text()).lookingAt();
    }

    /** For comparing cells before the number format is known; NaN if there is no number. */
    static double roughly(Cell cell) {
        try {
            return typed(cell, NumberFormat.DECIMAL_COMMA_SPACED).number();
        } catch (InvalidInputException e) {
            return Double.NaN;
        }
    }

    /** The value in {@code usual}, with a bare number taken to be in {@code bare}. */
    static double read(Cell cell, NumberFormat format, Unit bare, Measure measure, Unit usual) {
        TypedQuantity typed = typed(cell, format);
        Unit unit = typed.unitOr(bare);
        if (cell instanceof Cell.Numeric number && !number.suffix().isEmpty()) {
            unit = UnitText.find(number.suffix(), measure.dimension()::equals).orElse(bare);
        }
        if (cell instanceof Cell.Text && IN_BRACKETS.matcher(cell.text()).matches() && measure.absolute()) {
            throw new InvalidInputException(
                    "", Words.quote(cell.text()) + " could be a negative number. Write it without brackets");
        }
        return UnitText.convert(typed.number(), unit, measure, usual);
    }

    private static TypedQuantity typed(Cell cell, NumberFormat format) {
        if (cell instanceof Cell.Numeric number) {
            return new TypedQuantity(number.value(), null, 0);
        }
        if (cell instanceof Cell.Unusable unusable) {
            throw new InvalidInputException("", unusable.cause());
        }
        String text = cell.text().startsWith("'") ? cell.text().substring(1) : cell.text();
        if (PLAIN.matcher(text).matches()) {
            return new TypedQuantity(Double.parseDouble(text) + 0.0, null, 0);
        }
        if (RANGE.matcher(text).find()) {
            throw new InvalidInputException("", Words.quote(text) + " is a range, a date or a sum, not one number");
        }
        try {
            return TypedQuantity.read(text, format);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "", Words.quote(text) + " is not a number" + (looksNumeric(cell) ? ": " + e.reason() : ""));
        }
    }
}
