package org.pinchlab.internal.lti.platform;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Words;

/**
 * A JSON object from a platform. Platforms write null or empty text for what is absent, and numbers for some ids, so those are
 * let pass. {@code subject} begins each complaint.
 */
public record Claims(String subject, JsonNode json) {
    private static final int LONGEST_ID = 255;
    private static final int LONGEST_WORDS = 199;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    public static Claims parse(String subject, byte[] bytes) {
        try {
            JsonNode json = JsonFields.parse(bytes);
            if (json.isObject()) {
                return new Claims(subject, json);
            }
            throw fault(subject, "is not a JSON object");
        } catch (InvalidInputException e) {
            throw fault(subject, "is not valid JSON");
        }
    }

    public boolean has(String name) {
        return json.hasNonNull(name);
    }

    /** Empty if it is absent. */
    public Claims in(String name) {
        return new Claims(subject, json.path(name));
    }

    public List<Claims> each(String name) {
        return json.path(name)
                .valueStream()
                .map(item -> new Claims(subject, item))
                .toList();
    }

    public @Nullable String textOrNull(String name) {
        JsonNode value = json.path(name);
        return (value.isTextual() || value.isIntegralNumber())
                        && !value.asText().isBlank()
                ? value.asText()
                : null;
    }

    public String text(String name) {
        String text = textOrNull(name);
        if (text == null) {
            throw fault("has no " + shortName(name));
        }
        return text;
    }

    /** Two that differ must not be stored as the same, so nothing is cut or replaced. */
    public String id(String name) {
        String id = text(name);
        if (id.length() > LONGEST_ID || CONTROL.matcher(id).find()) {
            throw fault("has an overlong or unprintable " + shortName(name));
        }
        return id;
    }

    /** For people to read: one line, of a length that a name or a title may have. */
    public @Nullable String words(String name) {
        String text = textOrNull(name);
        String line = text == null ? "" : CONTROL.matcher(text).replaceAll(" ").strip();
        // It is cut by code points, which may take two characters each.
        return line.isEmpty() ? null : line.length() > LONGEST_WORDS ? Words.cut(line, LONGEST_WORDS / 2) : line;
    }

    /** A list of texts, or a single one. */
    public List<String> texts(String name) {
        JsonNode value = json.path(name);
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(JsonNode::isValueNode)
                .filter(item -> !item.isNull())
                .map(JsonNode::asText)
                .toList();
    }

    public RefusedException fault(String predicate) {
        return fault(subject, predicate);
    }

    private static RefusedException fault(String subject, String predicate) {
        return new RefusedException(Refusal.Reason.MALFORMED, subject + " " + predicate + ".");
    }

    private static String shortName(String name) {
        return Words.title(name.substring(name.lastIndexOf('/') + 1));
    }
}
