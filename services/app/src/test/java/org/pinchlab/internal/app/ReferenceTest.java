package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

/** Outside results, through the HTTP API. They are not part of the project, so these tests skip where they are absent. */
class ReferenceTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static JsonNode read(String name) throws IOException {
        Path file = Path.of(System.getProperty("pinchlab.reference"), name);
        if (!Files.exists(file)) {
            System.out.println("SKIPPED: there are no reference results at " + file.normalize());
        }
        assumeTrue(Files.exists(file), "no reference results");
        JsonNode cases = Json.read(Files.readString(file), JsonNode.class);
        assertThat(cases).isNotEmpty();
        return cases;
    }

    private static Stream<DynamicTest> cases(String name, java.util.function.Consumer<JsonNode> check)
            throws IOException {
        return read(name).valueStream().map(each -> dynamicTest(each.get("id").asText(), () -> check.accept(each)));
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
    Stream<DynamicTest> design() throws IOException {
        return cases("targeting.json", reference -> {
            JsonNode design = SERVER.student
                    .post("/networks/design", reference.toString())
                    .ok();
            ObjectNode request = reference.deepCopy();
            request.put("tolerance", 0).set("network", design.get("network"));

            JsonNode report =
                    SERVER.student.post("/networks/check", request.toString()).ok();

            assertThat(report.get("maximumRecovery").asBoolean()).isTrue();
            double load = report.get("hotUtility").asDouble()
                    + report.get("coldUtility").asDouble()
                    + report.get("heatRecovery").asDouble();
            assertMatches(report, reference, "hotUtility", 1e-8 * load);
            assertMatches(report, reference, "coldUtility", 1e-8 * load);
            int units = report.get("units").size();
            int minimum = design.get("minimumUnits").asInt();

            if (reference.get("streams").size() <= 40) {
                assertThat((double) units).isLessThanOrEqualTo(1.3 * minimum);
            }
        });
    }

    /** The sources give each exchanger a stage, hottest first, with the branches of a stage mixing at one temperature. */
    private static JsonNode checkPublished(String id) throws IOException {
        JsonNode reference = read("synthesis.json")
                .valueStream()
                .filter(each -> each.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
        ObjectNode request = reference.deepCopy();
        ObjectNode network = request.put("dtMin", 0).putObject("network");
        ArrayNode units = network.putArray("units");
        reference
                .at("/best/network")
                .forEach(unit -> units.addObject()
                        .put(
                                "name",
                                unit.get("hot").asText() + "/"
                                        + unit.get("cold").asText() + "/" + unit.get("stage"))
                        .setAll(unit.<ObjectNode>deepCopy().retain("hot", "cold", "duty", "stage")));
        ObjectNode paths = network.putObject("paths");
        for (JsonNode stream : reference.get("streams")) {
            String side = stream.get("supply").asDouble() > stream.get("target").asDouble() ? "hot" : "cold";
            ArrayNode path = paths.putArray(stream.get("name").asText());
            units.valueStream()
                    .filter(unit -> unit.get(side).equals(stream.get("name")))
                    .collect(Collectors.groupingBy(
                            unit -> unit.get("stage").isNull()
                                    ? Integer.MAX_VALUE
                                    : (side.equals("hot") ? 1 : -1)
                                            * unit.get("stage").asInt(),
                            TreeMap::new,
                            Collectors.toList()))
                    .values()
                    .forEach(stage -> {
                        double duty = stage.stream()
                                .mapToDouble(unit -> unit.get("duty").asDouble())
                                .sum();
                        ArrayNode split = path.addObject().putArray("split");
                        stage.forEach(unit -> split.addObject()
                                .put("fraction", unit.get("duty").asDouble() / duty)
                                .putArray("path")
                                .add(unit.get("name")));
                    });
        }
        return SERVER.student.post("/networks/check", request.toString()).ok();
    }

    @Test
    void thePublishedNineStreamNetworkHasACrossInAHeater() throws IOException {
        JsonNode report = checkPublished("linnhoff-ahmad-9sp");

        assertThat(report.get("feasible").asBoolean()).isFalse();
        assertThat(report.get("findings")
                        .valueStream()
                        .filter(finding -> finding.get("code").asText().equals("temperature-cross"))
                        .map(finding -> finding.get("unit").asText())
                        // The source gives no branch flows, so only the utilities' temperatures are its own.
                        .filter(unit -> unit.endsWith("/null")))
                .containsExactly("HPS/Cold 1 N/null");
        assertThat(report.get("units")
                        .valueStream()
                        .mapToDouble(unit -> unit.get("approach").asDouble())
                        .min()
                        .orElseThrow())
                .isCloseTo(-40.418, within(1e-3));
    }

    @Test
    void aPublishedNetworkHasItsPublishedCost() throws IOException {
        JsonNode report = checkPublished("yee-grossmann-4s-openhens");

        assertThat(report.get("feasible").asBoolean()).isTrue();
        assertThat(report.at("/cost/total").asDouble()).isCloseTo(154_853.85, within(0.01));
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

    /** Above 350 °C the reference takes its densities from the standard's backward equations, which are less exact. */
    @TestFactory
    Stream<DynamicTest> water() throws IOException {
        return cases("water.json", reference -> {
            JsonNode reply = SERVER.student
                    .post("/water/saturation", reference.toString())
                    .ok();
            double share = reference.get("temperature").asDouble() > 350 ? 2e-5 : 1e-8;
            for (String field : List.of("pressure", "hf", "hfg", "sf", "sfg", "cp")) {
                assertMatches(
                        reply,
                        reference,
                        field,
                        1e-9
                                + share
                                        * Math.abs(reference
                                                .get("expected")
                                                .get(field)
                                                .asDouble()));
            }
        });
    }
}
