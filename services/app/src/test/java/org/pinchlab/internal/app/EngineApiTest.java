package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineApiTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final Map<String, String> REQUESTS = Map.of(
            "targeting", """
            {"dtMin": 10, "streams": [{"name": "H1", "supply": 250, "target": 40, "cp": 150}, {"name": "H2", "supply": 200, "target": 80, "cp": 250},
            {"name": "C1", "supply": 20, "target": 180, "duty": 32000}, {"name": "C2", "supply": 140, "target": 230, "cp": 300}]}""",
            "rating", """
            {"arrangement": "counterflow", "hot": {"inlet": 70, "cp": 3.6}, "cold": {"inlet": 20, "cp": 7.5}, "ua": 13.5}""",
            "sizing", """
            {"arrangement": "counterflow", "hotInlet": 120, "hotOutlet": 100, "coldInlet": 40, "coldOutlet": 100, "duty": 120, "u": 0.1}""");

    private static Client.Reply post(String route, String from, String to) {
        return SERVER.student.post("/" + route, REQUESTS.get(route).replace(from, to));
    }

    @Test
    void targetsComeWithTheirPinchAndCurves() {
        JsonNode reply = post("targeting", "", "").ok();
        assertThat(Stream.of(
                                "/hotUtility",
                                "/coldUtility",
                                "/heatRecovery",
                                "/pinches/0/shifted",
                                "/pinches/0/hot",
                                "/pinches/0/cold",
                                "/compositeCurves/cold/0/heat",
                                "/grandCompositeCurve/0/heat")
                        .map(path -> reply.at(path).asDouble()))
                .containsExactly(7500.0, 10000.0, 51500.0, 145.0, 150.0, 140.0, 10000.0, 7500.0);
        assertThat(reply.get("threshold").asText()).isEqualTo("false");
    }

    @Test
    void ratingShowsFAndItsSteps() {
        JsonNode reply = post("rating", "\"ua\"", "\"guess\": {\"hotOutlet\": 65, \"coldOutlet\": 26}, \"ua\"")
                .ok();
        assertThat(reply.get("hotOutlet").asDouble()).isCloseTo(23.970, within(1e-3));
        assertThat(reply.get("fFactor").asDouble()).isEqualTo(1);
        assertThat(reply.at("/start/hotOutlet").asDouble()).isCloseTo(65, within(1e-9));
        assertThat(reply.get("iterations")).hasSizeBetween(2, 20);
    }

    @Test
    void anIsothermalSideKeepsItsTemperature() {
        JsonNode reply = post("rating", "\"cp\": 3.6", "\"isothermal\": true").ok();
        assertThat(reply.get("hotOutlet").asDouble()).isEqualTo(70);
        assertThat(reply.get("coldOutlet").asDouble()).isCloseTo(70 - 50 * Math.exp(-1.8), within(1e-6));
    }

    @Test
    void sizingGivesTheArea() {
        assertThat(post("sizing", "", "").ok().get("area").asDouble()).isCloseTo(32.96, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            targeting | "dtMin": 10 | "dtMin": -1 | 422 | dtMin:
            targeting | "dtMin": 10, | '' | 422 | dtMin: is missing
            targeting | "dtMin" | "dtmin" | 422 | Did you mean “dtMin”?
            targeting | "cp": 250 | "cp": "250" | 422 | streams[1].cp: must be a number
            targeting | "cp": 250 | "cp": 0 | 422 | streams[1].cp:
            targeting | "cp": 250 | "cp": 1e999 | 422 | streams[1].cp: is too large
            targeting | "cp": 250 | "cp": 1e308 | 422 | streams[1].
            targeting | "cp": 250 | "cp": 250, "duty": 5 | 422 | streams[1].duty: is 5, but cp gives 30000
            targeting | "cp": 250 | "cp": 250, "kind": "cold" | 422 | streams[1].kind:
            targeting | "cp": 250 | "cp": 250, "cp": 2 | 400 | the field “cp” appears twice
            targeting | "target": 180 | "target": 20 | 422 | streams[2].kind: is needed
            targeting | "target": 80 | "target": -300 | 422 | streams[1].target:
            targeting | "streams": [ | "streams": [null, | 422 | streams[0]: must be a JSON object
            targeting | ]} | ] | 400 | body: is not valid JSON
            rating | counterflow | counter-flow | 422 | Did you mean “counterflow”?
            rating | "inlet": 70 | "inlet": 10 | 422 | hot.inlet:
            rating | 13.5 | -1 | 422 | ua:
            rating | "cp": 7.5 | "cp": 0 | 422 | cold.cp:
            rating | "ua" | "shells": 1.5, "ua" | 422 | shells:
            sizing | "coldOutlet": 100 | "coldOutlet": 130 | 422 | temperature cross
            """)
    void badInputNamesItsFieldAndCause(String route, String good, String bad, int status, String detail) {
        post(route, good, bad).assertProblem(status, detail);
    }

    /** Each number in turn is replaced by each awkward value. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0.0",
                "-1",
                "1e-320",
                "1e-30",
                "1e30",
                "1.7e308",
                "-1.7e308",
                "null",
                "true",
                "[]",
                "{}",
                "\"NaN\""
            })
    void noValueCausesAServerErrorOrANumberThatIsNotOne(String value) {
        REQUESTS.forEach((route, request) -> Pattern.compile("(?<=: )[0-9.]+")
                .matcher(request)
                .results()
                .forEach(number -> {
                    String body = request.substring(0, number.start()) + value + request.substring(number.end());
                    Client.Reply reply = SERVER.student.post("/" + route, body);
                    assertThat(reply.status()).as(body).isIn(200, 422);
                    assertThat(reply.text()).as(body).doesNotContainPattern(":\"(NaN|-?Infinity)\"");
                }));
    }

    @Test
    void theStatedLimitsHold() {
        assertThat(SERVER.student
                        .post("/targeting", table(20_000))
                        .ok()
                        .get("coldUtility")
                        .asDouble())
                .isEqualTo(20_000);
        SERVER.student
                .post("/targeting", table(20_001))
                .assertProblem(422, "streams: has 20001 entries, and the limit is 20000");
        SERVER.student.post("/targeting", "[".repeat(100_000)).assertProblem(400, "nested more than 64");
        SERVER.student.post("/targeting", " ".repeat((4 << 20) + 1)).assertProblem(413, "4 MiB");
    }

    private static String table(int streams) {
        return IntStream.range(0, streams)
                .mapToObj(i -> "{\"name\":\"H%d\",\"supply\":%d,\"target\":%d,\"cp\":1}".formatted(i, i + 1, i))
                .collect(Collectors.joining(",", "{\"dtMin\":10,\"streams\":[", "]}"));
    }

    @Test
    void anUnknownRouteIsAProblemDocumentToo() {
        SERVER.student.get("/nothing").assertProblem(404, "There is nothing at");
        SERVER.student.get("/targeting").assertProblem(405, "GET is not allowed");
        SERVER.student.post("/targeting", "").assertProblem(422, "body: must be a JSON object");
    }
}
