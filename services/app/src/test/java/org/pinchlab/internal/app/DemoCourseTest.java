package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

class DemoCourseTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    @RegisterExtension
    static final DemoServer WITH_CLASS = new DemoServer();

    @Test
    void aSimulatedClassThatWasCutShortBeginsAgainAndLeavesTheWarmUpAlone() {
        List<String> members = new ArrayList<>();
        for (int start = 0; start < 2; start++) {
            WITH_CLASS.startClass();
            Instant end = Instant.now().plusSeconds(120);
            // Someone who is not of the last class has made a mistake.
            while (WITH_CLASS
                    .instructor
                    .get("/courses/demo/insights/students")
                    .ok()
                    .get("students")
                    .valueStream()
                    .noneMatch(student -> !student.get("concepts").isEmpty()
                            && !members.contains(student.get("id").asText()))) {
                assertThat(Instant.now()).isBefore(end);
            }
            WITH_CLASS.restart(Client.PASSWORD);
            JsonNode roll = WITH_CLASS
                    .instructor
                    .get("/courses/demo/insights/students?assignment=warm-up")
                    .ok();
            assertThat(roll.findValuesAsText("name"))
                    .hasSize(41)
                    .filteredOn(name -> !name.startsWith("Simulated student"))
                    .containsExactly("Demo student");
            assertThat(roll.findValuesAsText("begun")).containsOnly("false");
            assertThat(roll.findValuesAsText("id"))
                    .filteredOn(members::contains)
                    .hasSize(start);
            members.addAll(roll.findValuesAsText("id"));
        }
    }

    @Test
    void aRestartKeepsWhatTheInstructorChanged() {
        String exercise = "/courses/demo/exercises/problem-table";
        SERVER.instructor
                .post(exercise + "/versions", Json.write(Map.of("source", School.HEATER)))
                .ok();
        SERVER.instructor
                .put("/assignments/problem-set", Homework.form("problem-table", "'attemptLimit': 2"))
                .ok();
        List<String> paths = List.of(exercise, "/assignments/problem-set", "/courses/demo/exercises");
        List<JsonNode> before =
                paths.stream().map(path -> SERVER.instructor.get(path).ok()).toList();
        SERVER.restart(Client.PASSWORD);
        assertThat(paths.stream().map(path -> SERVER.instructor.get(path).ok())).isEqualTo(before);
    }
}
