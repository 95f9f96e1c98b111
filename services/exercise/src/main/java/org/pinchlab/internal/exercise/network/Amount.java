package org.pinchlab.internal.exercise.network;

import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.FormulaText;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Words;

/** A formula whose value goes to the network engine. */
public record Amount(Expr formula) {

    /** In the engines' units, which are also those of a bare number. */
    public double in(Values values) {
        double value = Arguments.inEngineUnits(formula.type().measure(), formula.evaluate(values));
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("", Words.quote(FormulaText.of(formula)) + " has no finite value");
        }
        return Figures.round(value, 12);
    }

    public static @Nullable Double orNull(@Nullable Amount amount, Values values) {
        return amount == null ? null : amount.in(values);
    }
}
