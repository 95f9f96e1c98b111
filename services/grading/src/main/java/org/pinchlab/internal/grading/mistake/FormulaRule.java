package org.pinchlab.internal.grading.mistake;

import java.util.Optional;
import java.util.function.Function;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Expr.Apply;

/** A slip in plain algebra: {@code rewrite} is tried on each operation of a formula, and returns it if it does not apply. */
public record FormulaRule(Mistake mistake, Function<Apply, Expr> rewrite) implements FaultyRule {
    @Override
    public Optional<Step> alter(Step step) {
        if (!(step instanceof FormulaStep formula)) {
            return Optional.empty();
        }
        Expr altered = rewriteAll(formula.formula());
        return altered.equals(formula.formula()) ? Optional.empty() : Optional.of(formula.with(altered));
    }

    private Expr rewriteAll(Expr expr) {
        return expr instanceof Apply apply
                ? rewrite.apply(apply.withOperands(
                        apply.operands().stream().map(this::rewriteAll).toList()))
                : expr;
    }
}
