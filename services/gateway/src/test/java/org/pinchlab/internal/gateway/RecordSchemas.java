package org.pinchlab.internal.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.PathElement;
import org.pinchlab.internal.quantities.EnumNames;

/** Finds where schemas differ from the JSON that records are written as. */
final class RecordSchemas {
    /** A network has the same schema in requests, which are not read into its record field by field. */
    private static final Set<Class<?>> UNLIKE = Set.of(JsonNode.class, Network.class, PathElement.class);

    private static final Map<String, String> PLAIN = Map.of(
            "String", "string",
            "boolean", "boolean",
            "Boolean", "boolean",
            "double", "number",
            "Double", "number",
            "int", "integer",
            "Integer", "integer",
            "long", "integer int64",
            "Long", "integer int64");

    private final JsonNode document;
    private final Set<List<Object>> seen = new HashSet<>();
    private final List<String> differences = new ArrayList<>();

    RecordSchemas(JsonNode document) {
        this.document = document;
    }

    List<String> differences() {
        return differences;
    }

    /** How many records. */
    int compared() {
        return seen.size();
    }

    void compare(String where, Class<?> type, JsonNode schema) {
        if (schema.has("$ref")) {
            String pointer = schema.get("$ref").asText().substring(1);
            compare(pointer.replaceFirst(".*/", ""), type, document.at(pointer));
        } else if (type.isEnum()) {
            same(
                    where + ": the values",
                    Stream.of(type.getEnumConstants()).map(value -> EnumNames.of((Enum<?>) value)),
                    texts(schema.path("enum")));
        } else if (UNLIKE.contains(type)) {
            return;
        } else if (!type.isRecord()) {
            String width = schema.path("format").asText().equals("int64") ? " int64" : "";
            same(
                    where + ": the type",
                    Stream.of(PLAIN.getOrDefault(type.getSimpleName(), type.getName())),
                    Stream.of(schema.path("type").asText() + width));
        } else if (seen.add(List.of(type, schema))) {
            compareFields(where, type.getRecordComponents(), schema);
        }
    }

    private void compareFields(String where, RecordComponent[] fields, JsonNode schema) {
        JsonNode properties = schema.path("properties");
        same(
                where + ": the fields",
                Stream.of(fields).map(RecordComponent::getName),
                properties.propertyStream().map(Map.Entry::getKey));
        same(
                where + ": the required fields",
                Stream.of(fields)
                        .filter(field -> !field.getAnnotatedType().isAnnotationPresent(Nullable.class))
                        .map(RecordComponent::getName),
                texts(schema.path("required")));
        Stream.of(fields)
                .filter(field -> properties.has(field.getName()))
                .forEach(field -> compare(
                        where + "." + field.getName(), field.getAnnotatedType(), properties.get(field.getName())));
    }

    private void compare(String where, AnnotatedType type, JsonNode schema) {
        if (type instanceof AnnotatedParameterizedType container) {
            boolean list =
                    Collection.class.isAssignableFrom((Class<?>) ((ParameterizedType) type.getType()).getRawType());
            same(
                    where + ": the type",
                    Stream.of(list ? "array" : "object"),
                    Stream.of(schema.path("type").asText()));
            compare(
                    where,
                    container.getAnnotatedActualTypeArguments()[list ? 0 : 1],
                    schema.path(list ? "items" : "additionalProperties"));
        } else {
            compare(where, (Class<?>) type.getType(), schema);
        }
    }

    private void same(String what, Stream<String> inJava, Stream<String> inSchema) {
        Set<String> real = new TreeSet<>(inJava.toList());
        Set<String> documented = new TreeSet<>(inSchema.toList());
        if (!real.equals(documented)) {
            differences.add(what + " should be " + real + ", not " + documented);
        }
    }

    private static Stream<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText);
    }
}
