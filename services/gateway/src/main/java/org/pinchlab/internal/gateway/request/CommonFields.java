package org.pinchlab.internal.gateway.request;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads the kinds of field that many requests have. */
public final class CommonFields {
    public static final int MAX_TITLE = 200;
    private static final int MAX_COMMENT = 2000;

    private CommonFields() {}

    /** Text that must say something, on one line. */
    public static String line(JsonFields body, String field) {
        String text = body.text(field, MAX_TITLE).strip();
        if (text.isEmpty() || text.codePoints().anyMatch(Character::isISOControl)) {
            throw body.error(field, text.isEmpty() ? "is empty" : "must be one line");
        }
        return text;
    }

    public static String comment(JsonFields body, String field) {
        return Objects.requireNonNullElse(body.textOrNull(field, MAX_COMMENT), "")
                .strip();
    }

    public static @Nullable Integer version(JsonFields body, String field, int least) {
        return body.has(field) ? (int) body.wholeNumber(field, least, Integer.MAX_VALUE) : null;
    }

    public static <E extends Enum<E>> E choice(JsonFields body, String field, E otherwise) {
        return body.has(field) ? body.choice(field, otherwise.getDeclaringClass()) : otherwise;
    }
}
