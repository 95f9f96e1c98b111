package org.pinchlab.internal.analytics.cluster;

import java.util.List;
import org.pinchlab.internal.grading.relation.Relation;

/** What wrong answers on different numbers can have in common. */
public sealed interface Likeness {
    /** What it makes of this student's numbers; not a number if that cannot be said. */
    double gives(Answer answer);

    record Related(Relation relation) implements Likeness {
        @Override
        public double gives(Answer answer) {
            List<Double> values = answer.values();
            return values == null
                    ? Double.NaN
                    : relation.gives(
                            answer.wrong().right(),
                            (relation.form() == Relation.Form.REWORKED
                                            ? answer.wrong().reworked()
                                            : values)
                                    .get(relation.slot()));
        }
    }

    /** One with a constant that is found from the answers. */
    record Fitted(Shape shape, double constant) implements Likeness {
        @Override
        public double gives(Answer answer) {
            return switch (shape) {
                case RATIO -> constant * answer.wrong().right();
                case OFFSET -> constant + answer.wrong().right();
                case SAME_VALUE -> constant;
            };
        }
    }

    enum Shape {
        SAME_VALUE,
        RATIO,
        OFFSET;

        double constant(double answer, double right) {
            return switch (this) {
                case RATIO -> answer / right;
                case OFFSET -> answer - right;
                case SAME_VALUE -> answer;
            };
        }
    }
}
