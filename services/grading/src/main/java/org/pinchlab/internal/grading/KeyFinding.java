package org.pinchlab.internal.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.grading.Grade.NamedMistake;
import org.pinchlab.internal.grading.author.KeyValue;
import org.pinchlab.internal.grading.author.KeyValue.Finding;
import org.pinchlab.internal.quantities.Measure;

/** The judgement of one value of an old solution sheet, and the rule by which two values agree there. */
public record KeyFinding(Finding finding, String cause, List<NamedMistake> mistakes) {
    public static final int FIGURES = 6;
    static final KeyFinding RIGHT = new KeyFinding(Finding.RIGHT, "Right.", List.of());
    public static final KeyFinding FROM_ROUNDED =
            new KeyFinding(Finding.RIGHT, "Right, as it was worked on from the sheet's own rounded values.", List.of());

    /** How far a value may lie from the right one: half its last digit, and a little for rounding on the way. */
    public static double allowance(Measure measure, Reading.Value value) {
        return value.rounding() + AnswerKey.carried(measure, value.si());
    }

    public static boolean toFiguresTyped(Reading.Value value, double right) {
        return Math.abs(value.si() - right) <= value.rounding() + 1e-11 * Math.abs(right);
    }

    public static KeyFinding right(Measure measure, Reading.Value value, double right) {
        return toFiguresTyped(value, right)
                ? RIGHT
                : new KeyFinding(
                        Finding.RIGHT,
                        "Right, if up to %s is put down to rounding on the way."
                                .formatted(AnswerKey.carriedInWords(measure)),
                        List.of());
    }

    public static KeyFinding follows(String source) {
        return new KeyFinding(Finding.FOLLOWS, "It follows from " + source + ".", List.of());
    }

    /** {@code passes} is whether a student would still get the points for it. */
    public static KeyFinding wrong(List<NamedMistake> mistakes, boolean passes) {
        List<NamedMistake> named = mistakes.size() > NumberMarker.MOST_POSSIBLE ? List.of() : mistakes;
        String cause = named.isEmpty()
                ? mistakes.isEmpty()
                        ? "No known mistake gives this value."
                        : "Too many mistakes give this value to name one."
                : "It is what " + (named.size() == 1 ? "this mistake" : "any of these mistakes") + " gives.";
        return new KeyFinding(
                Finding.WRONG, passes ? cause + " It is close enough for marking to accept it." : cause, named);
    }

    static KeyFinding unreadable(String message) {
        return new KeyFinding(Finding.UNREADABLE, message, List.of());
    }

    public KeyValue at(Part part, @Nullable String cell, String typed, @Nullable String right) {
        return new KeyValue(part.id(), part.label(), cell, typed, right, finding, cause, mistakes);
    }

    public static String cell(int row, String heading) {
        return "row " + (row + 1) + ", " + heading;
    }
}
