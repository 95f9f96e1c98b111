package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinchlab.internal.app.Client.WARM_UP;
import static org.pinchlab.internal.app.Client.answer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

class SolutionApiTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    @Test
    void anAssignmentsKeyOpensAtFullMarksAndPracticeIsNoWayRound() {
        String sameNumbers = "/exercises/four-streams/solution?variant=0";
        SERVER.student
                .post(WARM_UP + "/submissions", answer("hotUtility", "7500"))
                .ok();
        SERVER.student
                .post("/exercises/four-streams/practice", answer("hotUtility", "1"))
                .ok();
        SERVER.student.get(WARM_UP + "/solution").assertProblem(403, "full marks");
        SERVER.student.get(sameNumbers).assertProblem(403, "an assignment that you have not finished");

        JsonNode solution = SERVER.instructor.get(WARM_UP + "/solution").ok();
        Map<String, String> key = solution.get("answers")
                .valueStream()
                .collect(Collectors.toMap(
                        each -> each.get("part").asText(),
                        each -> each.get("value").asText()));
        assertThat(SERVER.student
                        .post(WARM_UP + "/submissions", Json.write(Map.of("answers", key)))
                        .ok()
                        .get("score")
                        .asDouble())
                .isEqualTo(1);

        assertThat(SERVER.student.get(WARM_UP + "/solution").ok()).isEqualTo(solution);
        assertThat(SERVER.student.get(sameNumbers).ok()).isEqualTo(solution);
    }

    @Test
    void aPracticeKeyOpensAfterAnAttemptOnThoseNumbers() {
        String solution = "/exercises/problem-table/solution?variant=0";
        SERVER.student
                .post("/exercises/problem-table/practice", answer("hotUtility", "no idea"))
                .ok();
        SERVER.student.get(solution).assertProblem(403, "checked an answer");

        SERVER.student
                .post("/exercises/problem-table/practice", answer("hotUtility", "1"))
                .ok();
        assertThat(SERVER.student.get(solution).ok().at("/answers/1/value").asText())
                .isEqualTo("2900 kW");
        SERVER.student.get("/exercises/problem-table/solution?variant=1").assertProblem(403, "checked an answer");
    }
}
