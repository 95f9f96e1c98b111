package org.pinchlab.internal.grading.mistake;

import java.util.Optional;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.method.Method;
import org.pinchlab.internal.exercise.method.Solver;

/** A faulty solver that stands in for a method. It gives an empty outcome where it has nothing to say. */
public record MethodRule<I>(Mistake mistake, Method<I> method, boolean showsInPinch, Solver<I> solver)
        implements FaultyRule {
    @Override
    @SuppressWarnings("unchecked") // The same method has the same input type.
    public Optional<Step> alter(Step step) {
        return step instanceof MethodStep<?> call && call.method().equals(method)
                ? Optional.of(((MethodStep<I>) call).solvedBy(solver))
                : Optional.empty();
    }
}
