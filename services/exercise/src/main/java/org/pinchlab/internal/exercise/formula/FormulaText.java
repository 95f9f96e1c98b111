package org.pinchlab.internal.exercise.formula;

import java.util.stream.Collectors;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.UnitReader;

/** Writes a formula so that {@link FormulaParser} reads it back. */
public final class FormulaText {
    private static final int FIGURES = 10;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int SIGN = 3;
    private static final int ATOM = 4;

    private FormulaText() {}

    /** Whether a formula can refer to it. The steps that are made for a method's arguments have no such name. */
    public static boolean hasName(Variable variable) {
        return UnitReader.NAME.matcher(variable.name()).matches();
    }

    public static String of(Expr formula) {
        if (formula instanceof Expr.Literal literal) {
            Measure measure = literal.type().measure();
            return amount(measure.fromSi(literal.si(), measure.usualUnit()), measure, measure.usualUnit());
        }
        if (formula instanceof Expr.Name name) {
            return name.variable().name();
        }
        Expr.Apply apply = (Expr.Apply) formula;
        return switch (apply.operator()) {
            case ADD -> of(apply.left(), SUM) + " + " + of(apply.right(), PRODUCT);
            case SUBTRACT -> of(apply.left(), SUM) + " - " + of(apply.right(), PRODUCT);
            case MULTIPLY -> of(apply.left(), PRODUCT) + " * " + of(apply.right(), SIGN);
            case DIVIDE -> of(apply.left(), PRODUCT) + " / " + of(apply.right(), SIGN);
            case POWER -> of(apply.left(), ATOM) + "^" + of(apply.right(), ATOM);
            case NEGATE -> "-" + of(apply.left(), ATOM);
            default ->
                apply.operands().stream()
                        .map(FormulaText::of)
                        .collect(Collectors.joining(", ", EnumNames.of(apply.operator()) + "(", ")"));
        };
    }

    /** A number with its unit, which is read as this measure whatever its size. */
    public static String amount(double number, Measure measure, Unit unit) {
        if (measure.absolute() && unit.offset() == 0) {
            return amount(measure.fromSi(measure.toSi(number, unit), Unit.CELSIUS), measure, Unit.CELSIUS);
        }
        if (!measure.absolute() && Type.written(Math.abs(number), unit).isTemperature()) {
            double kelvin = number * unit.factor();
            String size = Figures.of(kelvin, FIGURES);
            return Type.written(Math.abs(kelvin), Measure.TEMPERATURE_DIFFERENCE.usualUnit())
                            .isTemperature()
                    ? "(" + size + " * 1 K)"
                    : size + " K";
        }
        return (Figures.of(number, FIGURES) + " " + unit.symbol()).strip();
    }

    private static String of(Expr operand, int least) {
        return binding(operand) < least ? "(" + of(operand) + ")" : of(operand);
    }

    private static int binding(Expr formula) {
        if (formula instanceof Expr.Apply apply) {
            return switch (apply.operator()) {
                case ADD, SUBTRACT -> SUM;
                case MULTIPLY, DIVIDE -> PRODUCT;
                case NEGATE, POWER -> SIGN;
                default -> ATOM;
            };
        }
        return formula instanceof Expr.Literal literal
                        && (literal.si() < 0 || !literal.type().dimension().equals(Dimension.NONE))
                ? SIGN
                : ATOM;
    }
}
