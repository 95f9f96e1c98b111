package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RegradeApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static final String HALVED = School.HEATER.replace("duty: cp * rise", "duty: cp * rise / 2");

    private static String course;
    private static School.Person student;
    private static School.Person other;

    @BeforeAll
    static void setUp() {
        course = SCHOOL.course();
        student = SCHOOL.enrol(course, "student");
        other = SCHOOL.enrol(course, "student");
    }

    private static Homework assign(String source, String settings) {
        return SCHOOL.assign(course, SCHOOL.publish(course, source), settings);
    }

    static JsonNode await(Client client, String regrade, Predicate<JsonNode> condition) {
        Instant end = Instant.now().plusSeconds(120);
        JsonNode state = client.get(regrade).ok();
        while (!condition.test(state)) {
            assertThat(Instant.now()).as(state.toString()).isBefore(end);
            state = client.get(regrade).ok();
        }
        return state;
    }

    private static JsonNode preview(Homework homework, String request) {
        String regrade = "/regrades/"
                + SCHOOL.administrator
                        .post(homework.task() + "/regrades", request)
                        .id();
        return await(
                SCHOOL.administrator,
                regrade,
                state -> state.get("state").asText().equals("ready"));
    }

    private static JsonNode apply(JsonNode preview) {
        String regrade = "/regrades/" + preview.get("id").asText();
        SCHOOL.administrator
                .post(regrade + "/apply", "{\"comment\": \"The key was wrong.\"}")
                .ok();
        return await(
                SCHOOL.administrator,
                regrade,
                state -> state.get("state").asText().equals("applied"));
    }

    private static JsonNode regrade(Homework homework, String corrected, String request) {
        SCHOOL.correct(course, homework.exercise(), corrected);
        return apply(preview(homework, request));
    }

    /** As the staff are shown it beside a submission, in kWh. */
    private static double energyInKey(String submission) {
        return Double.parseDouble(SCHOOL.administrator
                .get("/submissions/" + submission + "/solution")
                .ok()
                .at("/answers/1/value")
                .asText()
                .replaceAll("[^0-9.]", ""));
    }

    @Test
    void aWrongKeyIsPreviewedThenCorrectedAndTheOldMarksAreKept() {
        Homework homework = assign(HALVED, "'hintCost': 0.1");
        int duty = homework.duty(student);
        student.client()
                .post(homework.task() + "/hints", "{\"part\": \"duty\", \"count\": 1}")
                .ok();
        String id = homework.submit(student, duty, 2 * duty).id();
        homework.submit(other, homework.duty(other) / 2.0, homework.duty(other)).ok();
        SCHOOL.correct(course, homework.exercise(), School.HEATER);

        JsonNode preview = preview(homework, "{}");
        assertThat(preview.get("changes")
                        .valueStream()
                        .map(change -> change.get("student").asText() + " " + change.get("before") + " "
                                + change.get("after")))
                .containsExactlyInAnyOrder(student.id() + " 0.25 0.925", other.id() + " 1.0 0.25");
        assertThat(homework.mark(student)).isEqualTo(0.25);
        // Between the preview and its use, the old key still marks.
        assertThat(homework.submit(student, duty, 1).ok().get("score").asDouble())
                .isZero();

        JsonNode applied = apply(preview);
        assertThat(applied.get("changes")).isEqualTo(preview.get("changes"));
        assertThat(applied.get("done").asInt()).isEqualTo(3);
        assertThat(homework.mark(student)).isEqualTo(0.925);
        assertThat(homework.record(student)
                        .at("/exercises/0/submissions/0/score")
                        .asDouble())
                .isEqualTo(0.75);
        JsonNode review = student.client().get("/submissions/" + id + "/sheet").ok();
        assertThat(review.at("/history/0/score").asDouble()).isEqualTo(0.25);
        assertThat(review.at("/history/0/comment").asText()).isEqualTo("The key was wrong.");

        SCHOOL.administrator
                .post("/regrades/" + preview.get("id").asText() + "/apply", "{\"comment\": \"Twice\"}")
                .ok();
        apply(preview(homework, "{\"version\": 1}"));
        assertThat(homework.mark(other)).isEqualTo(1);
        assertThat(student.client().get("/submissions/" + id + "/sheet").ok().get("history"))
                .hasSize(2);
    }

    @Test
    void studentsKeepTheirNumbersWhenACorrectionWouldDrawOthers() {
        Homework homework = assign(HALVED, "");
        int duty = homework.duty(student);
        int onlyLooked = homework.duty(other);
        String id = homework.submit(student, duty, 2 * duty).id();
        regrade(
                homework,
                School.HEATER
                        .replace("from: 11, to: 910", "from: 5000, to: 5900")
                        .replace("hours: 2 h", "hours: 3 h"),
                "{}");

        assertThat(homework.mark(student)).isEqualTo(1);
        assertThat(homework.duty(student)).isEqualTo(duty);
        assertThat(Homework.duty(student.client()
                        .get("/submissions/" + id + "/sheet")
                        .ok()
                        .get("problem")))
                .isEqualTo(duty);
        assertThat(homework.submit(other, onlyLooked, 2 * onlyLooked)
                        .ok()
                        .get("score")
                        .asDouble())
                .isEqualTo(1);
        assertThat(homework.duty(other)).isEqualTo(onlyLooked);
        assertThat(homework.duty(SCHOOL.enrol(course, "student"))).isGreaterThanOrEqualTo(5000 * 11);
    }

    @Test
    void aCorrectedGivenReplacesTheOneShownOnlyOnRequest() {
        Homework homework = assign(School.HEATER, "");
        int duty = homework.duty(student);
        String id = homework.submit(student, duty, 3 * duty).id();
        assertThat(regrade(homework, School.HEATER.replace("hours: 2 h", "hours: 3 h"), "{}")
                        .get("changes"))
                .isEmpty();
        assertThat(energyInKey(id)).isCloseTo(2.0 * duty, withinPercentage(0.1));
        apply(preview(homework, "{\"givens\": \"corrected\"}"));
        assertThat(energyInKey(id)).isCloseTo(3.0 * duty, withinPercentage(0.1));
        assertThat(energyInKey(homework.submit(student, duty, 1).id())).isCloseTo(3.0 * duty, withinPercentage(0.1));
        assertThat(homework.mark(student)).isEqualTo(1);
        assertThat(student.client()
                        .get(homework.task())
                        .ok()
                        .at("/problem/parts/1/ask")
                        .asText())
                .contains("3\u00a0h");
        assertThat(homework.duty(student)).isEqualTo(duty);
        assertThat(homework.submit(student, duty, 3 * duty).ok().get("score").asDouble())
                .isEqualTo(1);
    }

    @Test
    void aCorrectedGivenOutlastsLaterRegradesUntilItIsUndone() {
        Homework homework = assign(School.HEATER, "");
        int duty = homework.duty(student);
        homework.submit(student, duty, 3 * duty).ok();
        String longer = School.HEATER.replace("hours: 2 h", "hours: 3 h");
        regrade(homework, longer, "{\"givens\": \"corrected\"}");
        assertThat(regrade(homework, longer.replace("A heater", "The heater"), "{}")
                        .get("changes"))
                .isEmpty();
        assertThat(homework.submit(student, duty, 3 * duty).ok().get("score").asDouble())
                .isEqualTo(1);

        apply(preview(homework, "{\"version\": 1}"));
        assertThat(homework.mark(student)).isEqualTo(0.75);
        assertThat(student.client().get(homework.task()).text()).contains("2\u00a0h");
    }

    @Test
    void anAnswerThatARegradeMakesUnreadableGivesNoFreeTry() {
        Homework homework = assign(School.HEATER, "'attemptLimit': 1");
        int duty = homework.duty(student);
        homework.submit(student, duty, "1 kWh").ok();
        regrade(homework, School.HEATER.replace("duty * hours", "duty * 2").replace("unit: kWh", "unit: kW"), "{}");
        assertThat(student.client()
                        .get(homework.task())
                        .ok()
                        .at("/submissions/0/parts/energy/verdict")
                        .asText())
                .isEqualTo("invalid");
        homework.submit(student, duty, 2 * duty).assertProblem(403, "one attempt");
    }

    @Test
    void aBareNumberKeepsTheUnitThatStoodBesideItAndADroppedPartIsIgnored() {
        Homework homework = assign(School.HEATER, "");
        int duty = homework.duty(student);
        homework.submit(student, duty, 1).ok();
        regrade(
                homework,
                School.HEATER.replace("unit: kW,", "unit: MW,").replaceFirst("  energy: \\{ask.*\n", ""),
                "{}");
        assertThat(homework.mark(student)).isEqualTo(1);
        // The page that is still open shows kW, and has the second field. A hint does not change that.
        student.client()
                .post(homework.task() + "/hints", "{\"part\": \"duty\", \"count\": 1}")
                .ok();
        assertThat(homework.submit(student, duty, 1).ok().get("score").asDouble())
                .isEqualTo(1);
        student.client().get(homework.task()).ok();
        assertThat(student.client()
                        .post(homework.task() + "/submissions", Client.answer("duty", duty + "e-3"))
                        .ok()
                        .get("score")
                        .asDouble())
                .isEqualTo(1);
    }

    @Test
    void aTablesCellsStayUnderTheirOwnColumns() {
        String both = "d: {heading: D, answer: duty}, e: {heading: E, answer: energy}";
        String table =
                School.HEATER + "  sweep: {ask: Again., table: {sweep: cp, values: [1], columns: {" + both + "}}}\n";
        Homework homework = assign(table, "'sameNumbers': true");
        student.client()
                .post(homework.task() + "/submissions", "{\"answers\": {\"sweep\": [[50, \"100 kWh\"]]}}")
                .ok();
        assertThat(regrade(
                                homework,
                                table.replace(both, "e: {heading: E, answer: energy}, d: {heading: D, answer: duty}"),
                                "{}")
                        .get("changes"))
                .isEmpty();
        assertThat(homework.mark(student)).isEqualTo(0.2);
    }

    @Test
    void anAnswerThatCannotBeMarkedAgainKeepsItsMarkAndIsListed() {
        Homework homework = assign(School.HEATER, "'sameNumbers': true");
        homework.submit(student, 200, 400).ok();
        JsonNode applied = regrade(
                homework,
                School.HEATER
                        .replace("value: 4 kW/K", "value: 20 kW/K")
                        .replace("duty: cp * rise", "duty: cp * rise * (cp - 4 kW/K) / (cp - 4 kW/K)"),
                "{}");
        assertThat(applied.at("/failures/0/cause").asText()).contains("steps.duty");
        assertThat(homework.mark(student)).isEqualTo(1);
        student.client()
                .post(homework.task() + "/hints", "{\"part\": \"duty\", \"count\": 1}")
                .assertProblem(409, "has been corrected");
        homework.submit(student, 200, 400).assertProblem(409, "has been corrected");
        assertThat(homework.duty(student)).isEqualTo(1000);
    }

    @Test
    void anAssignmentFollowsACorrectionByItselfOnlyUntilAStudentHasSeenIt() {
        Homework homework = assign(HALVED, "");
        SCHOOL.correct(course, homework.exercise(), School.HEATER);
        homework.duty(student);
        SCHOOL.correct(course, homework.exercise(), HALVED);
        JsonNode item = SCHOOL.administrator.get(homework.path()).ok().at("/exercises/0");
        assertThat(List.of(
                        item.get("version").asInt(), item.get("latestVersion").asInt()))
                .containsExactly(2, 3);
    }

    @Test
    void submissionsThatRaceARegradeAllEndUnderTheNewKey() {
        Homework homework = assign(HALVED, "");
        int duty = homework.duty(student);
        SCHOOL.correct(course, homework.exercise(), School.HEATER);
        JsonNode preview = preview(homework, "{}");
        List<Future<Client.Reply>> replies = Stream.generate(() ->
                        student.client().posting(homework.task() + "/submissions", Homework.answers(duty, 2 * duty)))
                .limit(60)
                .toList();
        replies.get(5).await();
        apply(preview);
        replies.forEach(reply -> reply.await().ok());
        assertThat(homework.record(student).at("/exercises/0/submissions"))
                .hasSize(60)
                .allSatisfy(stored -> assertThat(stored.get("score").asDouble()).isEqualTo(1));
    }
}
