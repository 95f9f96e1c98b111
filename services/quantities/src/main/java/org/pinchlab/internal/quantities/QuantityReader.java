package org.pinchlab.internal.quantities;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/**
 * Reads arithmetic on numbers with units. A single unit at the very end belongs to the whole, so {@code 31500/210 kW/K}
 * is 150 kW/K; otherwise each unit belongs to the number before it.
 */
final class QuantityReader {
    private static final Pattern LABEL = Pattern.compile("(?:\\p{L}[\\p{L}0-9_, ]{0,20})?[=≈~]");
    private static final Pattern TIMES = Pattern.compile("\\*|[xX](?= *[0-9(])");
    private static final Pattern FUNCTION = Pattern.compile("(?i:ln|log10|log|exp|sqrt)(?= *\\()");
    private static final Pattern BARE_DEGREES = Pattern.compile("(?:°|(?i:deg(?:rees?)?))\\.?$");
    private static final Pattern SCIENTIFIC_TAIL = Pattern.compile("10 *\\^");

    private record Term(double value, Dimension dimension, double rounding) {
        Term(double value, Dimension dimension) {
            this(value, dimension, 0);
        }
    }

    private final TextCursor cursor;
    private final NumberFormat format;
    private final List<Unit> units = new ArrayList<>();
    private @Nullable Unit unitOfWhole;

    QuantityReader(TextCursor cursor, NumberFormat format) {
        this.cursor = cursor;
        this.format = format;
    }

    TypedQuantity read() {
        cursor.take(LABEL);
        Term term = sum();
        cursor.take(".");
        if (!cursor.atEnd()) {
            throw cursor.expected("a unit or an operator");
        }
        if (!Double.isFinite(term.value)) {
            throw new InvalidInputException("", "it has no finite value");
        }
        if (units.isEmpty()) {
            // The last place of a zero can lie anywhere: 0e999.
            return new TypedQuantity(term.value, unitOfWhole, Double.isFinite(term.rounding) ? term.rounding : 0);
        }
        Unit unit = term.dimension.equals(Dimension.TEMPERATURE) ? temperatureScale() : term.dimension.usualUnit();
        return new TypedQuantity(term.value / unit.factor(), unit, 0);
    }

    /** The first degree sets the scale. Later ones must be on it, or be kelvins, which then are differences. */
    private Unit temperatureScale() {
        List<Unit> degrees = units.stream()
                .filter(unit -> unit.dimension().equals(Dimension.TEMPERATURE))
                .toList();
        Unit scale = degrees.isEmpty() ? Dimension.TEMPERATURE.usualUnit() : degrees.get(0);
        if (degrees.stream().anyMatch(unit -> unit.offset() != 0 && unit.offset() != scale.offset())) {
            throw new InvalidInputException("", "it mixes temperature scales. Use one throughout");
        }
        return scale;
    }

    private Term sum() {
        Term left = product();
        for (int sign = sign(); sign != 0; sign = sign()) {
            Term right = product();
            if (!left.dimension.equals(right.dimension)) {
                throw new InvalidInputException(
                        "", "it adds " + left.dimension.describe() + " and " + right.dimension.describe());
            }
            left = new Term(left.value + sign * right.value, left.dimension);
        }
        return left;
    }

    private int sign() {
        return cursor.take("+") ? 1 : cursor.take("-") ? -1 : 0;
    }

    private Term product() {
        Term left = withUnit();
        while (true) {
            if (cursor.take(TIMES) != null) {
                boolean scientific = cursor.sees(SCIENTIFIC_TAIL);
                Term right = withUnit();
                left = new Term(
                        left.value * right.value,
                        left.dimension.times(right.dimension),
                        scientific ? left.rounding * right.value : 0);
            } else if (cursor.take("/")) {
                Term right = withUnit();
                if (right.value == 0) {
                    throw new InvalidInputException("", "it divides by zero");
                }
                left = new Term(left.value / right.value, left.dimension.per(right.dimension));
            } else {
                return left;
            }
        }
    }

    private Term withUnit() {
        Term term = signed();
        if (cursor.sees(TIMES)) {
            return term;
        }
        if (units.isEmpty() && cursor.take(BARE_DEGREES) != null) {
            unitOfWhole = TypedQuantity.DEGREES;
            return term;
        }
        UnitReader reader = new UnitReader(cursor, name -> false);
        Unit unit = reader.read();
        if (unit == null) {
            reader.refuseWord();
            return term;
        }
        int end = cursor.position();
        cursor.take(".");
        if (cursor.atEnd() && units.isEmpty()) {
            unitOfWhole = unit;
            return term;
        }
        cursor.reset(end);
        if (!cursor.sees(TIMES)) {
            cursor.take("/");
            if (!cursor.sees(FUNCTION)) {
                reader.refuseWord();
            }
            cursor.reset(end);
        }
        units.add(unit);
        return new Term(term.value * unit.factor(), term.dimension.times(unit.dimension()));
    }

    private Term signed() {
        int sign = sign();
        if (sign == 0) {
            return power();
        }
        Term term = cursor.nested(this::signed);
        return new Term(sign * term.value, term.dimension, term.rounding);
    }

    private Term power() {
        Term base = atom();
        return cursor.take("^") ? raise(base, pure(cursor.nested(this::signed))) : base;
    }

    private Term atom() {
        String function = cursor.take(FUNCTION);
        if (cursor.take("(")) {
            Term inner = cursor.nested(this::sum);
            if (!cursor.take(")")) {
                throw cursor.expected("a closing bracket");
            }
            return function == null ? inner : apply(function, inner);
        }
        Numeral numeral = Numeral.read(cursor, format);
        if (numeral == null) {
            throw cursor.expected("a number");
        }
        return new Term(numeral.value(), Dimension.NONE, numeral.rounding());
    }

    private static Term apply(String function, Term argument) {
        return switch (function.toLowerCase(Locale.ROOT)) {
            case "log" -> throw new InvalidInputException("", "“log” could be ln or log10. Write one of those");
            case "log10" -> new Term(Math.log10(pure(argument)), Dimension.NONE);
            case "sqrt" -> raise(argument, 0.5);
            case "ln" -> new Term(Math.log(pure(argument)), Dimension.NONE);
            default -> new Term(Math.exp(pure(argument)), Dimension.NONE);
        };
    }

    private static Term raise(Term base, double exponent) {
        Dimension dimension = base.dimension
                .raisedTo(exponent)
                .orElseThrow(() ->
                        new InvalidInputException("", "that power of " + base.dimension.describe() + " has no unit"));
        return new Term(Math.pow(base.value, exponent), dimension);
    }

    private static double pure(Term term) {
        if (!term.dimension.equals(Dimension.NONE)) {
            throw new InvalidInputException(
                    "", "an exponent or a logarithm needs a pure number, not " + term.dimension.describe());
        }
        return term.value;
    }
}
