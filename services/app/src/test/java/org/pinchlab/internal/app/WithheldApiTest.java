package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pinchlab.internal.app.Homework.inDays;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

/** What an assignment holds back must not come out by any other route. */
class WithheldApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private String course;
    private String exercise;
    private School.Person student;
    private Client client;

    @BeforeEach
    void setUp() {
        course = SCHOOL.course();
        exercise = SCHOOL.publish(course, School.HEATER);
        student = SCHOOL.enrol(course, "student");
        client = student.client();
    }

    private List<String> everythingShown(Homework homework, String submission) {
        return Stream.of(
                        "/courses",
                        homework.task(),
                        "/submissions/" + submission,
                        "/submissions/" + submission + "/sheet",
                        "/account/data")
                .map(path -> client.get(path).ok().toString())
                .toList();
    }

    @Test
    void withNoFeedbackNoRouteTellsRightFromWrongUntilTheRelease() {
        Homework homework = SCHOOL.assign(course, exercise, "'feedback': 'none'");
        int duty = homework.duty(student);
        Client.Reply reply = homework.submit(student, duty, -2 * duty);
        SCHOOL.administrator
                .put(homework.task() + "/overrides/" + student.id(), "{\"score\": 0.8, \"comment\": \"Nearly\"}")
                .ok();
        assertThat(reply.ok().at("/parts/duty/verdict").asText()).isEqualTo("received");
        List<String> telling = List.of(
                "\"score\"", "bestScore", "\"earned\"", "\"counted\"", "correct\"", "sign-reversed", "Nearly", "75%");
        assertThat(reply.text()).doesNotContain(telling);
        assertThat(everythingShown(homework, reply.id()))
                .allSatisfy(text -> assertThat(text).doesNotContain(telling));
        assertThat(homework.submit(student, "3 kg", 1)
                        .ok()
                        .at("/parts/duty/verdict")
                        .asText())
                .isEqualTo("invalid");

        JsonNode review = SCHOOL.administrator
                .get("/submissions/" + reply.id() + "/sheet")
                .ok();
        assertThat(review.get("feedback").asText()).isEqualTo("none");
        assertThat(review.at("/submission/score").asDouble()).isEqualTo(0.75);

        homework.change("'feedback': 'none', 'solutions': 'released'");
        assertThat(String.join("", everythingShown(homework, reply.id()))).contains(telling);
    }

    @Test
    void verdictsAloneComeWithNoDiagnosis() {
        Homework homework = SCHOOL.assign(course, exercise, "'feedback': 'verdicts'");
        Client.Reply reply = homework.submit(student, -homework.duty(student), "");
        assertThat(reply.ok().at("/parts/duty/verdict").asText()).isEqualTo("incorrect");
        assertThat(reply.text() + everythingShown(homework, reply.id())).doesNotContain("sign-reversed");
        homework.change("'feedback': 'verdicts', 'dueAt': '" + Instant.now() + "'");
        assertThat(client.get("/submissions/" + reply.id()).text()).contains("sign-reversed");
    }

    @Test
    void sharedNumbersKeepTheSolutionShutUntilTheLastExtensionEnds() {
        Homework homework = SCHOOL.assign(course, exercise, "'sameNumbers': true, 'dueAt': " + inDays(-1));
        String extension = homework.path() + "/extensions/"
                + SCHOOL.enrol(course, "student").id();
        SCHOOL.administrator
                .put(extension, ("{'dueAt': " + inDays(1) + "}").replace('\'', '"'))
                .ok();
        client.get(homework.task() + "/solution").assertProblem(403, "has closed");
        SCHOOL.administrator.delete(extension).ok();
        assertThat(client.get(homework.task() + "/solution")
                        .ok()
                        .at("/answers/0/value")
                        .asText())
                .isEqualTo("200 kW");
        assertThat(homework.record(student).at("/exercises/0").has("solutionSeenAt"))
                .isTrue();
    }

    @Test
    void openPracticeIsNoWayRoundALimit() {
        SCHOOL.assign(course, exercise, "'sameNumbers': true, 'attemptLimit': 1")
                .duty(student);
        // Practice takes this version at once. It has the same numbers, written otherwise.
        SCHOOL.correct(course, exercise, School.HEATER.replace("hours: 2 h", "hours: 120 min\n  spare: 3"));
        String practice = "/exercises/" + exercise;
        client.post(practice + "/practice", Homework.answers(200, 400)).assertProblem(403, "numbers of an assignment");
        client.get(practice + "?variant=0").assertProblem(403, "numbers of an assignment");
        client.get(practice + "/solution?variant=0").assertProblem(403, "numbers of an assignment");
        client.post(practice + "/practice", "{\"variant\": 1, \"answers\": {\"duty\": 1}}")
                .ok();
    }

    @Test
    void closedPracticeAndAClosedLabRefuseEveryRouteWhileTheAssignmentRuns() {
        String otherExercise = "/exercises/" + SCHOOL.publish(course, School.HEATER);
        Homework earlier = SCHOOL.assign(course, exercise, "'solutions': 'released'");
        String closing = "'closesPractice': 'all', 'closesLab': true, ";
        Homework exam = SCHOOL.assign(course, exercise, closing + "'opensAt': " + inDays(1));
        client.get("/exercises/" + exercise).assertProblem(403, "closed for “Homework”");
        client.get(otherExercise).ok();
        client.post("/water/saturation", "{\"temperature\": 100}").ok();

        exam.change(closing + "'dueAt': " + inDays(1));
        // An assistant in one course may be sitting an exam in another.
        String assisted = SCHOOL.course();
        SCHOOL.administrator
                .post(
                        assisted + "/members",
                        Json.write(Map.of(
                                "people", List.of(Map.of("email", student.email(), "name", "x", "role", "assistant")))))
                .ok();
        List<String> engines = SCHOOL.server.routes().stream()
                .filter(route ->
                        route.matches("POST /api/v1/(" + RouteAccessTest.CALCULATIONS + "|courses/:course/preview.*)"))
                .map(route -> route.substring("POST /api/v1".length()).replace("/courses/:course", assisted))
                .toList();
        assertThat(engines)
                .hasSizeGreaterThan(25)
                .allSatisfy(path -> client.post(path, "{}").assertProblem(403, "The lab is closed"));
        for (String practice : List.of("/exercises/" + exercise, otherExercise)) {
            List.of(
                            client.get(practice),
                            client.get(practice + "/solution"),
                            client.post(practice + "/practice", Homework.answers(1, 1)),
                            client.post(practice + "/hints", "{\"part\": \"duty\", \"count\": 1}"))
                    .forEach(reply -> reply.assertProblem(403, "closed for “Homework”, until"));
        }
        client.get(earlier.task() + "/solution").assertProblem(403, "Worked solutions are closed");
        assertThat(client.get("/courses").ok().findValues("practice"))
                .allSatisfy(list -> assertThat(list).isEmpty());
        SCHOOL.administrator.post("/water/saturation", "{\"temperature\": 100}").ok();

        exam.change(closing + "'dueAt': " + inDays(-1));
        client.get("/exercises/" + exercise).ok();
        client.get(earlier.task() + "/solution").ok();
        client.post("/water/saturation", "{\"temperature\": 100}").ok();
    }

    @Test
    void anExerciseIsClosedToPracticeUntilItIsOpenedAndADraftIsNotThere() {
        SCHOOL.administrator
                .put(course + "/exercises/" + exercise + "/settings", "{\"practice\": false}")
                .ok();
        client.post("/exercises/" + exercise + "/practice", Homework.answers(1, 1))
                .assertProblem(403, "closed to practice");
        String draft = SCHOOL.administrator
                .post(course + "/exercises", Json.write(Map.of("source", School.HEATER)))
                .id();
        client.get("/exercises/" + draft).assertProblem(404, "no exercise");
        SCHOOL.correct(course, draft, School.HEATER);
        client.get("/exercises/" + draft).assertProblem(403, "closed to practice");
        assertThat(client.get("/courses").ok().at("/courses/0/practice")).isEmpty();
    }

    @Test
    void aRightPinchIsNotGivenAwayByTheEditor() {
        String source = IncludedExercises.all().get(0).yaml();
        Homework homework = SCHOOL.assign(
                course,
                SCHOOL.publish(course, source),
                "'sameNumbers': true, 'feedback': 'none', 'editorHelp': 'findings'");
        String id = client.post(
                        homework.task() + "/submissions",
                        Json.write(Map.of("answers", Map.of("pinchShifted", 145, "pinchHot", 150, "pinchCold", 140))))
                .id();
        assertThat(everythingShown(homework, id))
                .allSatisfy(text -> assertThat(text).doesNotContain("\"pinches\"", "rateH1"));
        homework.change("'sameNumbers': true");
        assertThat(client.get(homework.task()).text()).contains("\"pinches\"");
    }
}
