package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

class DemoCourseTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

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
