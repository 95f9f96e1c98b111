package org.pinchlab.internal.exercise.view;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Expr.Apply;
import org.pinchlab.internal.exercise.formula.Operator;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** Formulas and quantities as LaTeX. */
final class Latex {
    static final int FIGURES = 5;

    private final @Nullable Values values;

    private Latex(@Nullable Values values) {
        this.values = values;
    }

    static String symbols(Expr formula) {
        return new Latex(null).render(formula, false);
    }

    /** With values put in, all in the course's units so that the arithmetic can be checked as it stands. */
    static String substituted(Expr formula, Values values) {
        return new Latex(values).render(formula, false);
    }

    static String quantity(double number, Unit unit, int figures) {
        String symbol = unit.symbol()
                .replaceAll("\\^ ?\\(?(-?[0-9]+)\\)?", "^{$1}")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace("°", "{}^\\circ{}")
                .replace("%", "\\%")
                .replace(" ", "\\,")
                .replace("*", "\\,");
        return number(number, figures) + (symbol.isEmpty() ? "" : "\\,\\mathrm{" + symbol + "}");
    }

    static String number(double number, int figures) {
        return Figures.grouped(number, figures)
                .replace("−", "-")
                .replace("\u202f", "\\,")
                .replaceFirst("e(-?[0-9]+)", "\\\\times 10^{$1}");
    }

    static String value(Variable variable, Values values) {
        return quantity(variable.measure().fromSi(values.get(variable), variable.unit()), variable.unit(), FIGURES);
    }

    /** A temperature that is multiplied or divided must be shown in {@code kelvin}. */
    private String render(Expr expr, boolean kelvin) {
        if (expr instanceof Apply apply) {
            return operation(apply, kelvin && apply.type().temperatures() != 0);
        }
        if (expr instanceof Expr.Name name && values == null) {
            return name.variable().symbol();
        }
        Measure measure =
                kelvin ? Measure.of(expr.type().dimension()) : expr.type().measure();
        double si = expr.evaluate(values == null ? new Values(0) : values);
        String text = quantity(measure.fromSi(si, measure.usualUnit()), measure.usualUnit(), FIGURES);
        return text.startsWith("-") ? bracket(text) : text;
    }

    private String operation(Apply apply, boolean kelvin) {
        Expr a = apply.left();
        Expr b = apply.right();
        return switch (apply.operator()) {
            case ADD -> render(a, kelvin) + " + " + render(b, kelvin);
            case SUBTRACT -> render(a, kelvin) + " - " + factor(b, kelvin);
            case MULTIPLY -> factor(a, true) + " \\cdot " + factor(b, true);
            case DIVIDE -> "\\frac{" + render(a, true) + "}{" + render(b, true) + "}";
            case POWER -> bracket(render(a, true)) + "^{" + render(b, true) + "}";
            case NEGATE -> "-" + factor(a, kelvin);
            case SQRT -> "\\sqrt{" + render(a, true) + "}";
            case ABS -> "\\left|" + render(a, kelvin) + "\\right|";
            case LN, EXP -> "\\" + EnumNames.of(apply.operator()) + bracket(render(a, true));
            case LOG10 -> "\\log_{10}" + bracket(render(a, true));
            case MIN, MAX ->
                "\\" + EnumNames.of(apply.operator()) + bracket(render(a, kelvin) + ",\\ " + render(b, kelvin));
        };
    }

    private String factor(Expr expr, boolean kelvin) {
        boolean sum = expr instanceof Apply apply
                && (apply.operator() == Operator.ADD
                        || apply.operator() == Operator.SUBTRACT
                        || apply.operator() == Operator.NEGATE);
        return sum ? bracket(render(expr, kelvin)) : render(expr, kelvin);
    }

    private static String bracket(String inner) {
        return "\\left(" + inner + "\\right)";
    }
}
