package org.pinchlab.internal.gateway.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.NumberFormat;

/** Reads the requests that carry a student's answers. */
public final class AnswerRequests {
    private static final int MAX_PART_ID = 100;
    private static final int MAX_ANSWER = 10_000;

    /** For a structure, such as a table or a network. */
    private static final int MAX_STRUCTURE = 100_000;

    private AnswerRequests() {}

    public static Answers answers(JsonFields request, NumberFormat format) {
        JsonFields answers = request.expecting("variant", "answers").object("answers");
        Map<String, JsonNode> typed = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : answers.entries()) {
            JsonNode answer = entry.getValue();
            String text = answer.isTextual() ? answer.textValue() : answer.toString();
            int limit = text.startsWith("{") || text.startsWith("[") ? MAX_STRUCTURE : MAX_ANSWER;
            if (text.length() > limit) {
                throw answers.error(entry.getKey(), "is longer than " + limit + " characters");
            }
            // It would be stored as a word, and not as it was sent.
            if (overflows(answer)) {
                throw answers.error(entry.getKey(), "holds a number that is too large");
            }
            typed.put(entry.getKey(), answer);
        }
        return new Answers(Collections.unmodifiableMap(typed), format);
    }

    public static String part(JsonFields request) {
        return request.text("part", MAX_PART_ID);
    }

    /** One answer, to be read and not marked. */
    public static String text(JsonFields request) {
        return request.text("text", MAX_ANSWER);
    }

    private static boolean overflows(JsonNode answer) {
        return answer.isContainerNode()
                ? answer.valueStream().anyMatch(AnswerRequests::overflows)
                : answer.isDouble() && Double.isInfinite(answer.doubleValue());
    }

    /** Variant 0 unless the request names another. */
    public static long variant(JsonFields request) {
        return request.has("variant") ? request.wholeNumber("variant", 0, Variants.LAST) : 0;
    }

    public static long variant(String parameter) {
        if (!parameter.matches("[0-9]{1,16}") || Long.parseLong(parameter) > Variants.LAST) {
            throw new InvalidInputException("variant", "must be a whole number from 0 to " + Variants.LAST);
        }
        return Long.parseLong(parameter);
    }
}
