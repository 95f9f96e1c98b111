package org.pinchlab.internal.grading.relation;

import java.util.List;
import java.util.Map;
import org.pinchlab.internal.exercise.formula.FormulaText;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/**
 * What a wrong number in one version of an exercise is compared with.
 *
 * @param layout tells apart the versions whose slots differ
 */
public record Relations(String layout, Map<String, OfPart> parts) {
    /** {@code answer} is the name of the right value. */
    public record OfPart(String answer, Measure measure, Unit unit, List<Relation> relations) {
        public String constant(double value) {
            return FormulaText.amount(value, measure, unit);
        }

        public String times(double ratio) {
            String factor = Figures.of(ratio);
            return measure.absolute() && unit.offset() != 0
                    ? "%s * (%s - %3$s) + %3$s".formatted(factor, answer, constant(0))
                    : factor + " * " + answer;
        }

        public String plus(double offset) {
            return answer
                    + (offset < 0 ? " - " : " + ")
                    + FormulaText.amount(Math.abs(offset), Measure.of(measure.dimension()), unit);
        }
    }
}
