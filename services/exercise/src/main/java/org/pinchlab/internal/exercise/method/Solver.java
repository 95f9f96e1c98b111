package org.pinchlab.internal.exercise.method;

/** A way from a method's input to its results: the right way, or a faulty one. */
@FunctionalInterface
public interface Solver<I> {
    Outcome solve(I input, Engines engines);
}
