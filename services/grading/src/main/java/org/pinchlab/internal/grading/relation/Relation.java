package org.pinchlab.internal.grading.relation;

/**
 * One way in which a wrong answer could come from a student's own numbers. Every number is in the unit that it is shown in.
 *
 * @param slot the place of its value among the variant's, or for {@code REWORKED} among the answer's own
 * @param scale with {@code shift}, what takes that value to the part's unit
 * @param subject what was entered or left out, by its name in the file
 * @param formula the wrong answer, as an authored mistake would state it
 */
public record Relation(Form form, int slot, double scale, double shift, String subject, String formula) {
    /** Where two fit the same answers, the earlier explains more. */
    public enum Form {
        /** A given, in place of the answer. */
        GIVEN,
        /** The result of another step, in place of the answer. */
        INTERMEDIATE,
        /** The steps, worked with one term or factor left out. */
        REWORKED,
        LESS,
        MORE,
        DIVIDED,
        MULTIPLIED
    }

    /** The answer that a student would give, where {@code value} is the one at its slot. */
    public double gives(double right, double value) {
        double converted = scale * value + shift;
        return switch (form) {
            case GIVEN, INTERMEDIATE, REWORKED -> converted;
            case LESS -> right - converted;
            case MORE -> right + converted;
            case DIVIDED -> right / converted;
            case MULTIPLIED -> right * converted;
        };
    }
}
