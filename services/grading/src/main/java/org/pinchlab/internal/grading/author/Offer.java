package org.pinchlab.internal.grading.author;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.formula.Variable;

/** A part that could be added, under an {@code id} that is free. {@code title} is for a list to tick. */
public record Offer(String id, String title, Fields part) {
    /** As the file would hold them. */
    public record Fields(
            String ask,
            @Nullable String answer,
            @Nullable String unit,
            @Nullable Integer points,
            @Nullable Table table,
            @Nullable Curve curve,
            @Nullable Design design) {

        static Fields number(String ask, Variable answer) {
            String unit = answer.unit().symbol();
            return new Fields(ask, answer.name(), unit.isEmpty() ? null : unit, null, null, null, null);
        }

        static Fields table(String ask, int points, Table table) {
            return new Fields(ask, null, null, points, table, null, null);
        }

        static Fields curve(String ask, Curve curve) {
            return new Fields(ask, null, null, 2, null, curve, null);
        }

        static Fields design(String ask, Design design) {
            return new Fields(ask, null, null, 4, null, null, design);
        }
    }

    public record Table(@Nullable String cascade, @Nullable String shifted) {}

    public record Curve(CurvePart.Kind kind, String of) {}

    public record Design(@Nullable String dtMin) {}
}
