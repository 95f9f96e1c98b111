package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinchlab.internal.app.Homework.inDays;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static String course;
    private static String exercise;
    private static School.Person student;
    private static School.Person other;

    @BeforeAll
    static void setUp() {
        course = SCHOOL.course();
        exercise = SCHOOL.publish(course, School.HEATER);
        student = SCHOOL.enrol(course, "student");
        other = SCHOOL.enrol(course, "student");
    }

    private static Homework assign(String settings) {
        return SCHOOL.assign(course, exercise, settings);
    }

    private static void extend(Homework homework, String fields) {
        SCHOOL.administrator
                .put(homework.path() + "/extensions/" + student.id(), ("{" + fields + "}").replace('\'', '"'))
                .ok();
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-27T17:00, 2027-03-27T17:00:00+01:00",
        "2027-03-28T17:00, 2027-03-28T17:00:00+02:00",
        "2027-10-31T02:30, 2027-10-31T02:30:00+01:00",
        "2027-07-01T10:00Z, 2027-07-01T12:00:00+02:00"
    })
    void aDueTimeHasTheOffsetOfItsOwnDate(String typed, String stored) {
        assertThat(SCHOOL.administrator
                        .get(assign("'dueAt': '" + typed + "'").path())
                        .ok()
                        .get("dueAt")
                        .asText())
                .isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'dueAt': '2027-03-28T02:30'                                   | dueAt: does not exist in Europe/Oslo
            'dueAt': 'Friday'                                             | dueAt: “Friday” is not a date
            'dueAt': '+999999999-01-01T00:00'                             | dueAt: must lie between
            'opensAt': '2027-02-02T10:00', 'dueAt': '2027-02-01T10:00'    | dueAt: must be after
            'dueAt': '2027-02-01T10:00', 'lateUntil': '2027-02-02T10:00'  | lateCredit: is missing
            'hintCost': 10                                                | hintCost: must be from 0 to 1
            'attemptLimit': 0                                             | attemptLimit: must be a whole number
            'atemptLimit': 3                                              | Did you mean “attemptLimit”?
            'feedback': 'none', 'solutions': 'full-marks'                 | solutions: would tell
            """)
    void aBadSettingIsNamed(String settings, String detail) {
        SCHOOL.administrator
                .post(course + "/assignments", Homework.form(exercise, settings))
                .assertProblem(422, detail);
    }

    @Test
    void anotherCoursesExerciseCannotBeSet() {
        SCHOOL.administrator
                .post(SCHOOL.course() + "/assignments", Homework.form(exercise, ""))
                .assertProblem(422, "is not a published exercise of this course");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twentyAtOnceCannotBeatTheLimit(boolean alike) {
        Homework homework = assign("'attemptLimit': 3");
        List<Client.Reply> replies = IntStream.range(0, 20)
                .mapToObj(i ->
                        student.client().posting(homework.task() + "/submissions", Homework.answers(alike ? 1 : i, 1)))
                .toList()
                .stream()
                .map(reply -> reply.await())
                .toList();
        assertThat(replies.stream()
                        .filter(reply -> reply.status() == 200)
                        .map(reply -> reply.ok().get("attempt").asInt()))
                .containsExactlyInAnyOrder(1, 2, 3);
        assertThat(replies)
                .filteredOn(reply -> reply.status() != 200)
                .hasSize(17)
                .allSatisfy(reply -> reply.assertProblem(403, "all 3 attempts"));
        assertThat(homework.record(student).at("/exercises/0/submissions")).hasSize(3);

        extend(homework, "'extraAttempts': 1");
        homework.submit(student, 1, 1).ok();
        homework.submit(student, 1, 1).assertProblem(403, "all 4 attempts");
    }

    @Test
    void anUnreadableAnswerCostsNoAttemptAndWinsNone() {
        Homework homework = assign("'attemptLimit': 1, 'solutions': 'finished'");
        int duty = homework.duty(student);
        assertThat(homework.submit(student, "what?", "").ok().has("attempt")).isFalse();
        homework.submit(student, 1, "3 kg").ok();
        assertThat(student.client()
                        .get(homework.task())
                        .ok()
                        .at("/standing/mendable")
                        .toString())
                .isEqualTo("[\"energy\"]");
        student.client().get(homework.task() + "/solution").assertProblem(403, "no attempt left");

        homework.submit(student, duty, 2 * duty).assertProblem(403, "one attempt");
        // Making a marked answer unreadable must not turn it into one that can be mended.
        homework.submit(student, "x", 2 * duty).assertProblem(403, "one attempt");
        assertThat(homework.submit(student, 1, 2 * duty).ok().get("attempt").asInt())
                .isEqualTo(1);
        homework.submit(student, 1, 5).assertProblem(403, "one attempt");
        assertThat(homework.mark(student)).isEqualTo(0.25);
        student.client().get(homework.task() + "/solution").ok();
    }

    @Test
    void mendingNeverLowersAMark() {
        Homework homework = assign("'counts': 'last'");
        int duty = homework.duty(student);
        String arrival =
                homework.submit(student, duty, "3 kg").ok().get("receivedAt").asText();
        homework.change(
                "'counts': 'last', 'dueAt': '" + arrival + "', 'lateUntil': " + inDays(1) + ", 'lateCredit': 0.5");
        assertThat(homework.submit(student, duty, 2 * duty).ok().get("counted").asDouble())
                .isEqualTo(0.5);
        assertThat(homework.mark(student)).isEqualTo(0.75);
        homework.submit(student, 1, 2 * duty).ok();
        assertThat(homework.mark(student)).isEqualTo(0.125);
    }

    @Test
    void anExtendedLatePeriodEndsAtTheSameTimeOfDayAcrossAChangeOfTheClocks() {
        Homework homework = assign("'dueAt': '2027-10-23T23:59', 'lateUntil': '2027-10-25T23:59', 'lateCredit': 0.5");
        extend(homework, "'dueAt': '2027-10-30T23:59'");
        assertThat(homework.record(student).at("/terms/lateUntil").asText()).isEqualTo("2027-11-01T23:59:00+01:00");
    }

    @Test
    void theBestOrTheLastAttemptCounts() {
        Homework homework = assign("");
        int duty = homework.duty(student);
        homework.submit(student, duty, 1).ok();
        homework.submit(student, 1, 2 * duty).ok();
        homework.submit(student, "unreadable", "").ok();
        assertThat(homework.mark(student)).isEqualTo(0.75);
        homework.change("'counts': 'last'");
        assertThat(homework.mark(student)).isEqualTo(0.25);
    }

    @Test
    void aHintCostsItsOwnPartAndOnlyLaterAttempts() {
        Homework homework = assign("'hintCost': 0.2");
        int duty = homework.duty(student);
        homework.submit(student, duty, 1).ok();
        student.client()
                .post(homework.task() + "/hints", "{\"part\": \"duty\", \"count\": 2}")
                .ok();
        assertThat(homework.submit(student, 1, 2 * duty).ok().get("counted").asDouble())
                .isEqualTo(0.25);
        // 1 − 0.75 × 2 × 0.2
        assertThat(homework.submit(student, duty, 2 * duty).ok().get("counted").asDouble())
                .isEqualTo(0.7);
        assertThat(homework.mark(student)).isEqualTo(0.75);
    }

    @Test
    void lateWorkKeepsItsCreditUntilAnExtensionMakesItPunctual() {
        Homework homework = assign("'dueAt': " + inDays(-1) + ", 'lateUntil': " + inDays(1) + ", 'lateCredit': 0.6");
        int duty = homework.duty(student);
        assertThat(homework.submit(student, duty, 2 * duty).ok().get("late").asBoolean())
                .isTrue();
        assertThat(homework.mark(student)).isEqualTo(0.6);
        extend(homework, "'dueAt': " + inDays(2));
        assertThat(homework.mark(student)).isEqualTo(1);
        assertThat(other.client()
                        .get(homework.task())
                        .ok()
                        .at("/standing/terms/state")
                        .asText())
                .isEqualTo("late");
    }

    @Test
    void nothingIsTakenBeforeTheOpeningOrAfterTheCloseButARetryIsAnswered() {
        Homework homework = assign("'opensAt': " + inDays(1));
        student.client().get(homework.task()).assertProblem(403, "opens on");
        homework.submit(student, 1, 1).assertProblem(403, "opens on");

        homework.change("");
        Client retrying = student.client().with("Idempotency-Key", "sent in time");
        String id = retrying.post(homework.task() + "/submissions", Homework.answers(1, 1))
                .id();
        homework.change("'dueAt': '" + Instant.now() + "'");
        assertThat(retrying.post(homework.task() + "/submissions", Homework.answers(1, 1))
                        .id())
                .isEqualTo(id);
        homework.submit(student, 1, 1).assertProblem(403, "closed on");
        extend(homework, "'dueAt': " + inDays(1));
        homework.submit(student, 1, 1).ok();
        homework.submit(other, 1, 1).assertProblem(403, "closed on");
    }

    @Test
    void theTimeOfArrivalDecidesHoweverLongTheRestTakes() {
        Homework homework = assign("");
        JsonNode first = homework.submit(student, homework.duty(student), 1).ok();
        Instant arrival = Instant.parse(first.get("receivedAt").asText());
        homework.change("'dueAt': '" + arrival + "'");
        assertThat(homework.mark(student)).isEqualTo(0.75);
        homework.change("'dueAt': '" + arrival.minusNanos(1000) + "'");
        assertThat(homework.mark(student)).isZero();
    }

    @Test
    void aRequestBegunInTimeAndFinishedLateIsLate() throws IOException {
        Homework homework = assign("");
        String body = Homework.answers(1, 1);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), SCHOOL.server.port())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write(
                            "POST /api/v1%s/submissions HTTP/1.1\r\nHost: localhost\r\nAuthorization: %s\r\nContent-Length: %d\r\n\r\n"
                                    .formatted(
                                            homework.task(),
                                            student.client().headers().get("Authorization"),
                                            body.length())
                                    .getBytes(UTF_8));
            student.client().get(homework.task()).ok();
            homework.change("'dueAt': '" + Instant.now() + "'");
            socket.getOutputStream().write(body.getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 403");
        }
    }

    @Test
    void anOverrideNeedsAReasonOutlastsAttemptsAndLeavesATrail() {
        Homework homework = assign("");
        String override = homework.task() + "/overrides/" + student.id();
        int duty = homework.duty(student);
        homework.submit(student, duty, 1).ok();
        SCHOOL.administrator.put(override, "{\"score\": 0.9}").assertProblem(422, "comment: is needed");
        SCHOOL.administrator.put(override, "{\"comment\": \"x\"}").assertProblem(422, "score: is missing");
        SCHOOL.administrator
                .put(override, "{\"score\": 0.9, \"comment\": \"Right on paper.\"}")
                .ok();
        homework.submit(student, duty, 2 * duty).ok();
        assertThat(homework.mark(student)).isEqualTo(0.9);
        assertThat(student.client()
                        .get(homework.task())
                        .ok()
                        .at("/standing/mark/comment")
                        .asText())
                .isEqualTo("Right on paper.");
        SCHOOL.administrator
                .put(override, "{\"score\": null, \"comment\": \"Done again.\"}")
                .ok();
        assertThat(homework.mark(student)).isEqualTo(1);
        assertThat(homework.record(student).get("audit").findValuesAsText("text"))
                .containsExactly(
                        "Lifted the override, from 90% to 100%.",
                        "Overrode the mark, from 75% to 90%.", "Set the assignment.");
    }

    @Test
    void theAuditTrailTellsAChangeOfSettingsInWords() {
        Homework homework = assign("");
        homework.change("'solutions': 'finished', 'closesPractice': 'exercises', 'editorHelp': 'findings'");
        String text = homework.record(student).at("/audit/0/text").asText();
        // It would close the exercise's solutions for the other tests.
        SCHOOL.administrator.delete(homework.path()).ok();
        assertThat(text)
                .contains(
                        "when solutions open from “on closing” to “at full marks or with no attempts left”",
                        "practice from open to closed for these exercises",
                        "what the network editor shows from loads and temperatures to everything");
    }

    @Test
    void noChangeToAnAssignmentTakesAStudentsWork() {
        Homework homework = assign("");
        String second = SCHOOL.publish(course, School.HEATER);
        homework.submit(student, 1, 1).ok();
        SCHOOL.administrator.delete(homework.path()).assertProblem(409, "must stay");
        SCHOOL.administrator.put(homework.path(), Homework.form(second, "")).assertProblem(409, "must stay");
        SCHOOL.administrator
                .put(homework.path(), Homework.form(exercise, "'sameNumbers': true"))
                .assertProblem(422, "sameNumbers");
        SCHOOL.administrator.delete(course + "/exercises/" + exercise).assertProblem(409, "is in");

        School.Person promoted = SCHOOL.enrol(course, "student");
        Homework earlier = assign("");
        earlier.submit(promoted, 1, 1).ok();
        SCHOOL.administrator
                .put(course + "/members/" + promoted.id(), "{\"role\": \"assistant\"}")
                .ok();
        SCHOOL.administrator.delete(earlier.path()).assertProblem(409, "must stay");

        Homework tried = SCHOOL.assign(course, second, "");
        SCHOOL.administrator
                .post(tried.task() + "/submissions", Homework.answers(1, 1))
                .ok();
        SCHOOL.administrator.delete(tried.path()).ok();
        SCHOOL.administrator.delete(course + "/exercises/" + second).ok();
    }
}
