package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServer;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.testbed.platform.Course;
import org.pinchlab.internal.testbed.platform.Dialect;
import org.pinchlab.internal.testbed.platform.Fault;
import org.pinchlab.internal.testbed.platform.Link;
import org.pinchlab.internal.testbed.platform.MockPlatform;
import org.pinchlab.internal.testbed.platform.Person;
import org.pinchlab.internal.testbed.platform.PlatformRole;
import org.pinchlab.internal.testbed.platform.Service;

/** Registration, keys and rosters, with the strict platform in {@code testbed}. */
class PlatformApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static String invitation(String... origins) {
        return SCHOOL.administrator
                .post(
                        "/lti/invitations",
                        Json.write(Map.of("origins", List.of(origins), "toolUrl", LinkedCourse.toolUrl(SCHOOL))))
                .ok()
                .get("url")
                .asText();
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void aPlatformRegistersItselfOnceByInvitation(Dialect dialect) {
        try (MockPlatform platform = new MockPlatform(dialect)) {
            Visitor browser = new Visitor(SCHOOL.stranger);
            Visitor.assertPage(
                    browser.open(
                            platform.registrationUrl(LinkedCourse.toolUrl(SCHOOL) + "/lti/register?invitation=guess")),
                    403,
                    "has expired");
            Visitor.assertPage(
                    browser.open(platform.registrationUrl(invitation("https://lms.example"))),
                    403,
                    "was made for https://lms.example");
            String invitation = invitation(platform.address());
            Visitor.assertPage(browser.open(platform.registrationUrl(invitation)), 200, "Pinchlab is registered");
            Visitor.assertPage(browser.open(platform.registrationUrl(invitation)), 403, "has been used");

            ObjectNode stored =
                    (ObjectNode) SCHOOL.administrator.get("/lti/platforms").ok().at("/platforms/0");
            String path = "/lti/platforms/" + stored.get("id").asText();
            // Canvas makes its deployment afterwards.
            assertThat(stored.get("deployments")).hasSize(dialect == Dialect.CANVAS ? 0 : 1);
            if (dialect == Dialect.CANVAS) {
                stored.putArray("deployments").add(platform.deploymentId());
                SCHOOL.administrator.put(path, stored.toString()).ok();
            }
            Course course = platform.course("Heat");
            Person teacher = LinkedCourse.person();
            course.enrol(teacher, PlatformRole.INSTRUCTOR);
            String page = browser.launch(platform, platform.deepLink(teacher, course));
            assertThat(browser.step(page).get("email").asText()).isEqualTo(teacher.email());
            browser.choose(page, "account", Map.of()).ok();
            String own = "/courses/"
                    + browser.choose(page, "course", Map.of("title", "Heat", "timeZone", "UTC"))
                            .ok()
                            .get("course")
                            .asText()
                    + "/lti";
            Client client = browser.person().client();
            client.post(
                            own + "/connections/"
                                    + client.get(own)
                                            .ok()
                                            .at("/connections/0/id")
                                            .asText() + "/roster",
                            "{}")
                    .ok();
            assertThat(platform.violations()).isEmpty();
            SCHOOL.administrator.delete(path).ok();
        }
    }

    @Test
    void aPlatformCannotRegisterUnderAnothersIssuer() {
        try (MockPlatform platform = new MockPlatform(Dialect.MOODLE)) {
            // Reached by this name, it still calls itself localhost.
            String address = platform.registrationUrl(
                            invitation(platform.address().replace("localhost", "127.0.0.1")))
                    .replace("localhost", "127.0.0.1");
            Visitor.assertPage(
                    new Visitor(SCHOOL.stranger).open(address), 403, "configuration is not under that address");
            assertThat(SCHOOL.administrator.get("/lti/platforms").ok().get("platforms"))
                    .isEmpty();
        }
    }

