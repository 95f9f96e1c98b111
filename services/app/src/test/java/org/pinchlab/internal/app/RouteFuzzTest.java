package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.client.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.app.fuzz.Fuzz;
import org.pinchlab.internal.app.fuzz.Fuzz.Case;
import org.pinchlab.internal.app.fuzz.Inputs;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.rating.Arrangement;

/** Spoilt input over HTTP, on its way through the bus and the database. It gets a result or a problem document. */
class RouteFuzzTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final JsonNode SUBMISSION = Inputs.json("""
            {"answers": {"cpH1": "31500/210", "hotUtility": 3500, "pinchHot": "423 K",
              "cascade": {"rows": [[245, "", 0, 7500], {"temperature": 235, "surplus": "1.5 MW"}, "195\\t-6000\\t-4500\\t3000"]},
              "composites": {"hot": [[0, 40], [6000, 80], {"heat": 61500, "temperature": 250}], "cold": "10000;20\\n69000;230"},
              "network": {"units": [{"name": "E", "hot": "H2", "cold": "C2", "duty": 12500}], "paths": {"H2": ["E"], "C2": ["E"]}}}}""");

    private static final List<CalculationRoutesTest.Case> EXCHANGERS = EnumNames.all(Arrangement.class).stream()
            .map(name -> "'arrangement': '" + name + "', 'shells': 1, ")
            .flatMap(built -> Stream.of(
                    new CalculationRoutesTest.Case(
                            "/rating",
                            built
                                    + "'hot': {'inlet': 70, 'cp': 3}, 'cold': {'inlet': 20, 'cp': 7}, 'ua': 13, 'guess': {'hotOutlet': 30, 'coldOutlet': 40}",
                            "",
                            ""),
                    new CalculationRoutesTest.Case(
                            "/sizing",
                            built
                                    + "'hotInlet': 150, 'hotOutlet': 90, 'coldInlet': 20, 'coldOutlet': 60, 'duty': 500, 'u': 1",
                            "",
                            "")))
            .toList();

    @Test
    void calculations() throws Exception {
        Fuzz.run("calculation", 120, mutator -> {
            if (mutator.oneIn(4)) {
                return post(
                        mutator.pick(List.of(
                                "/targeting",
                                "/networks/check",
                                "/networks/simulate",
                                "/networks/design",
                                "/networks/exergy")),
                        Inputs.network(mutator));
            }
            CalculationRoutesTest.Case sample =
                    mutator.pick(mutator.oneIn(6) ? EXCHANGERS : CalculationRoutesTest.cases());
            return post(
                    sample.route(),
                    mutator.document(Inputs.json("{" + sample.body().replace('\'', '"') + "}")));
        });
    }

    @Test
    void submissions() throws Exception {
        SERVER.student
                .post(Client.WARM_UP + "/submissions", "{\"answers\": {\"cascade\": [[1e999]]}}")
                .assertProblem(422, "answers.cascade: holds a number that is too large");
        Fuzz.run(
                "submission",
                50,
                mutator -> post(SERVER.student, Client.WARM_UP + "/submissions", utf8(mutator.document(SUBMISSION))));
    }

    @Test
    void files() throws Exception {
        String course = "/courses/"
                + SERVER.instructor.get("/courses").ok().findValue("id").asText();
        Fuzz.run(
                "upload",
                30,
                mutator -> mutator.oneIn(5)
                        ? post(course + "/preview", Json.write(Map.of("source", Inputs.exercise(mutator))))
                        : mutator.oneIn(3)
                                ? post(SERVER.instructor, course + "/roster", Inputs.roster(mutator))
                                : post(SERVER.instructor, "/stream-tables", Inputs.streamTable(mutator)));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static Case post(String path, String body) {
        return post(SERVER.instructor, path, utf8(body));
    }

    private static Case post(Client client, String path, byte[] body) {
        return new Case(body, () -> {
            HttpResponse<Buffer> response = client.http()
                    .post("/api/v1" + path)
                    .putHeader("Authorization", client.headers().get("Authorization"))
                    .sendBuffer(Buffer.buffer(body))
                    .await();
            Client.Reply reply =
                    new Client.Reply(response.statusCode(), response.headers(), response.bodyAsString("UTF-8"));
            assertThat(reply.status()).as("%s: %s", path, reply.text()).isIn(200, 400, 422);
            if (reply.status() == 200) {
                return Map.of(path, reply.json());
            }
            reply.assertProblem(reply.status(), "");
            throw new InvalidInputException("", reply.json().get("detail").asText());
        });
    }
}
