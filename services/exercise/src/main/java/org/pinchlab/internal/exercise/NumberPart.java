package org.pinchlab.internal.exercise;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/**
 * A question with a number for its answer, or one cell of a table.
 *
 * @param unit what a bare number is read in
 */
public record NumberPart(Question question, Variable answer, Unit unit, Tolerance tolerance, List<OwnMistake> mistakes)
        implements Part {
    public NumberPart withUnit(Unit other) {
        return new NumberPart(question, answer, other, tolerance, mistakes);
    }

    public NumberPart withTolerance(Tolerance other) {
        return new NumberPart(question, answer, unit, other, mistakes);
    }

    public Measure measure() {
        return answer.measure();
    }

    @Override
    public List<Variable> results() {
        return List.of(answer);
    }
}
