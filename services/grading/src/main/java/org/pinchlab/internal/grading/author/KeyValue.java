package org.pinchlab.internal.grading.author;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.grading.Grade;

/**
 * What was found of one value of an old solution sheet.
 *
 * @param cell its row and column, in a table
 * @param right null where there is no one right value, as for a network
 * @param mistakes those that give it; several if they cannot be told apart
 */
public record KeyValue(
        String part,
        String label,
        @Nullable String cell,
        String typed,
        @Nullable String right,
        Finding finding,
        String cause,
        List<Grade.NamedMistake> mistakes) {

    public enum Finding {
        RIGHT,
        WRONG,
        /** From another wrong value. */
        FOLLOWS,
        UNREADABLE
    }

    public record Sheet(List<KeyValue> values) {}
}
