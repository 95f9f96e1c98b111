package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

/** The served OpenAPI document, its examples, and the calls that no other test puts through the {@link Contract}. */
class ContractTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final String JSON = "/content/application~1json";

    @Test
    void aStrangerGetsTheDocumentAndWhatElseItSaysIsOpenToRead() {
        assertThat(SERVER.stranger.get("/openapi.json").ok()).isEqualTo(Contract.DOCUMENT);
        List<Contract.Operation> outside = Contract.OPERATIONS.stream()
                .filter(operation -> !operation.path().startsWith("/api/"))
                .toList();
        assertThat(outside).isNotEmpty().allSatisfy(operation -> {
            assertThat(operation.json().get("security")).isEmpty();
            assertThat(SERVER.stranger
                            .call(HttpMethod.valueOf(operation.method()), operation.path(), "")
                            .status())
                    .isEqualTo(operation.path().matches("/lti/(?!jwks).*") ? 400 : 200);
        });
    }

    @Test
    void theExamplesAreWhatTheDemoAnswers() {
        List<Contract.Operation> exemplified = Contract.OPERATIONS.stream()
                .filter(operation ->
                        operation.json().at("/responses/200" + JSON).has("example"))
                .toList();
        assertThat(exemplified).hasSizeGreaterThanOrEqualTo(10);
        // In the document's order, a submission is made before it is read and counted.
        String submission = "";
        for (Contract.Operation operation : exemplified) {
            String made = submission;
            String address = Pattern.compile("\\{(\\w+)}")
                    .matcher(operation.path())
                    .replaceAll(name -> Contract.DOCUMENT
                            .at("/components/parameters/" + name.group(1) + "/example")
                            .asText(made));
            Client caller =
                    operation.json().get("x-access").asText().equals("staff") ? SERVER.instructor : SERVER.student;
            JsonNode real = caller.call(
                            HttpMethod.valueOf(operation.method()),
                            address,
                            operation
                                    .json()
                                    .at("/requestBody" + JSON + "/example")
                                    .toString())
                    .ok();
            JsonNode content = operation.json().at("/responses/200" + JSON);
            assertThat(Contract.REPLIES.faults(content, content.get("example")))
                    .as(address)
                    .isEmpty();
            assertSameFigures(address, content.get("example"), real);
            submission = real.path("id").asText(submission);
        }
    }

    /** Texts are left free, since they are ids, times and wording. */
    private static void assertSameFigures(String where, JsonNode example, JsonNode real) {
        assertThat(real.getNodeType()).as(where).isEqualTo(example.getNodeType());
        if (example.isNumber() || example.isBoolean()) {
            assertThat(real.asDouble())
                    .as(where)
                    .isCloseTo(example.asDouble(), within(1e-6 + 1e-5 * Math.abs(example.asDouble())));
        } else if (example.isArray()) {
            IntStream.range(0, example.size())
                    .forEach(i -> assertSameFigures(where + "/" + i, example.get(i), real.path(i)));
        } else {
            example.forEachEntry((field, value) -> assertSameFigures(where + "/" + field, value, real.path(field)));
        }
    }

    @Test
    void previewsKeepToIt() {
        String request = Json.write(Map.of(
                "source",
                School.HEATER,
                "variant",
                0,
                "answers",
                Map.of("duty", "100"),
                "part",
                "duty",
                "text",
                "0.2 MW"));
        Map.of(
                        "", "/solution/answers/0/value",
                        "/marks", "/parts/duty/verdict",
                        "/key", "/values/0/finding",
                        "/reading", "/reading",
                        "/check", "/title")
                .forEach((route, result) -> assertThat(SERVER.instructor
                                .post("/courses/demo/preview" + route, request)
                                .ok()
                                .at(result)
                                .asText())
                        .as(route)
                        .isNotEmpty());
    }

    @Test
    void settingsLinksAndExportsKeepToIt() {
        Client instructor = SERVER.instructor;
        instructor.put("/settings", "{\"numberFormat\": \"decimal-point\"}").ok();
        instructor
                .put("/courses/demo", "{\"title\": \"Heat\", \"timeZone\": \"Asia/Kolkata\"}")
                .ok();
        instructor
                .put("/assignments/warm-up/settings", "{\"editorHelp\": \"loads\"}")
                .ok();
        JsonNode link = instructor
                .post("/courses/demo/members", "{\"people\": [{\"email\": \"new@example.org\", \"name\": \"New\"}]}")
                .ok()
                .at("/people/0/link");
        SERVER.stranger.post("/links/lookup", link.toString()).ok();

        String table = """
                {"format": "xlsx", "name": "Streams", "columns": ["Name", "CP", "h"], "rows": [["H1", 2, null]]}""";
        assertThat(instructor.post("/exports/table", table).text()).startsWith("PK");
        String units = """
                {"ambient": 20, "units": [
                  {"name": "E1", "hot": {"inlet": 150, "outlet": 60, "cp": 2}, "cold": {"inlet": 50, "outlet": 120}}]}""";
        assertThat(instructor.post("/exports/exergy", units).text()).startsWith("PK");
    }
}
