package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.pinchlab.internal.gateway.OpenApi;
import org.pinchlab.internal.quantities.JsonFields;

/** Holds the tests' requests and their replies to the OpenAPI document. Unlike a client, it refuses a reply's undocumented field. */
final class Contract {
    record Operation(String method, String path, Pattern pattern, JsonNode json) {}

    static final JsonNode DOCUMENT = OpenApi.document();

    static final List<Operation> OPERATIONS = DOCUMENT.get("paths")
            .propertyStream()
            .flatMap(path -> path.getValue()
                    .propertyStream()
                    .map(method -> new Operation(
                            method.getKey().toUpperCase(Locale.ROOT),
                            path.getKey(),
                            Pattern.compile(path.getKey().replaceAll("\\{\\w+}", "[^/]+")),
                            method.getValue())))
            .toList();

    static final Schemas REQUESTS = new Schemas("the request", false);
    static final Schemas REPLIES = new Schemas("the reply", true);

    private Contract() {}

    /** None for a page, or for an address that has no route. */
    static Optional<Operation> operation(String method, String path) {
        return OPERATIONS.stream()
                .filter(each ->
                        each.method.equals(method) && each.pattern.matcher(path).matches())
                .findFirst();
    }

    static void check(String method, String address, String body, Client.Reply reply) {
        operation(method, address.split("\\?", 2)[0]).ifPresent(operation -> {
            List<String> faults = new ArrayList<>(replyFaults(operation.json, reply));
            if (reply.status() < 400) {
                faults.addAll(requestFaults(operation.json, body));
            }
            assertThat(faults)
                    .as("where %s %s departs from the OpenAPI document", method, address)
                    .isEmpty();
        });
    }

    private static List<String> replyFaults(JsonNode operation, Client.Reply reply) {
        JsonNode responses = operation.get("responses");
        String status = String.valueOf(reply.status());
        JsonNode response = resolved(responses.path(responses.has(status) ? status : status.charAt(0) + "XX"));
        String type = String.valueOf(reply.headers().get("Content-Type")).split(";", 2)[0];
        if (response.isMissingNode()
                || (response.has("content") && !response.get("content").has(type))) {
            return List.of("the reply: " + status + " with " + type + " is not documented");
        }
        return type.endsWith("json") ? REPLIES.faults(response.get("content").get(type), reply.json()) : List.of();
    }

    private static List<String> requestFaults(JsonNode operation, String body) {
        JsonNode content = operation.at("/requestBody/content/application~1json");
        if (content.isMissingNode()) {
            return List.of();
        }
        JsonNode request = JsonFields.parse(body.getBytes(UTF_8));
        return REQUESTS.faults(content, request).isEmpty()
                ? List.of()
                : REQUESTS.faults(content, withoutNulls(request));
    }

    /** The document says once, and not in each schema, that a request's null is no value. */
    private static JsonNode withoutNulls(JsonNode json) {
        if (json instanceof ObjectNode object) {
            object.removeNulls();
        }
        json.forEach(Contract::withoutNulls);
        return json;
    }

    static JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? DOCUMENT.at(node.get("$ref").asText().substring(1)) : node;
    }

    /** Each is a resource of its own, so that a test loads only those that it meets. */
    static final class Schemas {
        private static final String RESOURCE = "urn:schema:";

        private final Map<JsonNode, Schema> loaded = new ConcurrentHashMap<>();
        private final String what;
        private final SchemaRegistry registry;

        Schemas(String what, boolean closed) {
            this.what = what;
            this.registry = SchemaRegistry.withDefaultDialect(
                    SpecificationVersion.DRAFT_2020_12,
                    builder -> builder.schemas(name -> name.startsWith(RESOURCE) ? component(name, closed) : null)
                            .schemaRegistryConfig(SchemaRegistryConfig.builder()
                                    .formatAssertionsEnabled(true)
                                    .preloadSchema(false)
                                    .build()));
        }

        /** {@code content} is that of one media type. */
        List<String> faults(JsonNode content, JsonNode json) {
            return loaded
                    .computeIfAbsent(content.get("schema"), schema -> registry.getSchema(text(schema)))
                    .validate(json)
                    .stream()
                    .map(fault -> what + ": " + fault)
                    .toList();
        }

        private static String component(String name, boolean closed) {
            ObjectNode schema = DOCUMENT.requiredAt("/components/schemas/" + name.substring(RESOURCE.length()))
                    .deepCopy();
            return text(closed && schema.has("properties") ? schema.put("additionalProperties", false) : schema);
        }

        private static String text(JsonNode schema) {
            return schema.toString().replace("#/components/schemas/", RESOURCE);
        }
    }
}
