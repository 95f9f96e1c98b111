package org.pinchlab.internal.quantities;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/**
 * Reads a compound unit. Everything after a slash is below the line, as engineers write it: {@code W/m2K},
 * {@code W/m²/K} and {@code Btu/hr-ft2-F} all mean what they seem to.
 */
public final class UnitReader {
    /** A name in a formula. It is defined here because a unit ends where one begins. */
    public static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*(\\.[A-Za-z][A-Za-z0-9_]*)?");

    private static final int MAX_FACTORS = 32;
    private static final Pattern WORD = Pattern.compile("%|°?[A-Za-z]+");
    private static final Pattern EXPONENT =
            Pattern.compile("(\\^ ?\\(-?[1-4]\\)|\\^ ?-?[1-4]|[2-4])(?![0-9]|[.,][0-9])");
    private static final Pattern BARE_NEGATIVE_EXPONENT = Pattern.compile("-[1-3](?![0-9]|[.,][0-9])");
    private static final Pattern JOINER = Pattern.compile("[.-](?=[A-Za-z°])| *\\*");

    private final TextCursor cursor;
    private final Predicate<String> isName;
    private int factors;

    /** A word for which {@code isName} holds ends the unit, so that {@code 4 kW / m} can divide by a given. */
    public UnitReader(TextCursor cursor, Predicate<String> isName) {
        this.cursor = cursor;
        this.isName = isName;
    }

    /** The longest unit at the cursor, or null with the cursor unmoved. */
    public @Nullable Unit read() {
        int start = cursor.position();
        Unit unit = quotient();
        return unit == null
                ? null
                : inRange(unit).named(cursor.since(start).replace("^2", "²").replace("^3", "³"));
    }

    /** Fails if a word stands at the cursor, where only a unit could. */
    public void refuseWord() {
        String word = cursor.take(WORD);
        if (word != null) {
            throw unknown(word);
        }
    }

    static InvalidInputException unknown(String word) {
        Set<Unit> meanings = UnitTable.spelledLike(word);
        return new InvalidInputException(
                "",
                meanings.size() > 1
                        ? Words.quote(word) + " could be "
                                + Words.or(meanings.stream().map(Unit::symbol).toList()) + ": capitals matter here"
                        : Words.quote(word) + " is not a known unit");
    }

    private @Nullable Unit quotient() {
        Unit unit = product();
        while (unit != null) {
            int before = cursor.position();
            Unit below = cursor.take("/") || cursor.take("per ") ? product() : null;
            if (below == null) {
                cursor.reset(before);
                break;
            }
            unit = unit.times(below.power(-1));
        }
        return unit;
    }

    private @Nullable Unit product() {
        Unit unit = factor();
        while (unit != null) {
            int before = cursor.position();
            cursor.takeAdjoining(JOINER);
            Unit next = factor();
            if (next == null) {
                cursor.reset(before);
                break;
            }
            unit = unit.times(next);
        }
        return unit;
    }

    private @Nullable Unit factor() {
        int start = cursor.position();
        Unit unit = ++factors > MAX_FACTORS ? null : cursor.take("(") ? bracketed() : word();
        if (unit == null) {
            cursor.reset(start);
            return null;
        }
        String exponent = cursor.takeAdjoining(EXPONENT);
        // "K-1" is an exponent in "kW K-1", but "150 K-1" is a subtraction.
        if (exponent == null && factors > 1) {
            exponent = cursor.takeAdjoining(BARE_NEGATIVE_EXPONENT);
        }
        return exponent == null ? unit : inRange(unit.power(Integer.parseInt(exponent.replaceAll("[^-0-9]", ""))));
    }

    /** Powers of powers would overflow, and m to the power 4¹⁶ would pass for a pure number. */
    private static Unit inRange(Unit unit) {
        if (unit.dimension().raisedTo(1).isEmpty() || !(unit.factor() > 1e-100 && unit.factor() < 1e100)) {
            throw new InvalidInputException("", "the powers in its unit are too high");
        }
        return unit;
    }

    private @Nullable Unit bracketed() {
        Unit inner = quotient();
        return cursor.take(")") ? inner : null;
    }

    private @Nullable Unit word() {
        int start = cursor.position();
        String name = cursor.take(NAME);
        if (name != null && factors > 1 && isName.test(name)) {
            return null;
        }
        cursor.reset(start);
        String word = cursor.take(WORD);
        if (word == null) {
            return null;
        }
        Unit unit = UnitTable.find(word);
        if (unit == null && factors > 1 && word.matches("(?i).+[KCF]")) {
            // The degree is often run together with the unit before it: kJ/kgK.
            unit = UnitTable.find(word.substring(0, word.length() - 1));
            cursor.reset(cursor.position() - 1);
        }
        return unit;
    }
}
