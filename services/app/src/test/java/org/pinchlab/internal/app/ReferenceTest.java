package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.bus.Json;

/** Outside results, through the HTTP API. They are not part of the project, so these tests skip where they are absent. */
class ReferenceTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static Stream<DynamicTest> cases(String name, java.util.function.Consumer<JsonNode> check)
            throws IOException {
        Path file = Path.of(System.getProperty("pinchlab.reference"), name);
        if (!Files.exists(file)) {
            System.out.println("SKIPPED: there are no reference results at " + file.normalize());
        }
        assumeTrue(Files.exists(file), "no reference results");
        JsonNode cases = Json.read(Files.readString(file), JsonNode.class);
        assertThat(cases).isNotEmpty();
        return cases.valueStream().map(each -> dynamicTest(each.get("id").asText(), () -> check.accept(each)));
    }

    private static void assertMatches(JsonNode reply, JsonNode reference, String field, double tolerance) {
        assertThat(reply.get(field).asDouble())
                .as(field)
                .isCloseTo(reference.get("expected").get(field).asDouble(), within(tolerance));
    }

    @TestFactory
    Stream<DynamicTest> targeting() throws IOException {
        return cases("targeting.json", reference -> {
            JsonNode reply =
                    SERVER.student.post("/targeting", reference.toString()).ok();
            double load =
                    reply.get("hotDuty").asDouble() + reply.get("coldDuty").asDouble();
            for (String field : List.of("hotUtility", "coldUtility", "heatRecovery")) {
                if (reference.get("expected").has(field)) {
                    assertMatches(reply, reference, field, 1e-9 * load);
                }
            }
            assertPinches(reply, reference);
        });
    }

    /** The reference also lists a zero at either end of the cascade, which is no pinch. */
    private static void assertPinches(JsonNode reply, JsonNode reference) {
        JsonNode curve = reply.get("grandCompositeCurve");
        double top = curve.get(0).get("temperature").asDouble();
        double bottom = curve.get(curve.size() - 1).get("temperature").asDouble();
        JsonNode zeros = reference.has("allZeroFlowShifted")
                ? reference.get("allZeroFlowShifted")
                : reference.get("expected").required("pinchShifted");
        double[] expected = zeros.valueStream()
                .mapToDouble(JsonNode::asDouble)
                .filter(t -> t > bottom + 1e-6 && t < top - 1e-6)
                .sorted()
                .toArray();
        assertThat(reply.get("pinches")
                        .valueStream()
                        .mapToDouble(pinch -> pinch.get("shifted").asDouble())
                        .toArray())
                .containsExactly(expected, within(1e-6));
    }

    @TestFactory
    Stream<DynamicTest> rating() throws IOException {
        return cases("rating.json", reference -> {
            JsonNode reply =
                    SERVER.student.post("/rating", reference.toString()).ok();
            assertMatches(reply, reference, "hotOutlet", 1e-6);
            assertMatches(reply, reference, "coldOutlet", 1e-6);
            assertMatches(reply, reference, "duty", 1e-8 * reply.get("duty").asDouble());
            assertThat(reply.get("iterations")).hasSizeBetween(1, 20);
        });
    }
}
