package org.pinchlab.internal.grading.relation;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import org.pinchlab.internal.quantities.Figures;

/** A submission's wrong numbers beside its variant's {@code values}, by the slots of {@link Relations}. */
public record WrongNumbers(String layout, List<Double> values, List<Wrong> answers) {
    /**
     * Each number is in the part's unit.
     *
     * @param right what follows from the student's own earlier answers
     * @param window how far the answer may lie from a wrong value and still be taken for it
     * @param near whether it misses the right value so narrowly that rounding may be the cause
     */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Wrong(
            String part, double answer, double right, double window, boolean near, List<Double> reworked, String unit) {
        public String shown(double number) {
            return (Figures.grouped(number, 5) + " " + unit).strip();
        }
    }
}
