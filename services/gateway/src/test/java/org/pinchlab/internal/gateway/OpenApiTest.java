package org.pinchlab.internal.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.privacy.PersonalData;

/** Holds the OpenAPI document to the router, and to the records that its routes reply with. */
class OpenApiTest {
    private static final JsonNode DOCUMENT = OpenApi.document();

    /** Both by method and path. The web app's pages are no part of the API. */
    private static final Map<String, Route> ROUTES = new HashMap<>();

    private static final Map<String, JsonNode> OPERATIONS = new HashMap<>();

    /** Such as {@code body.flag("closesLab")}, {@code time(body, "dueAt")} or {@code call.query("sheet")}. */
    private static final Pattern READING = Pattern.compile(
            "(?:\\.(?:text|number|wholeNumber|flag|choice|has|object|query|required|optional)\\w*\\(|\\(body, )\"(\\w+)\"");

    @BeforeAll
    static void listThem() {
        Vertx vertx = Vertx.vertx();
        Bus bus = new Bus(vertx);
        HttpSettings settings = new HttpSettings("127.0.0.1", 0, false, false);
        ROUTES.putAll(routes(new GatewayVerticle(bus, null, settings, new Health(bus, true), null).router(vertx)));
        Router pages = Router.router(vertx);
        WebApp.mount(pages, bus);
        ROUTES.keySet().removeAll(routes(pages).keySet());
        vertx.close().await();

        DOCUMENT.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) ->
                        OPERATIONS.put(method.toUpperCase(Locale.ROOT) + " " + path, operation)));
    }

    private static Map<String, Route> routes(Router router) {
        Map<String, Route> routes = new HashMap<>();
        router.getRoutes().stream()
                .filter(route -> route.methods() != null)
                .forEach(route -> route.methods()
                        .forEach(method ->
                                routes.put(method + " " + route.getPath().replaceAll(":(\\w+)", "{$1}"), route)));
        return routes;
    }

    @Test
    void itHasEveryRouteAndNoOther() {
        assertThat(ROUTES.keySet().stream().filter(route -> !OPERATIONS.containsKey(route)))
                .as("routes to add to src/main/resources/openapi")
                .isEmpty();
        assertThat(OPERATIONS.keySet().stream().filter(operation -> !ROUTES.containsKey(operation)))
                .as("operations with no route")
                .isEmpty();
    }

    @Test
    void itIsValidOpenApi() {
        ParseOptions offline = new ParseOptions();
        offline.setResolve(false);
        SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(DOCUMENT.toString(), List.of(), offline);
        assertThat(parsed.getMessages()).isEmpty();
        assertThat(parsed.isOpenapi31()).isTrue();
        OPERATIONS.forEach(
                (route, operation) -> assertThat(operation.properties().stream().map(Map.Entry::getKey))
                        .as(route)
                        .contains("operationId", "summary"));
        // Within YAML's braces, that is what becomes of the words after an unquoted comma.
        assertThat(DOCUMENT.toString()).doesNotContain("\":null");
    }

    @Test
    void everyReferenceHasItsComponentAndEveryComponentIsUsed() {
        Set<String> referred = Set.copyOf(DOCUMENT.findValuesAsText("$ref"));
        Set<String> defined = Stream.of("schemas", "parameters", "requestBodies", "responses")
                .flatMap(kind -> DOCUMENT.get("components").get(kind).properties().stream()
                        .map(component -> "#/components/" + kind + "/" + component.getKey()))
                .collect(Collectors.toSet());
        assertThat(referred.stream().filter(name -> !defined.contains(name)))
                .as("undefined")
                .isEmpty();
        assertThat(defined.stream().filter(name -> !referred.contains(name)))
                .as("unused")
                .isEmpty();
    }

    /** Unlike a check of traffic, this also sees the fields and values that no test brings about. */
    @Test
    void eachReplyHasTheFieldsOfItsRecord() {
        RecordSchemas schemas = new RecordSchemas(DOCUMENT);
        OPERATIONS.forEach((name, operation) -> {
            Class<?> reply = ROUTES.containsKey(name) ? ROUTES.get(name).getMetadata(Api.REPLY) : null;
            if (reply != null) {
                schemas.compare(name, reply, operation.at("/responses/200/content/application~1json/schema"));
            }
        });
        schemas.compare("a saved file", PersonalData.class, DOCUMENT.at("/components/schemas/PersonalData"));
        assertThat(schemas.differences()).isEmpty();
        assertThat(schemas.compared()).isGreaterThan(200);
    }

    /** Requests are read by hand and let unknown fields pass, so only the readers' source tells what they take. */
    @Test
    void everyFieldThatTheGatewayReadsIsInSomeRequest() throws IOException {
        Set<String> documented = new HashSet<>();
        Set<JsonNode> seen = new HashSet<>();
        for (JsonNode operation : OPERATIONS.values()) {
            collectNames(operation.path("parameters"), seen, documented);
            collectNames(operation.path("requestBody"), seen, documented);
        }
        Set<String> read = new HashSet<>();
        try (Stream<Path> files =
                Files.walk(Path.of(System.getProperty("pinchlab.root"), "services/gateway/src/main/java"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*(Routes|Requests|Tables).java"))
                    .toList()) {
                READING.matcher(Files.readString(file)).results().forEach(match -> read.add(match.group(1)));
            }
        }
        assertThat(read).hasSizeGreaterThan(100);
        assertThat(read.stream().filter(field -> !documented.contains(field))).isEmpty();
    }

    private static void collectNames(JsonNode node, Set<JsonNode> seen, Set<String> names) {
        if (seen.add(node)) {
            node.path("properties").fieldNames().forEachRemaining(names::add);
            if (node.has("in")) {
                names.add(node.get("name").asText());
            }
            if (node.has("$ref")) {
                collectNames(DOCUMENT.at(node.get("$ref").asText().substring(1)), seen, names);
            }
            node.forEach(child -> collectNames(child, seen, names));
        }
    }
}