    /** Hosted Canvas has its configuration, its keys and tokens, and each school on three different hosts. */
    @Test
    void aPlatformOnSeveralHostsIsCalledOnlyWhereItsAdministratorSaid() {
        AtomicInteger registrations = new AtomicInteger();
        HttpServer school = SCHOOL.vertx
                .createHttpServer()
                .requestHandler(request -> request.response()
                        .end("{\"client_id\": " + registrations.incrementAndGet() + ", \"deployment_id\": \"1:a\"}"))
                .listen(0, "127.0.0.1")
                .await();
        String schools = "http://127.0.0.1:" + school.actualPort();
        HttpServer issuer = SCHOOL.vertx
                .createHttpServer()
                .requestHandler(request -> request.response()
                        .end(Json.write(Map.of(
                                "issuer",
                                "http://" + request.authority(),
                                "registration_endpoint",
                                schools + "/registrations",
                                "authorization_endpoint",
                                "https://sso.example/auth",
                                "token_endpoint",
                                "https://sso.example/token",
                                "jwks_uri",
                                "https://sso.example/keys"))))
                .listen(0, "127.0.0.1")
                .await();
        String issuers = "http://127.0.0.1:" + issuer.actualPort();
        String query = "&openid_configuration=" + issuers + "/configuration";

        Visitor.assertPage(
                new Visitor(SCHOOL.stranger).open(invitation(issuers) + query), 409, schools + " is not among");
        assertThat(registrations).hasValue(0);
        Visitor.assertPage(
                new Visitor(SCHOOL.stranger).open(invitation(schools, issuers) + query), 200, "is registered");
        JsonNode stored = SCHOOL.administrator.get("/lti/platforms").ok().at("/platforms/0");
        assertThat(stored.get("clientId").asText()).isEqualTo("1");
        assertThat(stored.at("/deployments/0").asText()).isEqualTo("1:a");
        SCHOOL.administrator
                .delete("/lti/platforms/" + stored.get("id").asText())
                .ok();
    }

    @Test
    void aRegistrationByHandIsChecked() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Map.<Map<String, ?>, String>of(
                            Map.of("tokenUrl", "http://lms.example/token"),
                                    "tokenUrl: “http://lms.example/token” must begin with https://",
                            Map.of("keySetUrl", "file:///etc/keys"), "keySetUrl: “file:///etc/keys” is not an address",
                            Map.of("authorizationUrl", "https://me@lms.example/"), "authorizationUrl:",
                            Map.of("origins", List.of("https://a.example; script-src *")), "origins:",
                            Map.of("deployments", "1"), "deployments: must be a list",
                            Map.of("toolUrl", ""), "toolUrl:",
                            Map.of("issuer", "https://other.example"), "issuer: cannot change")
                    .forEach((change, cause) -> SCHOOL.administrator
                            .put(course.registration, course.settings(change))
                            .assertProblem(422, cause));
            SCHOOL.administrator
                    .post("/lti/platforms", course.settings(Map.of()))
                    .assertProblem(422, "clientId: is registered already");

