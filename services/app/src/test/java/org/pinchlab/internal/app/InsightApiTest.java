package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Json;

class InsightApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private String course;
    private String exercise;
    private School.Person student;

    @BeforeEach
    void setUp() {
        course = SCHOOL.course();
        exercise = SCHOOL.publish(course, School.HEATER);
        student = SCHOOL.enrol(course, "student");
    }

    private JsonNode insights(String path) {
        return SCHOOL.administrator.get(course + "/insights/" + path).ok();
    }

    private static String id(Homework homework) {
        return homework.path().replace("/assignments/", "");
    }

    @Test
    void aMistakeIsExplainedWithItsExamplesAndItsScope() {
        Homework first = SCHOOL.assign(course, exercise, "");
        Homework second = SCHOOL.assign(course, exercise, "");
        int duty = first.duty(student);
        String submission = first.submit(student, -duty, -2 * duty).id();
        first.submit(student, duty, 2 * duty).ok();
        second.submit(student, -second.duty(student), "").ok();

        assertThat(Stream.of("", "?assignment=" + id(first), "?assignment=" + id(second) + "&exercise=" + exercise)
                        .map(scope -> insights("mistakes" + scope).at("/mistakes/0"))
                        .map(entry -> List.of(
                                entry.get("students").asInt(),
                                entry.get("submissions").asInt(),
                                entry.get("putRight").asInt())))
                .containsExactly(List.of(1, 2, 0), List.of(1, 1, 1), List.of(1, 1, 0));
        JsonNode report = insights("mistakes/sign-reversed");
        assertThat(report.at("/examples/0/submission").asText()).isEqualTo(submission);
        assertThat(report.at("/examples/0/right").asText()).isEqualTo(Figures.grouped(duty, 5) + " kW");
        assertThat(report.get("exercises")).hasSize(2);
        assertThat(report.at("/trend")
                        .get(report.at("/trend").size() - 1)
                        .get("outstanding")
                        .asInt())
                .isEqualTo(1);
        assertThat(insights("students").at("/students/0/concepts/units").toString())
                .isEqualTo("{\"made\":2,\"putRight\":1}");

        assertThat(insights("students/" + student.id()).findValuesAsText("putRight"))
                .containsExactly("false", "true");

        String elsewhere = SCHOOL.course();
        Homework foreign = SCHOOL.assign(elsewhere, SCHOOL.publish(elsewhere, School.HEATER), "");
        SCHOOL.administrator
                .get(course + "/insights/students?assignment=" + id(foreign))
                .assertProblem(404, "no assignment");
        SCHOOL.administrator.get(course + "/insights" + foreign.task()).assertProblem(404, "no assignment");
    }

    @Test
    void aStudentIsStuckAfterThreeFruitlessAttemptsOrWithNoneLeft() {
        Homework open = SCHOOL.assign(course, exercise, "");
        Homework limited = SCHOOL.assign(course, exercise, "'attemptLimit': 1");
        SCHOOL.assign(course, exercise, "'opensAt': " + Homework.inDays(1));
        open.submit(student, 1, "").ok();
        open.submit(student, 2, "").ok();
        assertThat(insights("students").get("stuck")).isEmpty();
        assertThat(insights("students").get("notBegun").findValuesAsText("assignment"))
                .containsExactly(id(limited));

        open.submit(student, 3, "").ok();
        limited.submit(student, 1, "").ok();
        assertThat(insights("students").get("stuck").findValuesAsText("spent")).containsExactly("true", "false");

        open.submit(student, open.duty(student), "").ok();
        SCHOOL.administrator
                .put(limited.path() + "/extensions/" + student.id(), "{\"extraAttempts\": 1}")
                .ok();
        assertThat(insights("students").get("stuck")).isEmpty();
    }

    @Test
    void aStudentSeesTheirOwnMistakesButNoneThatAreHeldBack() {
        SCHOOL.administrator
                .put(course + "/exercises/" + exercise + "/settings", "{\"practice\": false}")
                .ok();
        String similar = SCHOOL.publish(course, School.HEATER.replace("A heater", "Another"));
        Homework told = SCHOOL.assign(course, exercise, "");
        Homework held = SCHOOL.assign(course, exercise, "'feedback': 'verdicts', 'solutions': 'withheld'");
        int duty = told.duty(student);
        told.submit(student, -duty, "").ok();
        told.submit(student, -duty, "").ok();
        told.submit(student, duty, -2 * duty).ok();
        held.submit(student, 1000 * held.duty(student), "").ok();

        JsonNode own = student.client().get(course + "/own-mistakes").ok().get("mistakes");
        assertThat(own).hasSize(1);
        assertThat(Stream.of("/id", "/times", "/putRight", "/practice/id")
                        .map(field -> own.get(0).at(field).asText()))
                .containsExactly("sign-reversed", "2", "false", similar);
        assertThat(SCHOOL.administrator.get(course + "/own-mistakes").ok().get("mistakes"))
                .isEmpty();

        held.change("'feedback': 'verdicts', 'solutions': 'released'");
        student.client()
                .post("/exercises/" + similar + "/practice", "{\"variant\": 0, \"answers\": {\"duty\": \"-200\"}}")
                .ok();
        assertThat(student.client().get(course + "/own-mistakes").ok().findValuesAsText("times"))
                .containsExactly("3", "1");
        student.client()
                .post("/exercises/" + similar + "/practice", "{\"variant\": 0, \"answers\": {\"duty\": \"200\"}}")
                .ok();
        assertThat(student.client()
                        .get(course + "/own-mistakes")
                        .ok()
                        .at("/mistakes/0/putRight")
                        .asBoolean())
                .as("it stands in the assignment")
                .isFalse();
        SCHOOL.administrator
                .put(course + "/exercises/" + exercise + "/settings", "{\"practice\": true}")
                .ok();
        student.client()
                .post("/exercises/" + exercise + "/practice", "{\"variant\": 0, \"answers\": {\"energy\": \"400\"}}")
                .ok();
        assertThat(student.client()
                        .get(course + "/own-mistakes")
                        .ok()
                        .at("/mistakes/0/putRight")
                        .asBoolean())
                .isTrue();
        assertThat(insights("mistakes").findValuesAsText("submissions"))
                .as("practice is private")
                .containsExactly("3", "1");
    }

    @Test
    void exportsKeepUsersTextAsText() {
        Homework homework = SCHOOL.assign(course, exercise, "");
        SCHOOL.administrator
                .put(
                        "/accounts/" + student.id() + "/identity",
                        Json.write(Map.of("email", student.email(), "name", "=1+1, \"Jo\"")))
                .ok();
        homework.submit(student, -homework.duty(student), "").ok();
        Function<String, List<String>> lines = table -> SCHOOL.administrator
                .get(course + "/insights/export?table=" + table)
                .text()
                .lines()
                .toList();

        assertThat(lines.apply("students").get(1))
                .startsWith("\"'=1+1, \"\"Jo\"\"\"," + student.email()
                        + ",Homework,A heater,The sign is reversed,sign-reversed,Units and algebra,1,");
        assertThat(lines.apply("mistakes").get(1))
                .startsWith("The sign is reversed,sign-reversed,Units and algebra,1,0,0,1,");
        assertThat(lines.apply("items"))
                .endsWith("Homework,A heater,a,duty,1,0,0,,,,0,,no", "Homework,A heater,b,energy,0,0,0,,,,,,no");
        SCHOOL.administrator.get(course + "/insights/export?table=marks").assertProblem(422, "table");
    }

    @Test
    void eventsTellOfThisCourseOnlyAndEndWithTheRole() {
        Homework homework = SCHOOL.assign(course, exercise, "");
        String elsewhere = SCHOOL.course();
        School.Person assistant = SCHOOL.enrol(course, "assistant");
        try (Events events = Events.open(SCHOOL.server.port(), assistant.client(), course + "/insights/events")) {
            assertThat(events.next("beat")).isPresent();
            SCHOOL.assign(elsewhere, SCHOOL.publish(elsewhere, School.HEATER), "")
                    .submit(SCHOOL.enrol(elsewhere, "student"), 1, 1)
                    .ok();
            SCHOOL.administrator.get(elsewhere + "/insights/export").text();
            homework.submit(student, 1, 1).ok();
            assertThat(events.next("changed").orElseThrow())
                    .contains(id(homework), exercise)
                    .doesNotContain(student.id());

            SCHOOL.administrator
                    .delete(course + "/members/" + student.id() + "/data")
                    .ok();
            assertThat(events.next("changed")).isPresent();

            SCHOOL.administrator.delete(course + "/members/" + assistant.id()).ok();
            assertThat(events.next("changed")).isEmpty();
        }
    }
}
