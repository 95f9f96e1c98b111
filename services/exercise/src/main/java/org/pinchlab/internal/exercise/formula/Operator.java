package org.pinchlab.internal.exercise.formula;

import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;

/** What a formula can do, and the rule on dimensions for each. Strict arithmetic keeps variants alike on every JVM. */
public enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    NEGATE,
    SQRT,
    ABS,
    LN,
    LOG10,
    EXP,
    MIN,
    MAX;

    static final List<Operator> FUNCTIONS = List.of(SQRT, ABS, LN, LOG10, EXP, MIN, MAX);

    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> StrictMath.pow(a, b);
            case NEGATE -> -a;
            case SQRT -> StrictMath.sqrt(a);
            case ABS -> Math.abs(a);
            case LN -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case EXP -> StrictMath.exp(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    Type resultType(List<Expr> operands) {
        Expr last = operands.get(operands.size() - 1);
        Type a = operands.get(0).type();
        Type b = last.type();
        return switch (this) {
            case ADD -> new Type(shared("add", a, b), a.temperatures() + b.temperatures());
            case SUBTRACT -> new Type(shared("subtract", a, b), a.temperatures() - b.temperatures());
            case MULTIPLY ->
                new Type(a.dimension().times(b.dimension()), a.temperatures() > 0 || b.temperatures() > 0 ? 1 : 0);
            case DIVIDE ->
                new Type(a.dimension().per(b.dimension()), a.temperatures() > 0 && b.temperatures() <= 0 ? 1 : 0);
            case POWER -> power(a, last);
            case SQRT -> raised(a, 0.5);
            case NEGATE -> new Type(a.dimension(), -a.temperatures());
            case ABS -> a;
            case LN, LOG10, EXP -> pure(EnumNames.of(this), a);
            case MIN, MAX -> {
                requireComparable(a, b);
                yield a;
            }
        };
    }

    static void requireComparable(Type a, Type b) {
        if (!a.measure().equals(b.measure())) {
            throw mismatch("compare", a, b);
        }
    }

    private static Dimension shared(String verb, Type a, Type b) {
        if (!a.dimension().equals(b.dimension())) {
            throw mismatch(verb, a, b);
        }
        return a.dimension();
    }

    private static InvalidInputException mismatch(String verb, Type a, Type b) {
        return new InvalidInputException(
                "",
                "cannot " + verb + " " + a.measure().describe() + " and "
                        + b.measure().describe());
    }

    private static Type power(Type base, Expr exponent) {
        pure("an exponent", exponent.type());
        if (base.dimension().equals(Dimension.NONE)) {
            return Type.NUMBER;
        }
        if (exponent.variables().findAny().isPresent()) {
            throw new InvalidInputException(
                    "", "the exponent of " + base.measure().describe() + " must be a fixed number");
        }
        return raised(base, exponent.evaluate(new Values(0)));
    }

    private static Type raised(Type base, double exponent) {
        Dimension dimension = base.dimension()
                .raisedTo(exponent)
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        "that power of " + base.measure().describe()
                                + " has no unit. Divide it by a reference value first"));
        return new Type(dimension, exponent > 0 && base.temperatures() > 0 ? 1 : 0);
    }

    private static Type pure(String user, Type type) {
        if (!type.dimension().equals(Dimension.NONE)) {
            throw new InvalidInputException(
                    "", user + " needs a pure number, not " + type.measure().describe());
        }
        return Type.NUMBER;
    }
}
