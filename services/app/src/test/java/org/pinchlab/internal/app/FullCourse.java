package org.pinchlab.internal.app;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.testbed.platform.Dialect;
import org.pinchlab.internal.testbed.platform.PlatformRole;

/** A stopped server's SQLite database, with a row in every table and values that are easily spoilt. */
record FullCourse(Place place, String path, String task, School.Person student, JsonNode gradebook) {
    private static final String ODD = "Å 熱 🔥 e\u0301 \\N \\. \t 'a' \"b\" ? :c ${d} ;--\r\n";

    static FullCourse at(School school) {
        Client teacher = school.administrator;
        String course = school.course();
        School.Person student = school.enrol(course, "student");
        Homework homework = school.assign(
                course, school.publish(course, School.HEATER), "'hintCost': 0.1, 'dueAt': " + Homework.inDays(1));
        int duty = homework.duty(student);
        student.client()
                .post(homework.task() + "/hints", "{\"part\": \"duty\", \"count\": 1}")
                .ok();
        homework.submit(student, duty * 1000, ODD).ok();
        homework.submit(student, duty, 1).ok();
        regrade(school, course, homework);
        teacher.put(
                        homework.path() + "/extensions/" + student.id(),
                        Json.write(Map.of("dueAt", "2099-01-01T00:00", "comment", ODD)))
                .ok();
        teacher.put(
                        homework.task() + "/overrides/" + student.id(),
                        Json.write(Map.of("score", 0.1 + 0.2, "comment", ODD)))
                .ok();
        teacher.post("/tokens", "{\"name\": \"Script\"}").ok();
        teacher.post("/accounts", "{\"email\": \"new@example.org\", \"name\": \"Åse\", \"rank\": \"member\"}")
                .ok();
        connectAnother(school);
        Place place = Place.folder(school.site.data);
        Await.until(
                "the tallies", () -> place.texts("SELECT claim FROM uncounted").isEmpty());
        JsonNode gradebook = teacher.get(course + "/gradebook").ok();
        school.site.close();
        plant(place);
        return new FullCourse(place, course, homework.task(), student, gradebook);
    }

    private static void connectAnother(School school) {
        LinkedCourse linked = new LinkedCourse(school, Dialect.MOODLE);
        linked.launch(linked.enrol(PlatformRole.LEARNER));
        school.administrator.get("/lti/keys").ok();
        school.administrator
                .post(
                        "/lti/invitations",
                        "{\"origins\": [\"https://lms.example\"], \"toolUrl\": \"https://tool.example\"}")
                .ok();
        Await.until(
                "an empty outbox", () -> linked.deliveries().get("undelivered").isEmpty());
        linked.platform.close();
    }

    private static void regrade(School school, String course, Homework homework) {
        Client teacher = school.administrator;
        school.correct(course, homework.exercise(), School.HEATER.replace("points: 3", "points: 2"));
        String regrade =
                "/regrades/" + teacher.post(homework.task() + "/regrades", "{}").id();
        Await.until(
                "a preview",
                () -> teacher.get(regrade).ok().get("state").asText().equals("ready"));
        teacher.post(regrade + "/apply", "{\"comment\": \"Fewer points.\"}").ok();
        Await.until(
                "the regrade",
                () -> teacher.get(regrade).ok().get("state").asText().equals("applied"));
    }

    /** What a running server would not leave lying, or its API not take. */
    private static void plant(Place place) {
        place.execute("""
                INSERT INTO waiting (id, account_id, assignment_id, exercise_id, role, answers, received_at, hints)
                SELECT 'waits', account_id, assignment_id, exercise_id, 'student', answers, received_at + 1, hints
                FROM submission ORDER BY received_at DESC LIMIT 1
                """);
        place.execute("INSERT INTO uncounted SELECT assignment_id, exercise_id, account_id, '', TRUE, 0, 0 FROM tally");
        place.execute("INSERT INTO session SELECT 'never ends', MIN(id), ? FROM account", Long.MAX_VALUE);
        place.execute("UPDATE remark SET before_score = ?, after_score = ?", Double.MIN_VALUE, -Double.MAX_VALUE);
        place.execute("UPDATE api_token SET name = ?", "a\0b\0");
        place.execute("UPDATE regrade SET comment = ?", "\0");
        byte[] picture = new byte[20_000];
        new Random(1).nextBytes(picture);
        for (byte[] content : List.of(picture, new byte[0])) {
            place.execute("INSERT INTO figure SELECT ?, MIN(id), ? FROM course", content.length + ".png", content);
        }
    }
}
