package org.pinchlab.internal.grading.mistake;

import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Method;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Solver;

/** Short ways to write the faulty rules of one method. */
record Rules<I>(Method<I> method) {
    FaultyRule solving(Mistake mistake, Solver<I> solver) {
        return new MethodRule<>(mistake, method, false, solver);
    }

    FaultyRule onInput(Mistake mistake, UnaryOperator<I> slip) {
        return solving(mistake, (input, engines) -> method.solve(slip.apply(input), engines));
    }

    FaultyRule onResult(Mistake mistake, BiFunction<I, Outcome, Outcome> slip) {
        return solving(mistake, (input, engines) -> slip.apply(input, method.solve(input, engines)));
    }

    /** For a method with one result. */
    FaultyRule giving(Mistake mistake, ToDoubleBiFunction<I, Engines> wrong) {
        return solving(
                mistake,
                (input, engines) -> Outcome.EMPTY.with(method.outputs().get(0), wrong.applyAsDouble(input, engines)));
    }
}
