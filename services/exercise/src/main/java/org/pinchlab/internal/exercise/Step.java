package org.pinchlab.internal.exercise;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;

/** One step of an exercise's solution. It reads only givens and the results of earlier steps. */
public sealed interface Step permits FormulaStep, MethodStep {
    String name();

    /** Tells it from the exercise's other steps, and rises in their order. */
    default int id() {
        return outputs().get(0).slot();
    }

    /** The author's words for the worked solution; may be empty. */
    String explanation();

    List<Variable> inputs();

    List<Variable> outputs();

    /** That of doing it once, less the engines' share. See {@link Engines#spend}. */
    double effort();

    /** The same step on other variables. */
    Step renamed(UnaryOperator<Variable> renaming);

    /** Whether it gives this variable, and as the temperature of a pinch. */
    default boolean givesPinchTemperature(Variable variable) {
        return false;
    }

    /** Writes its results into {@code values}. Throws {@link InvalidInputException} where they do not exist. */
    void evaluate(Values values, Engines engines);
}
