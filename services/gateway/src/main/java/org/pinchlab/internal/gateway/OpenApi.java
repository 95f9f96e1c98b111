package org.pinchlab.internal.gateway;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pinchlab.internal.quantities.Json;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Puts the OpenAPI document together from the resources in {@code openapi/}, whose {@code index.yaml} explains their short forms. */
public final class OpenApi {
    private static final Pattern PATH_PARAMETER = Pattern.compile("\\{(\\w+)}");

    private final ObjectNode document = read("index");
    private final JsonNode callers = document.remove("access");

    private OpenApi() {}

    /** It blocks. */
    public static ObjectNode document() {
        return new OpenApi().assemble();
    }

    private ObjectNode assemble() {
        document.remove("areas").forEach(area -> include(read(area.asText())));
        for (JsonNode reference : document.findParents("$ref")) {
            String target = reference.get("$ref").asText();
            if (!target.startsWith("#")) {
                ((ObjectNode) reference).put("$ref", "#/components/schemas/" + target);
            }
        }
        return document;
    }

    private void include(JsonNode area) {
        JsonNode tag = area.required("tag");
        if (tag.isObject()) {
            document.withArrayProperty("tags").add(tag);
        }
        String tagName = (tag.isObject() ? tag.required("name") : tag).asText();
        for (Map.Entry<String, JsonNode> path : area.path("paths").properties()) {
            ObjectNode item = document.withObjectProperty("paths").withObjectProperty(path.getKey());
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                add(item, operation, path.getKey());
                expand(path.getKey(), operation.getKey(), tagName, (ObjectNode) operation.getValue());
            }
        }
        area.path("schemas")
                .properties()
                .forEach(schema -> add(document.withObject("/components/schemas"), schema, "schemas"));
    }

    private static void add(ObjectNode to, Map.Entry<String, JsonNode> entry, String where) {
        if (to.replace(entry.getKey(), entry.getValue()) != null) {
            throw new IllegalStateException("Two areas have " + entry.getKey() + " in " + where);
        }
    }

    private void expand(String path, String method, String tag, ObjectNode operation) {
        operation.putArray("tags").add(tag);
        guard(method, operation);
        PATH_PARAMETER
                .matcher(path)
                .results()
                .forEach(name -> operation
                        .withArrayProperty("parameters")
                        .addObject()
                        .put("$ref", "#/components/parameters/" + name.group(1)));
        if (operation.has("request")) {
            json(operation, "request", operation.putObject("requestBody").put("required", true));
        }
        ObjectNode responses = operation.withObjectProperty("responses");
        if (operation.has("reply")) {
            json(operation, "reply", responses.putObject("200").put("description", "OK"));
        }
        operation.remove("example");
        if (!responses.has("4XX")) {
            responses.putObject("4XX").put("$ref", "#/components/responses/Refusal");
            responses.putObject("5XX").put("$ref", "#/components/responses/Failure");
        }
    }

    private void guard(String method, ObjectNode operation) {
        String access = operation.required("access").asText();
        String who = "Who may call it: " + callers.required(access).asText();
        operation
                .put("description", (operation.path("description").asText() + "\n\n" + who).strip())
                .put("x-access", access)
                .remove("access");
        ArrayNode security = operation.putArray("security");
        if (!access.equals("anyone")) {
            security.addObject().putArray("bearer");
            for (String cookie : List.of("sessionCookie", "launchCookie")) {
                ObjectNode together = security.addObject();
                together.putArray(cookie);
                if (!method.equals("get")) {
                    together.putArray("csrfToken");
                }
            }
        }
    }

    private static void json(ObjectNode operation, String shortForm, ObjectNode body) {
        ObjectNode content = body.putObject("content").putObject("application/json");
        content.putObject("schema").set("$ref", operation.remove(shortForm));
        if (operation.path("example").has(shortForm)) {
            content.set("example", operation.get("example").get(shortForm));
        }
    }

    private static ObjectNode read(String name) {
        try (InputStream yaml = OpenApi.class.getResourceAsStream("/openapi/" + name + ".yaml")) {
            Object tree = new Load(LoadSettings.builder().setLabel(name).build())
                    .loadFromInputStream(requireNonNull(yaml, name));
            return Json.read(Json.write(tree), ObjectNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
