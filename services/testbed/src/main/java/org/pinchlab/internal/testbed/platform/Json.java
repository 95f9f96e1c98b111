package org.pinchlab.internal.testbed.platform;

import static org.pinchlab.internal.testbed.platform.Refusal.require;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Strict reading of what the tool sends: a member of the wrong type is a violation. */
final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private Json() {}

    static String write(Object value) {
        return MAPPER.valueToTree(value).toString();
    }

    static ObjectNode read(String text) {
        try {
            if (MAPPER.readTree(text) instanceof ObjectNode object) {
                return object;
            }
            throw Refusal.violation(400, "The JSON must be an object");
        } catch (JsonProcessingException malformed) {
            throw Refusal.violation(400, "Malformed JSON: " + malformed.getOriginalMessage());
        }
    }

    static String text(JsonNode object, String name) {
        JsonNode value = object.path(name);
        require(value.isTextual() && !value.asText().isEmpty(), name + " must be a string, and not empty");
        return value.asText();
    }

    static void expect(JsonNode object, String name, String expected) {
        require(expected.equals(object.path(name).textValue()), name + " must be " + expected);
    }

    static String url(JsonNode object, String name) {
        String url = text(object, name);
        require(url.matches("https?://[^/\\s]+\\S*"), name + " must be a URL");
        return url;
    }

    static double number(JsonNode object, String name) {
        require(object.path(name).isNumber(), name + " must be a number");
        return object.path(name).asDouble();
    }

    static List<String> texts(JsonNode object, String name) {
        require(object.path(name).isArray(), name + " must be an array");
        List<String> texts = new ArrayList<>();
        for (JsonNode value : object.path(name)) {
            require(value.isTextual(), name + " must hold strings");
            texts.add(value.asText());
        }
        return texts;
    }

    /** An optional object whose values are all strings. */
    static Map<String, String> textMap(JsonNode object, String name) {
        require(!object.has(name) || object.path(name).isObject(), name + " must be an object");
        Map<String, String> texts = new HashMap<>();
        for (Map.Entry<String, JsonNode> member : object.path(name).properties()) {
            require(member.getValue().isTextual(), name + " must hold strings");
            texts.put(member.getKey(), member.getValue().asText());
        }
        return texts;
    }
}
