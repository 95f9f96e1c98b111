package org.pinchlab.internal.exercise;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Variable;

/** A number that the exercise states. */
public sealed interface Given {
    Variable variable();

    /** Words for it in the list of data. */
    String label();

    /** Variant 0 takes {@code value}, and any other one of the {@code choices}, if there are some. All in SI. */
    record Stated(Variable variable, String label, double value, List<Double> choices) implements Given {}

    /** Worked out from earlier givens, such as a duty that makes a round CP. */
    record Derived(Variable variable, String label, Expr formula) implements Given {}
}
