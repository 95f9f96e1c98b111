package org.pinchlab.internal.exercise.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Expr.Apply;
import org.pinchlab.internal.exercise.formula.Expr.Literal;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.TextCursor;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.UnitReader;
import org.pinchlab.internal.quantities.Words;

/** Parses a formula and checks its dimensions as it goes. A unit belongs to the number just before it. */
public final class FormulaParser {
    /** The names that a formula may use. */
    public interface Scope {
        boolean knows(String name);

        Variable variable(String name);

        /** Reads the arguments and closing bracket of a call to a method, and gives what stands for its result. */
        Expr call(String method, FormulaParser parser, boolean opensFormula);
    }

    private static final int MAX_LENGTH = 1000;
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?");
    private static final Pattern RELATION = Pattern.compile("[<>=!]=|[<>=≤≥≠]");

    private final TextCursor cursor;
    private final Scope scope;

    public FormulaParser(String text, Scope scope) {
        if (text.length() > MAX_LENGTH) {
            throw new InvalidInputException(
                    "", "the formula is longer than " + MAX_LENGTH + " characters. Split it into steps");
        }
        this.cursor = new TextCursor(text);
        this.scope = scope;
    }

    public static List<String> functionNames() {
        return Operator.FUNCTIONS.stream().map(EnumNames::of).toList();
    }

    public TextCursor cursor() {
        return cursor;
    }

    /** The whole text as one formula. */
    public Expr formula() {
        Expr formula = sum();
        requireEnd();
        return formula;
    }

    /** The whole text as a comparison, or a chain of them such as {@code 10 K < drive < 40 K}. */
    public List<Comparison> condition() {
        List<Comparison> chain = new ArrayList<>();
        Expr left = sum();
        for (String relation = cursor.take(RELATION); relation != null; relation = cursor.take(RELATION)) {
            Expr right = sum();
            Operator.requireComparable(left.type(), right.type());
            chain.add(new Comparison(left, relation, right));
            left = right;
        }
        if (chain.isEmpty()) {
            throw cursor.expected("a comparison such as < or >=");
        }
        requireEnd();
        return chain;
    }

    /** The formula at the cursor, up to a comma or a closing bracket. */
    public Expr argument() {
        return cursor.nested(this::sum);
    }

    private void requireEnd() {
        if (!cursor.atEnd()) {
            throw cursor.expected("an operator");
        }
    }

    private Expr sum() {
        Expr left = product();
        while (true) {
            if (cursor.take("+")) {
                left = Apply.of(Operator.ADD, left, product());
            } else if (cursor.take("-")) {
                left = Apply.of(Operator.SUBTRACT, left, product());
            } else {
                return left;
            }
        }
    }

    private Expr product() {
        Expr left = signed();
        while (true) {
            if (cursor.take("*")) {
                left = Apply.of(Operator.MULTIPLY, left, signed());
            } else if (cursor.take("/")) {
                left = Apply.of(Operator.DIVIDE, left, signed());
            } else {
                return left;
            }
        }
    }

    private Expr signed() {
        if (!cursor.take("-")) {
            Expr base = atom();
            return cursor.take("^") ? Apply.of(Operator.POWER, base, cursor.nested(this::signed)) : base;
        }
        // In −5 °C the sign belongs to the reading on the scale, not to the temperature in kelvin.
        int start = cursor.position();
        Literal belowZero = literal(-1);
        if (belowZero != null && belowZero.type().isTemperature()) {
            return belowZero;
        }
        cursor.reset(start);
        return Apply.of(Operator.NEGATE, cursor.nested(this::signed));
    }

    private Expr atom() {
        boolean opensFormula = cursor.position() == 0;
        Literal literal = literal(1);
        if (literal != null) {
            return literal;
        }
        if (cursor.take("(")) {
            return closed(argument());
        }
        String name = cursor.take(UnitReader.NAME);
        if (name == null) {
            throw cursor.expected("a number or a name");
        }
        if (!cursor.take("(")) {
            return name.equals("pi") && !scope.knows(name)
                    ? new Literal(Math.PI, Type.NUMBER)
                    : new Expr.Name(scope.variable(name));
        }
        int function = functionNames().indexOf(name);
        return function < 0 ? scope.call(name, this, opensFormula) : closed(function(Operator.FUNCTIONS.get(function)));
    }

    private Expr function(Operator operator) {
        Expr result = argument();
        if (operator != Operator.MIN && operator != Operator.MAX) {
            return Apply.of(operator, result);
        }
        while (cursor.take(",")) {
            result = Apply.of(operator, result, argument());
        }
        return result;
    }

    private Expr closed(Expr inner) {
        if (!cursor.take(")")) {
            throw cursor.expected("a closing bracket");
        }
        return inner;
    }

    private @Nullable Literal literal(int sign) {
        String digits = cursor.take(NUMBER);
        if (digits == null) {
            return null;
        }
        UnitReader units = new UnitReader(cursor, scope::knows);
        Unit unit = units.read();
        if (unit == null) {
            units.refuseWord();
            unit = Unit.NONE;
        }
        double number = sign * Double.parseDouble(digits);
        Type type = Type.written(number, unit);
        double si = type.measure().toSi(number, unit);
        if (!Double.isFinite(si)) {
            throw new InvalidInputException("", Words.quote(digits) + " is too large");
        }
        return new Literal(si, type);
    }
}
