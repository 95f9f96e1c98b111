package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

/** Submissions that come while no grader is alive. Each student's story has three acts, and all share one outage. */
class WaitingApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private record Story(Runnable without, Runnable after) {}

    private final String course = SCHOOL.course();
    private final String exercise = SCHOOL.publish(course, School.HEATER);
    private final Client staff = SCHOOL.administrator;

    @Test
    void theyAreStoredAndLaterMarkedAsOfTheirArrival() {
        List<Story> stories =
                List.of(keptAsTyped(), limited(), mended(), pastTheDeadline(), unmarkable(), corrected(), erased());
        SCHOOL.site.setGrading(false);
        stories.forEach(story -> story.without.run());
        assertThat(waiting()).isEqualTo(9);
        assertThat(SCHOOL.stranger
                        .send(HttpMethod.GET, "/health/ready", "")
                        .await()
                        .status())
                .isEqualTo(503);
        assertThat(SCHOOL.stranger
                        .send(HttpMethod.GET, "/health/serving", "")
                        .await()
                        .status())
                .isEqualTo(200);
        SCHOOL.site.setGrading(true);
        Await.until("the marks", () -> waiting() == 0);
        stories.forEach(story -> story.after.run());
    }

    private int waiting() {
        return staff.get(course + "/gradebook").ok().get("waiting").asInt();
    }

    private static JsonNode pending(Client.Reply reply) {
        assertThat(reply.status()).as(reply.text()).isEqualTo(202);
        assertThat(reply.json().get("pending").asBoolean()).isTrue();
        assertThat(reply.json().has("score")).isFalse();
        return reply.json();
    }

    private static String path(JsonNode submission) {
        return "/submissions/" + submission.get("id").asText();
    }

    private Story keptAsTyped() {
        Homework homework = SCHOOL.assign(course, exercise, "'hintCost': 0.1");
        School.Person student = SCHOOL.enrol(course, "student");
        School.Person other = SCHOOL.enrol(course, "student");
        int duty = homework.duty(student);
        student.client()
                .post(homework.task() + "/hints", "{\"part\": \"duty\", \"count\": 1}")
                .ok();
        Client keyed = student.client().with("Idempotency-Key", "once");
        Supplier<Client.Reply> send =
                () -> keyed.post(homework.task() + "/submissions", Homework.answers(duty, 2 * duty));
        List<JsonNode> first = new ArrayList<>();
        return new Story(
                () -> {
                    first.add(pending(send.get()));
                    assertThat(first.get(0).get("message").asText()).contains("stored", "time of arrival");
                    assertThat(pending(send.get())).isEqualTo(first.get(0));
                    assertThat(student.client().get(path(first.get(0))).ok()).isEqualTo(first.get(0));
                    assertThat(homework.record(student).at("/exercises/0/submissions/0"))
                            .isEqualTo(first.get(0));
                    other.client().get(path(first.get(0))).assertProblem(404, "no such submission");
                    keyed.post(homework.task() + "/submissions", Homework.answers(1, 2))
                            .assertProblem(422, "Idempotency-Key");
                    student.client()
                            .post("/exercises/" + exercise + "/practice", Homework.answers(1, 2))
                            .assertProblem(503, "grading");
                    staff.delete(homework.path()).assertProblem(409, "must stay");
                },
                () -> {
                    JsonNode marked = send.get().ok();
                    assertThat(marked.has("pending")).isFalse();
                    Stream.of("id", "receivedAt", "answers")
                            .forEach(field -> assertThat(marked.get(field))
                                    .isEqualTo(first.get(0).get(field)));
                    assertThat(homework.record(student).at("/exercises/0/submissions"))
                            .containsExactly(marked);
                    assertThat(homework.mark(student)).isEqualTo(1 - 0.1 * 3 / 4);
                });
    }

    private Story limited() {
        Homework homework = SCHOOL.assign(course, exercise, "'attemptLimit': 3");
        School.Person student = SCHOOL.enrol(course, "student");
        int duty = homework.duty(student);
        homework.submit(student, 1, 1).ok();
        return new Story(
                () -> {
                    assertThat(pending(homework.submit(student, "what?", ""))
                                    .get("parts")
                                    .fieldNames())
                            .toIterable()
                            .containsExactly("duty");
                    pending(homework.submit(student, duty, 1));
                    homework.submit(student, duty, 2 * duty).assertProblem(403, "waiting to be marked");
                },
                () -> {
                    // The unreadable one gives its attempt back.
                    assertThat(homework.mark(student)).isEqualTo(0.75);
                    assertThat(homework.submit(student, duty, 2 * duty)
                                    .ok()
                                    .get("attempt")
                                    .asInt())
                            .isEqualTo(3);
                    homework.submit(student, 1, 1).assertProblem(403, "all 3 attempts");
                });
    }

    /** With its one attempt partly unreadable, a submission may be a mend, and only a grader can tell. */
    private Story mended() {
        Homework homework = SCHOOL.assign(course, exercise, "'attemptLimit': 1");
        School.Person mending = SCHOOL.enrol(course, "student");
        School.Person changing = SCHOOL.enrol(course, "student");
        int duty = homework.duty(mending);
        int otherDuty = homework.duty(changing);
        homework.submit(mending, duty, "what?").ok();
        homework.submit(changing, 1, "what?").ok();
        List<JsonNode> changed = new ArrayList<>();
        return new Story(
                () -> {
                    pending(homework.submit(mending, duty, 2 * duty));
                    changed.add(pending(homework.submit(changing, otherDuty, 2 * otherDuty)));
                },
                () -> {
                    assertThat(homework.mark(mending)).isEqualTo(1);
                    assertThat(homework.mark(changing)).isZero();
                    JsonNode refused = changing.client()
                            .get(path(changed.get(0)) + "/sheet")
                            .ok()
                            .get("submission");
                    assertThat(refused.get("refused").asBoolean()).isTrue();
                    assertThat(refused.get("message").asText()).contains("do not count", "your one attempt");
                });
    }

    private Story pastTheDeadline() {
        Homework homework = SCHOOL.assign(course, exercise, "'attemptLimit': 2");
        School.Person student = SCHOOL.enrol(course, "student");
        int duty = homework.duty(student);
        return new Story(
                () -> {
                    pending(homework.submit(student, 1, 1));
                    String arrival = pending(homework.submit(student, duty, 2 * duty))
                            .get("receivedAt")
                            .asText();
                    homework.change("'attemptLimit': 1, 'dueAt': '" + arrival + "'");
                    homework.submit(student, 2, 2).assertProblem(403, "closed");
                },
                () -> assertThat(homework.mark(student)).isEqualTo(1));
    }

    private Story unmarkable() {
        Homework homework = SCHOOL.assign(course, exercise, "");
        School.Person student = SCHOOL.enrol(course, "student");
        return new Story(
                () -> {
                    pending(student.client().post(homework.task() + "/submissions", Client.answer("dutty", "1")));
                    Map<String, String> many = IntStream.range(0, 20)
                            .boxed()
                            .collect(Collectors.toMap(i -> "p" + i, i -> "1".repeat(9000)));
                    student.client()
                            .post(homework.task() + "/submissions", Json.write(Map.of("answers", many)))
                            .assertProblem(503, "grading");
                },
                () -> {
                    JsonNode kept = student.client().get(homework.task()).ok().at("/submissions/0");
                    assertThat(kept.at("/answers/dutty").asText()).isEqualTo("1");
                    assertThat(kept.get("message").asText()).contains("could not be marked", "dutty");
                });
    }

    /** The regrade is applied while the answer waits. It was given in kW, to a page that now asks for MW. */
    private Story corrected() {
        String own = SCHOOL.publish(course, School.HEATER);
        Homework homework = SCHOOL.assign(course, own, "");
        School.Person student = SCHOOL.enrol(course, "student");
        int duty = homework.duty(student);
        SCHOOL.correct(course, own, School.HEATER.replace("unit: kW,", "unit: MW,"));
        String regrade =
                "/regrades/" + staff.post(homework.task() + "/regrades", "{}").id();
        RegradeApiTest.await(
                staff, regrade, state -> state.get("state").asText().equals("ready"));
        return new Story(
                () -> {
                    pending(homework.submit(student, duty, 2 * duty));
                    staff.post(regrade + "/apply", "{\"comment\": \"In MW.\"}").ok();
                },
                () -> assertThat(homework.mark(student)).isEqualTo(1));
    }

    private Story erased() {
        Homework homework = SCHOOL.assign(course, exercise, "");
        School.Person student = SCHOOL.enrol(course, "student");
        return new Story(
                () -> {
                    pending(homework.submit(student, "a private remark", 1));
                    assertThat(staff.get("/accounts/" + student.id() + "/data").text())
                            .contains("a private remark");
                    staff.delete("/accounts/" + student.id()).ok();
                },
                () -> assertThat(SCHOOL.site.everyRow()).doesNotContain("a private remark", student.id()));
    }
}
