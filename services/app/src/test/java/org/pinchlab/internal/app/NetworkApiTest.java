package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pinchlab.internal.app.Client.WARM_UP;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.network.check.NetworkChecker;
import org.pinchlab.internal.network.check.NetworkReport;
import org.pinchlab.internal.network.design.Design;
import org.pinchlab.internal.network.design.DesignBrief;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

class NetworkApiTest {

    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final String STREAMS = """
"dtMin": 10, "streams": [{"name": "H1", "supply": 250, "target": 40, "cp": 150}, {"name": "H2", "supply": 200, "target": 80, "cp": 250},
  {"name": "C1", "supply": 20, "target": 180, "cp": 200}, {"name": "C2", "supply": 140, "target": 230, "cp": 300}]""";

    /** H1 is cooled from its supply, and C1 heated from its own. */
    private static final String WASTEFUL = """
{"units": [{"name": "E", "hot": "H2", "cold": "C2", "duty": 12500}, {"name": "A", "cold": "C1", "duty": 32000}, {"name": "B", "cold": "C2", "duty": 14500},
  {"name": "C", "hot": "H1", "duty": 31500}, {"name": "D", "hot": "H2", "duty": 17500}],
 "paths": {"H1": ["C"], "H2": ["E", "D"], "C1": ["A"], "C2": ["E", "B"]}}""";

    private static Client.Reply post(String route, String network) {
        return SERVER.student.post("/networks/" + route, "{" + STREAMS + ", \"network\": " + network + "}");
    }

    private static JsonNode submit(String answers) {
        return SERVER.student
                .post(WARM_UP + "/submissions", "{\"answers\": {" + answers + "}}")
                .ok();
    }

    private static Client.Reply setHelp(Client client, String help) {
        return client.send(HttpMethod.PUT, "/api/v1/assignments/warm-up/settings", "{\"editorHelp\": \"" + help + "\"}")
                .await();
    }

    @Test
    void aDesignPassesTheCheckAndEarnsItsMarks() {
        JsonNode network = post("design", "null").ok().get("network");

        JsonNode report = post("check", network.toString()).ok();

        assertThat(report.get("maximumRecovery").asBoolean()).isTrue();
        assertThat(report.get("crossPinch").asDouble()).isZero();
        assertThat(report.get("units")).hasSize(7);
        assertThat(report.at("/units/0").toString())
                .contains("\"hotInlet\":200.0,\"hotOutlet\":150.0,\"coldInlet\":140.0", "\"approach\":10.0");
        assertThat(SERVER.student
                        .post("/exercises/four-streams/practice", "{\"answers\": {\"network\": " + network + "}}")
                        .ok()
                        .at("/parts/network/verdict")
                        .asText())
                .isEqualTo("correct");
    }

    @Test
    void aSimulationTakesSizesForDuties() {
        JsonNode result = post("simulate", """
{"units": [{"name": "E", "hot": "H2", "cold": "C2", "ua": 909.1}, {"name": "B", "cold": "C2"}], "paths": {"H2": ["E"], "C2": ["E", "B"]}}""").ok();

        assertThat(result.at("/units/0/duty").asDouble()).isCloseTo(12_500, within(1.0));
        assertThat(result.get("hotUtility").asDouble()).isCloseTo(14_500, within(1.0));
    }

    @Test
    void aMalformedRequestNamesItsField() {
        post("check", WASTEFUL.replace("[\"E\", \"D\"]", "[\"E\"]"))
                .assertProblem(422, "network.paths.H2: “D” serves “H2”, but is not on its path");
        post("check", WASTEFUL.replace("12500", "\"much\""))
                .assertProblem(422, "network.units[0].duty: must be a number");
        post("check", "null").assertProblem(422, "network: is missing");
        post("simulate", WASTEFUL.replace(", \"duty\": 12500", ""))
                .assertProblem(422, "network.units[0].ua: is missing");
        SERVER.stranger.post("/networks/design", "{" + STREAMS + "}").assertProblem(401, "");
    }

    @Test
    void everyMessageCrossesTheWireWhole() {
        NetworkProblem problem = NetworkProblem.of(
                new StreamTable(
                        10,
                        List.of(
                                ProcessStream.sensible("H", 180, 40, 6),
                                ProcessStream.sensible("A", 25, 200, 3),
                                ProcessStream.sensible("B", 40, 200, 2))),
                0);
        DesignBrief brief = new DesignBrief(problem, null);
        Design design = brief.design();
        NetworkReport report = NetworkChecker.check(problem, design.network());

        assertThat(List.<Record>of(new Proposal(problem, design.network()), brief, report, design))
                .allSatisfy(message -> assertThat(Json.read(Json.write(message), message.getClass()))
                        .isEqualTo(message));
    }

    @Test
    void theAssignmentDecidesWhatIsShownAndEveryMistakeIsCounted() {
        assertThat(SERVER.student.get(WARM_UP).ok().at("/guides/network").toString())
                .isEqualTo("{\"hiddenCps\":[\"C1\",\"C2\",\"H1\",\"H2\"]}");
        JsonNode marked = submit("\"network\": " + WASTEFUL
                + ", \"cpH1\": \"150\", \"pinchShifted\": \"145\", \"pinchHot\": \"150\", \"pinchCold\": \"140\"");

        assertThat(marked.at("/parts/network/verdict").asText()).isEqualTo("partial");
        assertThat(marked.at("/parts/network/mistake/id").asText()).isEqualTo("heater-below-pinch");
        assertThat(marked.at("/parts/network/design/findings/0/message").asText())
                .isEqualTo("A: Heating below the pinch.");
        assertThat(SERVER.student
                        .get("/submissions/" + marked.get("id").asText())
                        .ok()
                        .at("/answers/network"))
                .isEqualTo(Json.read(WASTEFUL, JsonNode.class));
        assertThat(SERVER.instructor.get("/assignments/warm-up/mistakes").ok().findValuesAsText("id"))
                .containsExactlyInAnyOrder("heater-below-pinch", "cooler-above-pinch");
        JsonNode guide = SERVER.student.get(WARM_UP).ok().at("/guides/network");
        assertThat(guide.at("/pinches/0/hot").asDouble()).isEqualTo(150);
        assertThat(guide.get("hiddenCps")).hasSize(3);

        setHelp(SERVER.student, "findings").assertProblem(403, "staff");
        setHelp(SERVER.instructor, "all").assertProblem(422, "editorHelp");
        setHelp(SERVER.instructor, "loads").ok();
        assertThat(SERVER.student.get(WARM_UP).ok().at("/guides/network").has("pinches"))
                .isFalse();
        setHelp(SERVER.instructor, "findings").ok();
        assertThat(SERVER.student.get(WARM_UP).ok().at("/guides/network/hiddenCps"))
                .isEmpty();
        assertThat(submit("\"network\": " + WASTEFUL)
                        .at("/parts/network/design/findings/0/heat")
                        .asDouble())
                .isEqualTo(24_000);
    }
}
