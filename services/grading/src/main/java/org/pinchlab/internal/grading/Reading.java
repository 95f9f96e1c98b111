package org.pinchlab.internal.grading;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TextCursor;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;

/** How an answer is read. It depends on the part and the number format, never on the key. */
public sealed interface Reading {
    record Blank() implements Reading {}

    record Unreadable(String reason) implements Reading {
        public String message() {
            return "This cannot be read: " + reason + ".";
        }
    }

    /** A value and how far it may have been rounded, both in SI, with the value as text in the part's unit. The note says where the number format decided the reading. */
    record Value(
            double si,
            double rounding,
            String shown,
            @Nullable String note) implements Reading {}

    static Reading of(NumberPart part, @Nullable JsonNode answer, NumberFormat format) {
        return of(part.measure(), part.unit(), answer, format);
    }

    static Reading of(Measure measure, Unit unit, @Nullable JsonNode answer, NumberFormat format) {
        if (answer == null || answer.isNull() || (answer.isTextual() && TextCursor.isBlank(answer.asText()))) {
            return new Blank();
        }
        if (!answer.isTextual() && !answer.isNumber()) {
            return new Unreadable("one number is wanted here");
        }
        try {
            TypedQuantity typed = typed(answer, format);
            double si = typed.toSi(measure, unit);
            return new Value(
                    si,
                    typed.rounding() * typed.unitOr(unit).factor(),
                    written(measure.show(si, unit, 7), format),
                    answer.isNumber() ? null : groupingNote(answer.asText(), typed, format));
        } catch (InvalidInputException e) {
            return new Unreadable(e.reason());
        }
    }

    /** A JSON number has a decimal point whatever the student's own format is. */
    static TypedQuantity typed(JsonNode answer, NumberFormat format) {
        if (answer.isDouble() && Double.isInfinite(answer.doubleValue())) {
            throw new InvalidInputException("", "the number is too large");
        }
        return TypedQuantity.read(answer.asText(), answer.isNumber() ? NumberFormat.DECIMAL_POINT : format);
    }

    /** A value that is shown with a decimal point, as someone with this format would type it. */
    static String written(String shown, NumberFormat format) {
        boolean comma = format == NumberFormat.DECIMAL_COMMA || format == NumberFormat.DECIMAL_COMMA_SPACED;
        return comma ? shown.replaceFirst("(?<=[0-9])\\.(?=[0-9])", ",") : shown;
    }

    private static @Nullable String groupingNote(String text, TypedQuantity typed, NumberFormat format) {
        try {
            // In this format a single mark is always a decimal one.
            if (TypedQuantity.read(text, NumberFormat.DECIMAL_COMMA_SPACED).number() == typed.number()) {
                return null;
            }
        } catch (InvalidInputException noOtherReading) {
            return null;
        }
        return format == NumberFormat.DECIMAL_COMMA
                ? "In your number format this point groups thousands. For decimals, type a comma."
                : "In your number format this comma groups thousands. For decimals, type a point.";
    }
}
