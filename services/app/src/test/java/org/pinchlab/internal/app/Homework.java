package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import org.pinchlab.internal.quantities.Json;

/** An assignment of one exercise, worth 10 points. Its answers are worked out from the page, apart from the server's key. */
record Homework(School school, String path, String exercise) {
    static String form(String exercise, String settings) {
        return ("{'title': 'Homework', 'exercises': [{'id': '" + exercise + "'}]"
                        + (settings.isEmpty() ? "" : ", " + settings) + "}")
                .replace('\'', '"');
    }

    static String inDays(int days) {
        return "'" + Instant.now().plus(Duration.ofDays(days)) + "'";
    }

    String task() {
        return path + "/exercises/" + exercise;
    }

    void change(String settings) {
        school.administrator.put(path, form(exercise, settings)).ok();
    }

    /** The duty of {@link School#HEATER} on this student's page. */
    int duty(School.Person student) {
        return duty(student.client().get(task()).ok().get("problem"));
    }

    static int duty(JsonNode problem) {
        return Pattern.compile("[0-9]+")
                .matcher(problem.get("text").asText())
                .results()
                .mapToInt(number -> Integer.parseInt(number.group()))
                .limit(2)
                .reduce(1, (a, b) -> a * b);
    }

    Client.Reply submit(School.Person student, Object duty, Object energy) {
        return student.client().post(task() + "/submissions", answers(duty, energy));
    }

    static String answers(Object duty, Object energy) {
        return Json.write(Map.of("answers", Map.of("duty", duty.toString(), "energy", energy.toString())));
    }

    JsonNode record(School.Person student) {
        return school.administrator.get(path + "/students/" + student.id()).ok();
    }

    /** As the gradebook has it, which must agree with the student's record. */
    double mark(School.Person student) {
        JsonNode assignment = school.administrator.get(path).ok();
        JsonNode marks = school.administrator
                .get("/courses/" + assignment.get("course").asText() + "/gradebook")
                .ok()
                .get("students")
                .valueStream()
                .filter(row -> row.get("id").asText().equals(student.id()))
                .findFirst()
                .orElseThrow()
                .get("marks")
                .get(assignment.get("id").asText());
        JsonNode mark = marks.get("exercises").get(exercise);
        assertThat(mark).isEqualTo(record(student).at("/exercises/0/mark"));
        assertThat(marks.get("earned").asDouble())
                .isCloseTo(10 * mark.get("score").asDouble(), within(1e-9));
        return mark.get("score").asDouble();
    }
}
