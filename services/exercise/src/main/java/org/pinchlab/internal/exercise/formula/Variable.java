package org.pinchlab.internal.exercise.formula;

import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/**
 * A named value of an exercise: a given, or the result of a step.
 *
 * @param slot its place in {@link Values}
 * @param unit the unit it is shown in
 * @param symbol its name in the worked solution, as LaTeX
 */
public record Variable(int slot, String name, Type type, Unit unit, String symbol) {
    public Measure measure() {
        return type.measure();
    }
}
