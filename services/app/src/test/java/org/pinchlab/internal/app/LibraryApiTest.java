package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

class LibraryApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static final String SVG = "<svg xmlns=\"http://www.w3.org/2000/svg\"><script>alert(1)</script></svg>";

    private final String course = SCHOOL.course();
    private final Client author = SCHOOL.administrator;

    private String draft(String source) {
        return course + "/exercises/"
                + author.post(course + "/exercises", Json.write(Map.of("source", source)))
                        .id();
    }

    private Client.Reply publish(String exercise, String source, int base) {
        return author.post(exercise + "/versions", Json.write(Map.of("source", source, "base", base)));
    }

    @Test
    void aFailingTestOrVariantStopsThePublishing() {
        String exercise = draft(School.HEATER);
        JsonNode failing = publish(
                        exercise, School.HEATER + "tests:\n  - {answers: {duty: 1}, expect: {duty: correct}}\n", 0)
                .ok();
        assertThat(failing.at("/check/faults/0/cause").asText()).contains("expected correct");
        JsonNode impossible =
                publish(exercise, School.HEATER + "require: [cp < 5 kW/K]\n", 0).ok();
        assertThat(impossible.at("/check/faults")).isNotEmpty();
        assertThat(impossible.at("/exercise/version").asInt()).isZero();
    }

    @Test
    void versionsNeverChangeAndNeitherSideOverwritesTheOther() {
        String exercise = draft(School.HEATER);
        JsonNode first = publish(exercise, School.HEATER, 0).ok().get("exercise");
        assertThat(first.get("unpublished").asBoolean()).isFalse();
        int serial = first.get("serial").asInt();
        String faulty = Json.write(Map.of("source", "title: [", "serial", serial));
        author.put(exercise + "/draft", faulty).ok();
        author.put(exercise + "/draft", faulty).ok();
        author.put(exercise + "/draft", Json.write(Map.of("source", "other", "serial", serial)))
                .assertProblem(409, "changed elsewhere");

        String second = School.HEATER + "credit: Ours.\n";
        publish(exercise, second, 0).assertProblem(409, "Version 1 has been published");
        publish(exercise, second, 1).ok();
        JsonNode after = publish(exercise, second, 1).ok().get("exercise");
        assertThat(after.get("versions")).hasSize(2);
        assertThat(after.get("source").asText()).isEqualTo("title: [");
        assertThat(author.get(course + "/exercises/a-heater/versions/1")
                        .ok()
                        .get("source")
                        .asText())
                .isEqualTo(School.HEATER);
    }

    @Test
    void anExerciseIsReachedOnlyThroughItsOwnCourse() {
        String exercise = draft(School.HEATER);
        author.get(exercise.replace(course, SCHOOL.course())).assertProblem(404, "no exercise");
    }

    @Test
    void aFigureIsServedInertAndFollowsACopy() {
        author.post(course + "/figures?name=a.png", "<html><script>alert(1)</script></html>")
                .assertProblem(422, "not a PNG");
        String name = author.post(
                        course + "/figures?name=..%2FMy%20%22plant%22.png", "<!DOCTYPE svg [<!ENTITY a \"b\">]>" + SVG)
                .ok()
                .get("name")
                .asText();
        assertThat(name).matches("my-plant-[0-9a-f]{20}\\.svg");
        Client.Reply served = author.get("/figures/" + name);
        assertThat(served.text()).endsWith(SVG);
        assertThat(served.headers().get("Content-Type")).isEqualTo("image/svg+xml");
        assertThat(served.headers().get("Content-Disposition")).isEqualTo("attachment");
        assertThat(served.headers().getAll("Content-Security-Policy"))
                .singleElement()
                .asString()
                .startsWith("sandbox; default-src 'none'");

        String source = School.HEATER.replace("{{rise}}.", "{{rise}}. ![The plant](figures/" + name + ")");
        JsonNode fault =
                publish(draft(source), source.replace(name, "lost.png"), 0).ok().at("/check/faults/0");
        assertThat(fault.get("line").asInt()).isEqualTo(3);
        assertThat(fault.get("cause").asText()).contains("no figure “lost.png”");

        String next = SCHOOL.course();
        Client student = SCHOOL.enrol(next, "student").client();
        student.get("/figures/" + name).assertProblem(404, "no figure");
        SCHOOL.publish(next, source);
        assertThat(student.get("/figures/" + name).status()).isEqualTo(200);
    }
}
