package org.pinchlab.internal.exercise;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Variable;

/** A question of an exercise. */
public sealed interface Part permits NumberPart, ChoicePart, GridPart, CascadePart, CurvePart, NetworkPart {
    /** What every kind of part has. {@code label} is the letter that it goes by on the page. */
    record Question(String id, String label, Template ask, double points, List<Template> hints) {}

    /** a to z, then aa, ab and so on. */
    static String labelAt(int index) {
        return (index < 26 ? "" : labelAt(index / 26 - 1)) + (char) ('a' + index % 26);
    }

    Question question();

    /** The values that marking it needs. */
    List<Variable> results();

    /** Those whose working the solution shows. */
    default List<Variable> worked() {
        return results();
    }

    default String id() {
        return question().id;
    }

    default String label() {
        return question().label;
    }

    default Template ask() {
        return question().ask;
    }

    default double points() {
        return question().points;
    }

    default List<Template> hints() {
        return question().hints;
    }
}
