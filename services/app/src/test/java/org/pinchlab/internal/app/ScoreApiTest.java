package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.testbed.Ports;
import org.pinchlab.internal.testbed.platform.Dialect;
import org.pinchlab.internal.testbed.platform.Fault;
import org.pinchlab.internal.testbed.platform.Person;
import org.pinchlab.internal.testbed.platform.PlatformRole;
import org.pinchlab.internal.testbed.platform.Score;
import org.pinchlab.internal.testbed.platform.Service;

/** Marks on their way to the strict platform in {@code testbed}. The first part of the exercise is worth 7.5 of its 10 points.
 * Those tagged "pauses" sit out a back-off, and are left out of the second run, on PostgreSQL. */
class ScoreApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static void awaitSettled(LinkedCourse course) {
        Await.until(
                "an empty outbox",
                () -> course.deliveries().get("undelivered").findValuesAsText("state").stream()
                        .noneMatch("pending"::equals));
    }

    /** Each score that the platform has taken, once nothing more is on its way. */
    private static List<String> received(LinkedCourse course, Person person) {
        awaitSettled(course);
        return course.link.received(person).stream()
                .map(score -> score.given() == null ? "cleared" : score.given() + "/" + score.maximum())
                .toList();
    }

    private static void override(LinkedCourse course, School.Person student, Double score) {
        SCHOOL.administrator
                .put(
                        course.homework.task() + "/overrides/" + student.id(),
                        "{\"score\": " + score + ", \"comment\": \"Because.\"}")
                .ok();
    }

    private static JsonNode awaitProblem(LinkedCourse course) {
        Await.until("a problem", () -> course.deliveries().at("/undelivered/0").has("problem"));
        return course.deliveries().at("/undelivered/0");
    }

    @Test
    void everyChangeOfAMarkIsSentAndNothingElse() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Homework homework = course.homework;
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            homework.submit(course.launch(course.teacher), 1, 1).ok();
            homework.submit(student, "unreadable", "").ok();
            assertThat(received(course, person)).isEmpty();

            homework.submit(student, 1, 1).ok();
            assertThat(received(course, person)).containsExactly("0.0/10.0");
            homework.submit(student, homework.duty(student), 1).ok();
            awaitSettled(course);
            homework.submit(student, 2, 1).ok();
            assertThat(received(course, person)).containsExactly("0.0/10.0", "7.5/10.0");

            SCHOOL.correct(course.path, homework.exercise(), School.HEATER.replace("points: 3", "points: 1"));
            String regrade = "/regrades/"
                    + SCHOOL.administrator
                            .post(homework.task() + "/regrades", "{}")
                            .id();
            Await.until(
                    "a preview",
                    () -> SCHOOL.administrator
                            .get(regrade)
                            .ok()
                            .get("state")
                            .asText()
                            .equals("ready"));
            assertThat(received(course, person)).hasSize(2);
            SCHOOL.administrator
                    .post(regrade + "/apply", "{\"comment\": \"Even weights.\"}")
                    .ok();
            Await.until(
                    "the regrade",
                    () -> SCHOOL.administrator
                            .get(regrade)
                            .ok()
                            .get("state")
                            .asText()
                            .equals("applied"));
            assertThat(received(course, person)).endsWith("5.0/10.0");

            homework.change(
                    "'dueAt': " + Homework.inDays(-1) + ", 'lateUntil': " + Homework.inDays(1) + ", 'lateCredit': 0.5");
            assertThat(received(course, person)).endsWith("2.5/10.0");
            SCHOOL.administrator
                    .put(homework.path() + "/extensions/" + student.id(), "{\"dueAt\": \"2099-01-01T00:00\"}")
                    .ok();
            assertThat(received(course, person)).endsWith("2.5/10.0", "5.0/10.0");
            SCHOOL.administrator
                    .delete(homework.path() + "/extensions/" + student.id())
                    .ok();
            assertThat(received(course, person)).hasSize(6).endsWith("2.5/10.0");

            // Not one was refused for its timestamp, and one token served them all.
            assertThat(course.platform.requests(Service.SCORES)).hasSize(6);
            assertThat(course.platform.tokensIssued()).isEqualTo(1);
            assertThat(course.deliveries().at("/connections/0/links/0/sent").asInt())
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void anOverrideIsSentAndClearedAgain(Dialect dialect) {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, dialect)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            override(course, student, 0.9);
            awaitSettled(course);
            course.platform.expireTokens();
            override(course, student, null);
            assertThat(received(course, person)).containsExactly("9.0/10.0", "cleared");
            assertThat(course.platform.tokensIssued()).isEqualTo(2);
        }
    }

    @Test
    void aMarkThatIsHeldBackGoesWhenTheAssignmentClosesWithTheTimeOfItsWork() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            course.homework.change("'feedback': 'none', 'dueAt': " + Homework.inDays(1));
            course.homework.submit(student, course.homework.duty(student), 1).ok();
            Instant submitted = Instant.now();
            assertThat(received(course, person)).isEmpty();
            assertThat(course.deliveries().at("/connections/0/links/0/withheld").asInt())
                    .isEqualTo(1);

            Instant due = Instant.now().plusSeconds(2).truncatedTo(ChronoUnit.MILLIS);
            course.homework.change("'feedback': 'none', 'dueAt': '" + due + "'");
            Await.until("the close", () -> course.link.score(person).isPresent());
            assertThat(course.link.score(person).orElseThrow()).satisfies(score -> {
                assertThat(score.given()).isEqualTo(7.5);
                assertThat(score.timestamp()).isAfterOrEqualTo(due);
                assertThat(score.submittedAt()).isBeforeOrEqualTo(submitted);
            });
        }
    }

    @Test
    @Tag("pauses")
    void aSlowOrUnansweredScoreNeverOutlivesANewerOne() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            CountDownLatch slow = new CountDownLatch(1);
            course.platform.failNext(Service.SCORES, 1, new Fault.Held(slow));
            override(course, student, 0.1);
            Await.until(
                    "the first call",
                    () -> !course.platform.requests(Service.SCORES).isEmpty());
            override(course, student, 0.2);
            Await.pause(Duration.ofMillis(1600));
            assertThat(course.platform.requests(Service.SCORES)).hasSize(1);
            slow.countDown();
            assertThat(received(course, person)).containsExactly("1.0/10.0", "2.0/10.0");

            // The platform takes a score that Pinchlab thinks lost, and the mark goes back to what was last confirmed.
            course.platform.failNext(Service.SCORES, 1, new Fault.LostReply());
            override(course, student, 0.3);
            Await.until("the lost reply", () -> course.link.received(person).size() > 2);
            override(course, student, 0.2);
            assertThat(received(course, person)).contains("3.0/10.0").endsWith("2.0/10.0");
        }
    }

    @Test
    @Tag("pauses")
    void aBusyPlatformIsLeftAloneForAsLongAsItAsksAndThenLonger() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            List<Person> people = List.of(course.enrol(PlatformRole.LEARNER), course.enrol(PlatformRole.LEARNER));
            List<School.Person> students = people.stream().map(course::launch).toList();
            course.platform.failNext(Service.SCORES, 1, new Fault.Status(429, "", Map.of("Retry-After", "2")));
            course.platform.failNext(Service.SCORES, 1, new Fault.Status(503));
            override(course, students.get(0), 1.0);
            assertThat(awaitProblem(course).get("problem").asText()).contains("status 429");
            override(course, students.get(1), 0.0);

            assertThat(received(course, people.get(0))).containsExactly("10.0/10.0");
            assertThat(received(course, people.get(1))).containsExactly("0.0/10.0");
            List<Instant> calls = course.platform.requests(Service.SCORES);
            assertThat(calls).hasSize(4);
            assertThat(calls.get(1)).isAfter(calls.get(0).plusSeconds(2));
            assertThat(calls.get(2)).isAfter(calls.get(1).plusSeconds(2));
        }
    }

    @Test
    void aRefusedMarkIsShownAndWaitsForARetry() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            course.platform.failNext(
                    Service.SCORES,
                    1,
                    new Fault.Status(
                            422, "{\"errors\": {\"message\": \"This assignment is still unpublished\"}}", Map.of()));
            override(course, student, 0.5);
            assertThat(received(course, person)).isEmpty();
            JsonNode mark = awaitProblem(course);
            assertThat(mark.get("name").asText()).isEqualTo(person.name());
            assertThat(mark.get("state").asText()).isEqualTo("failed");
            assertThat(mark.get("problem").asText()).endsWith("status 422: “This assignment is still unpublished”");

            SCHOOL.administrator.post(course.path + "/lti/retries", "{}").ok();
            assertThat(received(course, person)).containsExactly("5.0/10.0");
            SCHOOL.administrator
                    .post(course.path + "/lti/retries", "{\"all\": true}")
                    .ok();
            assertThat(received(course, person)).containsExactly("5.0/10.0", "5.0/10.0");

            SCHOOL.administrator
                    .delete(course.path + "/members/" + student.id() + "/data")
                    .ok();
            assertThat(SCHOOL.site.everyRow())
                    .doesNotContain(student.id(), person.email(), "subject=" + person.subject() + ",");
        }
    }

    @Test
    @Tag("pauses")
    void aBrokenLinkHoldsUpNoOther() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            override(course, student, 0.1);
            awaitSettled(course);
            // A second column, whose host drops every call, with more marks than the back-off would let through in
            // minutes.
            String nobody = "http://127.0.0.1:" + Ports.free();
            SCHOOL.administrator
                    .put(course.registration, course.settings(Map.of("origins", List.of(nobody))))
                    .ok();
            Homework other = SCHOOL.assign(course.path, course.homework.exercise(), "");
            course.launchAltered(person, claims -> {
                moveLineItem(course, claims, nobody);
                claims.put("https://purl.imsglobal.org/spec/lti/claim/resource_link", Map.of("id", "broken"));
                claims.put(
                        "https://purl.imsglobal.org/spec/lti/claim/custom",
                        Map.of("pinchlab_assignment", other.path().replaceFirst(".*/", "")));
            });
            Stream.generate(() -> course.launch(course.enrol(PlatformRole.LEARNER)))
                    .limit(15)
                    .forEach(each -> SCHOOL.administrator
                            .put(other.task() + "/overrides/" + each.id(), "{\"score\": 1, \"comment\": \"Because.\"}")
                            .ok());
            awaitProblem(course);

            override(course, student, 0.2);
            Await.until(
                    "the sound link's mark", () -> course.link.received(person).size() == 2);
            assertThat(course.deliveries().get("undelivered").findValues("problem"))
                    .hasSizeLessThan(10);
        }
    }

    private static void moveLineItem(LinkedCourse course, Map<String, Object> claims, String host) {
        String claim = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
        claims.put(
                claim, Json.read(Json.write(claims.get(claim)).replace(course.platform.address(), host), Object.class));
    }

    @Test
    void canvasCountsEachSubmissionOnceAndTakesAMarkBeyondItsAttempts() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            CountDownLatch slow = new CountDownLatch(1);
            course.platform.failNext(Service.SCORES, 1, new Fault.Held(slow));
            course.homework.submit(student, 1, 1).ok();
            Await.until(
                    "the first call",
                    () -> !course.platform.requests(Service.SCORES).isEmpty());
            override(course, student, 0.1);
            slow.countDown();
            awaitSettled(course);

            course.platform.failNext(
                    Service.SCORES,
                    1,
                    new Fault.Status(
                            422,
                            "The maximum number of allowed attempts has been reached for this submission",
                            Map.of()));
            course.homework.submit(student, course.homework.duty(student), 1).ok();
            assertThat(received(course, person)).containsExactly("0.0/10.0", "1.0/10.0", "1.0/10.0");
            assertThat(course.link.received(person))
                    .filteredOn(Score::newSubmission)
                    .hasSize(1);
        }
    }

    @Test
    void aLinkThatIsGivenAnotherAssignmentLosesTheFirstOnesMarks() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            override(course, course.launch(person), 0.9);
            awaitSettled(course);
            Homework right = SCHOOL.assign(course.path, course.homework.exercise(), "");
            String link = course.path + "/lti/links/"
                    + course.deliveries().at("/connections/0/links/0/id").asText();
            SCHOOL.administrator.put(link, "{\"assignment\": \"none\"}").assertProblem(422, "assignment:");
            SCHOOL.administrator
                    .put(link, Json.write(Map.of("assignment", right.path().replaceFirst(".*/", ""))))
                    .ok();
            assertThat(received(course, person)).containsExactly("9.0/10.0", "cleared");
            assertThat(new Visitor(SCHOOL.stranger)
                            .launch(course.platform, course.platform.launch(person, course.link)))
                    .isEqualTo(right.path());
        }
    }

    @Test
    void erasingTheLastExtensionLetsTheOthersMarksGo() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            course.homework.change("'sameNumbers': true, 'feedback': 'none', 'dueAt': " + Homework.inDays(-1));
            String extended = SCHOOL.enrol(course.path, "student").id();
            SCHOOL.administrator
                    .put(course.homework.path() + "/extensions/" + extended, "{\"dueAt\": \"2099-01-01T00:00\"}")
                    .ok();
            Person person = course.enrol(PlatformRole.LEARNER);
            override(course, course.launch(person), 0.5);
            assertThat(received(course, person)).isEmpty();
            SCHOOL.administrator
                    .delete(course.path + "/members/" + extended + "/data")
                    .ok();
            assertThat(received(course, person)).containsExactly("5.0/10.0");
        }
    }

    @Test
    void aLineItemOnAnotherHostIsNotCalled() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            String alias = course.platform.address().replace("localhost", "127.0.0.1");
            Visitor.location(course.launchAltered(person, claims -> moveLineItem(course, claims, alias)));
            override(course, student, 0.5);
            assertThat(awaitProblem(course).get("problem").asText())
                    .contains(alias + " is not among the platform's hosts");
            assertThat(course.platform.requests(Service.SCORES)).isEmpty();

            SCHOOL.administrator
                    .put(course.registration, course.settings(Map.of("origins", List.of(alias))))
                    .ok();
            assertThat(received(course, person)).containsExactly("5.0/10.0");
        }
    }

    @Test
    void aStalledNodesScoreIsTakenOverAndComesTooLate() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person person = course.enrol(PlatformRole.LEARNER);
            School.Person student = course.launch(person);
            CountDownLatch stalled = new CountDownLatch(1);
            course.platform.failNext(Service.SCORES, 1, new Fault.Held(stalled));
            override(course, student, 0.1);
            Await.until(
                    "the first call",
                    () -> !course.platform.requests(Service.SCORES).isEmpty());
            override(course, student, 0.2);

            Server second = Site.serve(null, List.of(), SCHOOL.site.storageFlag());
            try (second) {
                // In place of waiting for the claim to run out.
                SCHOOL.site.jdbi().useHandle(handle -> handle.execute("UPDATE lti_score SET busy_until = 0"));
                assertThat(received(course, person)).containsExactly("2.0/10.0");
            }
            stalled.countDown();
            // The first node goes on only once it has its refusal.
            override(course, student, 0.3);
            assertThat(received(course, person)).containsExactly("2.0/10.0", "3.0/10.0");
        }
    }

    @Test
    void twoNodesSendEachMarkOnce() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            course.platform.pageSize(50);
            List<Person> people = Stream.generate(() -> course.enrol(PlatformRole.LEARNER))
                    .limit(40)
                    .toList();
            SCHOOL.administrator.post(course.connection() + "/roster", "{}").ok();
            course.homework.change("'feedback': 'none', 'solutions': 'withheld'");
            SCHOOL.administrator
                    .get(course.path + "/gradebook")
                    .ok()
                    .get("students")
                    .forEach(student ->
                            override(course, new School.Person(student.get("id").asText(), "", null), 0.5));

            // Nodes share nothing but the database for this, so the second need not be a member.
            try (Server second = Site.serve(null, List.of(), SCHOOL.site.storageFlag())) {
                CountDownLatch both = new CountDownLatch(1);
                course.platform.failNext(Service.SCORES, 8, new Fault.Held(both));
                Client.of(SCHOOL.vertx, second.port())
                        .with("Authorization", SCHOOL.administrator.headers().get("Authorization"))
                        .put(course.homework.path(), Homework.form(course.homework.exercise(), ""))
                        .ok();
                Await.until("calls from both", () -> course.platform.tokensIssued() == 3);
                both.countDown();
                people.forEach(person -> assertThat(received(course, person)).containsExactly("5.0/10.0"));
            }
            assertThat(course.platform.requests(Service.SCORES)).hasSize(40);
        }
    }
}
