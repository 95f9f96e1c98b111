package org.pinchlab.internal.grading.mistake;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Expr.Apply;
import org.pinchlab.internal.exercise.formula.Expr.Literal;
import org.pinchlab.internal.exercise.formula.Operator;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Unit;

/** Slips that any formula can suffer. They are found by what its terms measure, so authors declare nothing. */
final class FormulaRules {
    private static final Dimension RESISTANCE = Dimension.TRANSFER_COEFFICIENT.power(-1);

    static final List<FaultyRule> ALL = List.of(
            onFactors(
                    Mistake.OFFSET_ON_DIFFERENCE,
                    factor -> factor.type().isDifference() && !isProduct(factor)
                            ? plus(factor, Unit.ZERO_CELSIUS)
                            : factor),
            onFactors(
                    Mistake.CELSIUS_FOR_KELVIN,
                    factor ->
                            factor instanceof Expr.Leaf && factor.type().isTemperature() ? inCelsius(factor) : factor),
            onFactors(
                    Mistake.TEMPERATURE_FOR_DIFFERENCE,
                    factor -> factor instanceof Apply change && isChange(change) ? inCelsius(change.left()) : factor),
            onFactors(
                    Mistake.TEMPERATURE_FOR_DIFFERENCE,
                    factor -> factor instanceof Apply change && isChange(change) ? inCelsius(change.right()) : factor),
            onFactors(
                    Mistake.MASS_FLOWS_IGNORED,
                    factor -> factor instanceof Expr.Name
                                    && factor.type().dimension().equals(Dimension.MASS_FLOW)
                            ? new Literal(1, factor.type())
                            : factor),
            onFactors(Mistake.UNIT_SCALE, FormulaRules::unconverted),
            new FormulaRule(Mistake.BALANCE_SIGN_REVERSED, FormulaRules::movedTheWrongWay),
            new FormulaRule(Mistake.HEAT_TRANSFER_OMITTED, FormulaRules::notMoved),
            new FormulaRule(Mistake.FOULING_IGNORED, FormulaRules::clean),
            new FormulaRule(Mistake.COEFFICIENTS_ADDED, FormulaRules::inParallel),
            new FormulaRule(Mistake.RATIO_INVERTED, FormulaRules::inverted),
            new FormulaRule(Mistake.MULTIPLIED_FOR_DIVIDED, FormulaRules::multiplied));

    private FormulaRules() {}

    private static FormulaRule onFactors(Mistake mistake, UnaryOperator<Expr> slip) {
        return new FormulaRule(
                mistake,
                apply -> isProduct(apply)
                        ? apply.withOperands(apply.operands().stream().map(slip).toList())
                        : apply);
    }

    /** A number stated in W or J, used as if it were in the kW or kJ of the rest. */
    private static Expr unconverted(Expr factor) {
        if (factor instanceof Expr.Name name) {
            double ratio = usualFactor(name) / name.variable().unit().factor();
            if (Math.abs(Math.abs(Math.log10(ratio)) - 3) < 1e-9) {
                return times(factor, new Literal(ratio, Type.NUMBER));
            }
        }
        return factor;
    }

    /** An inlet temperature plus or minus a change that was worked out. */
    private static boolean movesTemperature(Apply apply) {
        return (apply.operator() == Operator.ADD || apply.operator() == Operator.SUBTRACT)
                && apply.left().type().isTemperature()
                && apply.right().type().isDifference()
                && !(apply.right() instanceof Literal);
    }

    private static Expr movedTheWrongWay(Apply apply) {
        Operator opposite = apply.operator() == Operator.ADD ? Operator.SUBTRACT : Operator.ADD;
        return movesTemperature(apply) ? new Apply(opposite, apply.operands(), apply.type()) : apply;
    }

    /** Only a change that comes from a heat balance: a given one, such as an approach, is no exchanger's. */
    private static Expr notMoved(Apply apply) {
        return movesTemperature(apply) && isProduct(apply.right()) ? apply.left() : apply;
    }

    /** A resistance that is given, and so no film's, is dropped from a sum. */
    private static Expr clean(Apply apply) {
        if (apply.operator() != Operator.ADD || !apply.type().dimension().equals(RESISTANCE)) {
            return apply;
        }
        return apply.right() instanceof Expr.Name && apply.left() instanceof Apply
                ? apply.left()
                : apply.left() instanceof Expr.Name && apply.right() instanceof Apply ? apply.right() : apply;
    }

    /** 1/h₁ + 1/h₂ taken as 1/(h₁ + h₂). */
    private static Expr inParallel(Apply apply) {
        if (apply.operator() == Operator.ADD
                && apply.type().dimension().equals(RESISTANCE)
                && apply.left() instanceof Apply one
                && apply.right() instanceof Apply other
                && isReciprocal(one)
                && isReciprocal(other)) {
            return Apply.of(Operator.DIVIDE, one.left(), Apply.of(Operator.ADD, one.right(), other.right()));
        }
        return apply;
    }

    private static boolean isReciprocal(Apply apply) {
        return apply.operator() == Operator.DIVIDE
                && apply.left() instanceof Literal one
                && one.si() == 1
                && one.type().equals(Type.NUMBER);
    }

    /** The next two break dimensions, so they work on the numbers as a student has them: in the usual units. */
    private static Expr inverted(Apply apply) {
        if (apply.operator() != Operator.DIVIDE
                || apply.right() instanceof Literal
                || isReciprocal(apply)
                || apply.type().isTemperature()) {
            return apply;
        }
        return new Apply(
                Operator.DIVIDE,
                List.of(new Literal(Math.pow(usualFactor(apply), 2), Type.NUMBER), apply),
                apply.type());
    }

    private static Expr multiplied(Apply apply) {
        Expr divisor = apply.right();
        boolean efficiency =
                divisor instanceof Expr.Name && divisor.type().dimension().equals(Dimension.NONE);
        if (apply.operator() != Operator.DIVIDE
                || !(efficiency
                        || divisor.type().isDifference()
                        || divisor.type().dimension().equals(Dimension.CAPACITY_RATE))) {
            return apply;
        }
        return times(
                times(apply.left(), divisor),
                new Literal(Math.pow(usualFactor(divisor), -2), Type.NUMBER),
                apply.type());
    }

    private static boolean isProduct(Expr expr) {
        return expr instanceof Apply apply
                && (apply.operator() == Operator.MULTIPLY
                        || apply.operator() == Operator.DIVIDE
                        || apply.operator() == Operator.POWER);
    }

    private static boolean isChange(Apply apply) {
        return apply.operator() == Operator.SUBTRACT
                && apply.left().type().isTemperature()
                && apply.right().type().isTemperature();
    }

    private static Expr inCelsius(Expr temperature) {
        return plus(temperature, -Unit.ZERO_CELSIUS);
    }

    private static Expr plus(Expr expr, double kelvin) {
        return new Apply(Operator.ADD, List.of(expr, new Literal(kelvin, Type.NUMBER)), expr.type());
    }

    private static Expr times(Expr expr, Expr factor) {
        return times(expr, factor, expr.type());
    }

    private static Expr times(Expr expr, Expr factor, Type type) {
        return new Apply(Operator.MULTIPLY, List.of(expr, factor), type);
    }

    private static double usualFactor(Expr expr) {
        return expr.type().dimension().usualUnit().factor();
    }
}