            // Another school of the same issuer, as on hosted Canvas.
            String second = SCHOOL.administrator
                    .post("/lti/platforms", course.settings(Map.of("clientId", "other")))
                    .id();
            course.launch(course.enrol(PlatformRole.LEARNER));
            Visitor.assertPage(
                    new Visitor(SCHOOL.stranger).open("/lti/login?login_hint=1&iss=" + course.platform.issuer()),
                    401,
                    "which client id");
            SCHOOL.administrator.delete("/lti/platforms/" + second).ok();
        }
    }

    private static List<String> publishedKeys() {
        JsonNode keys = SCHOOL.stranger
                .send(HttpMethod.GET, "/lti/jwks", "")
                .await()
                .ok()
                .get("keys");
        assertThat(keys)
                .allSatisfy(key -> assertThat(key.fieldNames())
                        .toIterable()
                        .containsExactlyInAnyOrder("kty", "use", "alg", "kid", "n", "e"));
        return keys.findValuesAsText("kid");
    }

    @Test
    void aKeyIsPublishedBeforeItSignsAndAfter() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            String page = course.teachersBrowser.launch(
                    course.platform, course.platform.deepLink(course.teacher, course.theirs));
            Supplier<String> signer = () -> Json.read(
                            new String(
                                    Base64.getUrlDecoder()
                                            .decode(course.teachersBrowser
                                                    .choose(page, "selection", Map.of())
                                                    .ok()
                                                    .get("jwt")
                                                    .asText()
                                                    .split("\\.", -1)[0]),
                                    UTF_8),
                            JsonNode.class)
                    .get("kid")
                    .asText();
            List<String> before = publishedKeys();
            String first = signer.get();

            SCHOOL.administrator.post("/lti/keys/rotations", "").ok();
            assertThat(signer.get()).isNotEqualTo(first).isIn(before);
            assertThat(publishedKeys()).hasSize(3).contains(first);
            SCHOOL.administrator.post(course.connection() + "/roster", "{}").ok();

            SCHOOL.administrator.post("/lti/keys/rotations", "").ok();
            assertThat(publishedKeys()).hasSize(3).doesNotContain(first);
        }
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void theRosterComesInPagesAndRemovesNobody(Dialect dialect) {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, dialect)) {
            course.platform.pageSize(25);
            List<Person> students = Stream.generate(() -> course.enrol(PlatformRole.LEARNER))
                    .limit(60)
                    .toList();
            Person assistant = course.enrol(PlatformRole.ASSISTANT);
            course.launch(assistant);
            String assistantsPlace = assistant.name() + (dialect == Dialect.CANVAS ? ": assistant" : ": instructor");
            String roster = course.connection() + "/roster";

            assertThat(SCHOOL.administrator.post(roster, "{}").ok().get("added").asInt())
                    .isEqualTo(60);
            assertThat(course.platform.requests(Service.MEMBERS)).hasSize(3);
            assertThat(course.members())
                    .hasSize(62)
                    .contains(assistantsPlace)
                    .containsAll(students.stream()
                            .map(student -> student.name() + ": student")
                            .toList());
            assertThat(course.launch(students.get(59)).email())
                    .isEqualTo(students.get(59).email());

            course.theirs.drop(students.get(0));
            course.theirs.drop(assistant);
            JsonNode again = SCHOOL.administrator.post(roster, "{}").ok();
            assertThat(again.get("added").asInt()).isZero();
            assertThat(again.get("absent").findValuesAsText("name"))
                    .containsExactly(students.get(0).name(), assistant.name());
            assertThat(course.members()).hasSize(62);
            assertThat(course.platform.tokensIssued()).isEqualTo(1);
        }
    }

    @Test
    void aSecondConnectedCourseDemotesNobody() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Person colleague = course.enrol(PlatformRole.INSTRUCTOR);
            course.launch(colleague);
            Course section = course.platform.course("Z section");
            section.enrol(course.teacher, PlatformRole.INSTRUCTOR);
            section.enrol(colleague, PlatformRole.LEARNER);
            Link link = section.addLink("Pinchlab", Map.of(), false);
            String page = course.teachersBrowser.launch(course.platform, course.platform.launch(course.teacher, link));
            course.teachersBrowser
                    .choose(page, "course", Map.of("course", course.path.substring("/courses/".length())))
                    .ok();

            SCHOOL.administrator
                    .post(
                            course.path + "/lti/connections/"
                                    + course.deliveries()
                                            .at("/connections/1/id")
                                            .asText() + "/roster",
                            "{}")
                    .ok();
            assertThat(course.members()).contains(colleague.name() + ": instructor");
            new Visitor(SCHOOL.stranger).launch(course.platform, course.platform.launch(colleague, link));
            assertThat(course.members()).contains(colleague.name() + ": instructor");
        }
    }

    @Test
    void aRosterThatBreaksOffOrLeadsAwayChangesNothing() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS);
                MockPlatform stranger = new MockPlatform(Dialect.CANVAS)) {
            Collections.nCopies(4, PlatformRole.LEARNER).forEach(course::enrol);
            String roster = course.connection() + "/roster";
            course.platform.failNext(Service.MEMBERS, 1, new Fault.NextLink(stranger.keySetUrl()));
            SCHOOL.administrator
                    .post(roster, "{}")
                    .assertProblem(409, stranger.address() + " is not among the platform's hosts");
            course.platform.failNext(
                    Service.MEMBERS, 1, new Fault.Status(302, "", Map.of("Location", stranger.keySetUrl())));
            SCHOOL.administrator.post(roster, "{}").assertProblem(409, "status 302");
            assertThat(stranger.requests(Service.KEYS)).isEmpty();

            course.platform.failNext(Service.MEMBERS, 2, new Fault.NextLink("?page=1"));
            SCHOOL.administrator.post(roster, "{}").assertProblem(409, "did not come to an end");
            course.platform.failNext(Service.MEMBERS, 1, new Fault.EndlessBody());
            SCHOOL.administrator.post(roster, "{}").assertProblem(503, "longer than the limit");
            course.platform.failNext(Service.MEMBERS, 1, new Fault.Status(200, "<html>", Map.of()));
            SCHOOL.administrator.post(roster, "{}").assertProblem(409, "not valid JSON");
            course.platform.failNext(Service.MEMBERS, 1, new Fault.Status(429, "", Map.of("Retry-After", "7")));
            assertThat(SCHOOL.administrator.post(roster, "{}").headers().get("Retry-After"))
                    .isEqualTo("7");
            assertThat(course.members()).hasSize(1);
        }
    }

    @Test
    void anInstructorMayVouchThatAStudentOfTheirsIsOnTheRoster() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Client instructor = SCHOOL.enrol(course.path, "instructor").client();
            School.Person own = SCHOOL.enrol(course.path, "student");
            School.Person outsider = SCHOOL.enrol(SCHOOL.course(), "student");
            instructor
                    .post(
                            course.path + "/members",
                            Json.write(Map.of("people", List.of(Map.of("email", outsider.email(), "name", "O")))))
                    .ok();
            course.homework.submit(own, course.homework.duty(own), 0).ok();
            Person same = new Person("a", "Same", own.email());
            course.theirs.enrol(same, PlatformRole.LEARNER);
            course.theirs.enrol(new Person("b", "Other", outsider.email()), PlatformRole.LEARNER);
            String roster = course.connection() + "/roster";

            JsonNode namesakes = instructor.post(roster, "{}").ok().get("namesakes");
            assertThat(namesakes
                            .valueStream()
                            .map(namesake -> namesake.at("/member/id").asText()))
                    .containsExactly(own.id(), "");
            assertThat(course.deliveries().get("unconnected")).hasSize(2);

            JsonNode matched = instructor
                    .post(
                            roster,
                            Json.write(Map.of(
                                    "matches",
                                    List.of(
                                            Map.of("subject", "a", "account", own.id()),
                                            Map.of("subject", "b", "account", outsider.id())))))
                    .ok();
            assertThat(matched.get("namesakes").findValuesAsText("subject")).containsExactly("b");
            // Whoever had its password, the instructor included, must not follow it into the platform's other courses.
            own.client().get("/courses").assertProblem(401, "ended");
            SCHOOL.stranger.signIn(own.email(), Client.PASSWORD).assertProblem(401, "wrong");
            assertThat(course.launch(same).id()).isEqualTo(own.id());
            Await.until("the earlier mark", () -> course.link.score(same).isPresent());
            assertThat(course.link.score(same).orElseThrow().given()).isEqualTo(7.5);
        }
    }
}
