package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Values;

/** A textbook method that a step can call. {@code I} is its input in the engines' terms. */
public sealed interface Method<I> extends Solver<I> permits TargetingMethod, LmtdMethod, RatingMethod, SizingMethod {
    static List<Method<?>> all() {
        return List.of(new TargetingMethod(), new LmtdMethod(), new RatingMethod(), new SizingMethod());
    }

    String name();

    List<Parameter> parameters();

    List<Output> outputs();

    I input(Arguments arguments, Values values);

    /**
     * The results that a student reaches by working on from one of them, as with a heat balance from a utility target.
     * There are none if that one is impossible.
     *
     * @param own the student's values of results so far, {@code from} among them
     */
    Outcome follow(I input, Outcome solved, Outcome own, Output from);
}
