package org.pinchlab.internal.exercise;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/**
 * A question with a number for its answer.
 *
 * @param label the letter that it goes by on the page
 * @param unit what a bare number is read in
 */
public record Part(
        String id,
        String label,
        Template ask,
        Variable answer,
        Unit unit,
        double points,
        Tolerance tolerance,
        List<Template> hints) {
    public Measure measure() {
        return answer.measure();
    }
}
