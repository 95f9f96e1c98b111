package org.pinchlab.internal.quantities;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/** A JSON object from outside, read strictly. Every error names the path of its field. */
public final class JsonFields {
    private static final int MAX_DEPTH = 64;
    /** Of a name, in the path of an error. */
    private static final int LONGEST_NAME = 200;

    private static final ObjectMapper READER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final JsonNode object;
    private final String path;

    private JsonFields(JsonNode object, String path) {
        if (!object.isObject()) {
            throw new InvalidInputException(path.isEmpty() ? "body" : path, "must be a JSON object");
        }
        this.object = object;
        this.path = path;
    }

    public static JsonFields of(JsonNode object) {
        return new JsonFields(object, "");
    }

    public static JsonNode parse(byte[] json) {
        try {
            return READER.readTree(json);
        } catch (StreamConstraintsException e) {
            throw malformed("is nested more than " + MAX_DEPTH + " levels deep, or holds an overlong name or number");
        } catch (JsonProcessingException e) {
            throw malformed(JsonSyntax.explain(e));
        } catch (IOException e) {
            throw malformed("is not valid JSON: it is not UTF-8 text");
        }
    }

    private static InvalidInputException malformed(String reason) {
        return new InvalidInputException("", reason);
    }

    /** Lets other fields pass, except a likely misspelling of a missing one, which would change the result in silence. */
    public JsonFields expecting(String... fields) {
        List<String> known = Arrays.asList(fields);
        for (Map.Entry<String, JsonNode> property : object.properties()) {
            Optional<String> meant = known.contains(property.getKey())
                    ? Optional.empty()
                    : Words.closest(
                            property.getKey(),
                            known.stream().filter(field -> !object.has(field)).toList());
            if (meant.isPresent()) {
                throw error(property.getKey(), "is not a field here. Did you mean " + Words.quote(meant.get()) + "?");
            }
        }
        return this;
    }

    public boolean has(String field) {
        return object.hasNonNull(field);
    }

    public double number(String field) {
        double number = required(field, JsonNode::isNumber, "a number").doubleValue();
        if (!Double.isFinite(number)) {
            throw error(field, "is too large");
        }
        return number;
    }

    public @Nullable Double numberOrNull(String field) {
        return has(field) ? number(field) : null;
    }

    public double numberOr(String field, double otherwise) {
        return has(field) ? number(field) : otherwise;
    }

    public List<Double> numbers(String field, int limit) {
        JsonNode array = array(field, limit);
        return IntStream.range(0, array.size())
                .mapToObj(i -> {
                    if (!array.get(i).isNumber()
                            || !Double.isFinite(array.get(i).doubleValue())) {
                        throw error(field + "[" + i + "]", "must be a finite number");
                    }
                    return array.get(i).doubleValue();
                })
                .toList();
    }

    private JsonNode array(String field, int limit) {
        JsonNode array = required(field, JsonNode::isArray, "a list");
        Checks.count(pathOf(field), array.size(), limit);
        return array;
    }

    public @Nullable String textOrNull(String field, int maxLength) {
        return has(field) ? text(field, maxLength) : null;
    }

    public long wholeNumber(String field, long least, long most) {
        double number = number(field);
        if (number != Math.rint(number) || number < least || number > most) {
            throw error(field, "must be a whole number from " + least + " to " + most);
        }
        return (long) number;
    }

    public boolean flag(String field) {
        return has(field)
                && required(field, JsonNode::isBoolean, "true or false").booleanValue();
    }

    public String text(String field, int maxLength) {
        String text = required(field, JsonNode::isTextual, "text").textValue();
        if (text.length() > maxLength) {
            throw error(field, "is longer than " + maxLength + " characters");
        }
        return text;
    }

    public <E extends Enum<E>> E choice(String field, Class<E> type) {
        String text = text(field, 100);
        try {
            return EnumNames.parse(type, text);
        } catch (InvalidInputException e) {
            throw error(field, e.reason());
        }
    }

    public JsonFields object(String field) {
        return new JsonFields(required(field, JsonNode::isObject, "an object"), pathOf(field));
    }

    public List<JsonFields> objects(String field, int limit) {
        return list(field, limit, item -> item, null);
    }

    /** A list of objects, among which there may be texts if there is a reader for them. */
    public <T> List<T> list(
            String field, int limit, Function<JsonFields, T> object, @Nullable Function<String, T> text) {
        JsonNode array = array(field, limit);
        List<T> items = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            JsonNode item = array.get(i);
            items.add(
                    text != null && item.isTextual()
                            ? text.apply(item.textValue())
                            : object.apply(new JsonFields(item, pathOf(field) + "[" + i + "]")));
        }
        return Collections.unmodifiableList(items);
    }

    /** For a field that may take several forms. It is a missing node if the object lacks it. */
    public JsonNode unchecked(String field) {
        return object.path(field);
    }

    public Set<Map.Entry<String, JsonNode>> entries() {
        return object.properties();
    }

    /** Makes a value from fields already read, and puts this object's path on any error. */
    public <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (InvalidInputException e) {
            throw e.under(path);
        }
    }

    public InvalidInputException error(String field, String reason) {
        return new InvalidInputException(pathOf(field), reason);
    }

    private JsonNode required(String field, Predicate<JsonNode> ofKind, String kind) {
        if (!has(field)) {
            throw error(field, "is missing. It must be " + kind);
        }
        if (!ofKind.test(object.get(field))) {
            throw error(
                    field,
                    "must be " + kind + ", but is "
                            + Words.quote(object.get(field).toString()));
        }
        return object.get(field);
    }

    private String pathOf(String field) {
        return (path.isEmpty() ? "" : path + ".") + Words.cut(field, LONGEST_NAME);
    }
}
