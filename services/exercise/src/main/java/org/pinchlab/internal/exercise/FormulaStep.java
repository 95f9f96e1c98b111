package org.pinchlab.internal.exercise;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;

/**
 * A step that is a formula.
 *
 * @param tabulated whether it fills the column that the stream table leaves out
 */
public record FormulaStep(
        Variable output, Expr formula, List<Variable> inputs, boolean tabulated, String explanation, double effort)
        implements Step {
    public FormulaStep(Variable output, Expr formula, boolean tabulated, String explanation) {
        this(output, formula, formula.variables().distinct().toList(), tabulated, explanation, formula.effort());
    }

    public FormulaStep with(Expr other) {
        return new FormulaStep(output, other, tabulated, explanation);
    }

    @Override
    public String name() {
        return output.name();
    }

    @Override
    public List<Variable> outputs() {
        return List.of(output);
    }

    @Override
    public void evaluate(Values values, Engines engines) {
        engines.spend(effort);
        values.set(output, formula.evaluate(values));
        if (!values.has(output)) {
            throw new InvalidInputException("", "has no finite value");
        }
    }

    @Override
    public Step renamed(UnaryOperator<Variable> renaming) {
        return new FormulaStep(renaming.apply(output), formula.renamed(renaming), tabulated, explanation);
    }
}
