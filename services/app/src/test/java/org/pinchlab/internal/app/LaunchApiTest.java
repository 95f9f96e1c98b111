package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.testbed.platform.Course;
import org.pinchlab.internal.testbed.platform.Dialect;
import org.pinchlab.internal.testbed.platform.Fault;
import org.pinchlab.internal.testbed.platform.Form;
import org.pinchlab.internal.testbed.platform.Link;
import org.pinchlab.internal.testbed.platform.Person;
import org.pinchlab.internal.testbed.platform.PlatformRole;
import org.pinchlab.internal.testbed.platform.Service;

/** Launches and deep linking, from the strict platform in {@code testbed}. */
class LaunchApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";

    private record Forgery(int status, String cause, Consumer<Map<String, Object>> change) {}

    private static Visitor browser() {
        return new Visitor(SCHOOL.stranger);
    }

    @Test
    void eachFailedCheckHasAPageThatNamesIt() {
        long now = Instant.now().getEpochSecond();
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person student = course.enrol(PlatformRole.LEARNER);
            for (Forgery forgery : List.of(
                    new Forgery(
                            401,
                            "issuer “https://&lt;b&gt;” is not registered",
                            claims -> claims.put("iss", "https://<b>")),
                    new Forgery(401, "audience, the client id “other”", claims -> claims.put("aud", "other")),
                    new Forgery(401, "audience", claims -> claims.remove("aud")),
                    new Forgery(
                            401,
                            "audience includes",
                            claims -> claims.put("aud", List.of(course.platform.clientId(), "other"))),
                    new Forgery(401, "azp", claims -> claims.put("azp", "other")),
                    new Forgery(
                            401,
                            "deployment “7:x” is not registered",
                            claims -> claims.put(LTI + "deployment_id", "7:x")),
                    new Forgery(401, "has expired", claims -> claims.put("exp", now - 90)),
                    new Forgery(401, "has expired", claims -> claims.put("iat", now - 700)),
                    new Forgery(401, "in the future", claims -> claims.put("iat", now + 600)),
                    new Forgery(401, "in the future", claims -> claims.put("nbf", now + 600)),
                    new Forgery(401, "nonce is not the one", claims -> claims.put("nonce", "other")),
                    new Forgery(400, "no “nonce”", claims -> claims.remove("nonce")),
                    new Forgery(400, "no time in “exp”", claims -> claims.remove("exp")),
                    new Forgery(400, "no “deployment_id”", claims -> claims.remove(LTI + "deployment_id")),
                    new Forgery(400, "version 1.3.0", claims -> claims.put(LTI + "version", "1.1")),
                    new Forgery(400, "message type “Other”", claims -> claims.put(LTI + "message_type", "Other")),
                    new Forgery(
                            400, "resource link has no “id”", claims -> claims.put(LTI + "resource_link", Map.of())),
                    new Forgery(400, "no “target_link_uri”", claims -> claims.remove(LTI + "target_link_uri")),
                    new Forgery(400, "unprintable “sub”", claims -> claims.put("sub", "a\0")),
                    new Forgery(403, "names no user", claims -> claims.remove("sub")),
                    new Forgery(403, "no course", claims -> claims.remove(LTI + "context")),
                    new Forgery(403, "no role", claims -> claims.remove(LTI + "roles")),
                    new Forgery(
                            403,
                            "no role",
                            claims -> claims.put(
                                    LTI + "roles",
                                    List.of(
                                            "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"))))) {
                Client.Reply reply = course.launchAltered(student, forgery.change);
                Visitor.assertPage(reply, forgery.status, forgery.cause);
                assertThat(reply.headers().getAll("Set-Cookie")).isEmpty();
            }
            assertThat(course.members()).containsExactly("Administrator: instructor");
            assertThat(Visitor.location(course.launchAltered(student, claims -> claims.put("unknown", List.of(1)))))
                    .isEqualTo(course.homework.path());
        }
    }

    @Test
    void aLaunchWorksOnceUnalteredAndOnlyInTheBrowserThatBeganIt() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Person student = course.enrol(PlatformRole.LEARNER);
            Visitor own = browser();
            Form form = own.login(course.platform, course.platform.launch(student, course.link));
            String[] token = form.fields().get("id_token").split("\\.", -1);
            String promoted = encoded(
                    new String(Base64.getUrlDecoder().decode(token[1]), UTF_8).replace("Learner", "Instructor"));
            Map.of(
                            token[0] + "." + promoted + "." + token[2], "signature fits none",
                            encoded("{\"alg\":\"HS256\"}") + "." + token[1] + "." + token[2], "signature uses “HS256”")
                    .forEach((forged, cause) ->
                            Visitor.assertPage(own.post(LinkedCourse.with(form, "id_token", forged)), 401, cause));
            for (String junk : List.of(
                    encoded("{\"alg\":\"none\"}") + "." + token[1] + ".",
                    "junk",
                    "a.b.c",
                    token[0] + "." + encoded("[]") + "." + token[2])) {
                Visitor.assertPage(own.post(LinkedCourse.with(form, "id_token", junk)), 400, "not a JWT");
            }
            Visitor.assertPage(
                    own.post(LinkedCourse.with(form, "state", "0".repeat(32))), 401, "state belongs to no login");
            Visitor.assertPage(browser().post(form), 401, "state belongs to no login");

            Visitor other = browser();
            Form others = other.login(course.platform, course.platform.launch(student, course.link));
            Visitor.assertPage(
                    other.post(LinkedCourse.with(form, "state", others.fields().get("state"))),
                    401,
                    "nonce is not the one");

            assertThat(Visitor.location(own.post(form))).isEqualTo(course.homework.path());
            Visitor.assertPage(own.post(form), 401, "used already");
            assertThat(course.members()).containsExactly("Administrator: instructor", student.name() + ": student");
        }
    }

    private static String encoded(String json) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(json.getBytes(UTF_8));
    }

    @Test
    void whatIsNoLaunchIsToldSo() {
        Visitor.assertPage(
                browser().post(new Form("/lti/login", Map.of("iss", "a", "login_hint", "x".repeat(4200)))),
                400,
                "hints are longer");
        Visitor.assertPage(browser().post(new Form("/lti/launch", Map.of())), 400, "no id_token");
        Visitor.assertPage(
                browser().post(new Form("/lti/launch", Map.of("error", "login_required"))), 403, "login_required");
        Visitor.assertPage(
                browser().post(new Form("/lti/launch", Map.of("id_token", "x".repeat(200_000)))), 413, "too large");
        Visitor.assertPage(
                SCHOOL.stranger
                        .send(HttpMethod.POST, "/lti/launch", "id_token=%zz")
                        .await(),
                400,
                "not a form");
        Visitor.assertPage(browser().open("/lti/launch"), 400, "only through a link");
        Visitor.assertPage(browser().open("/lti/login?iss=https://a.example&login_hint=1"), 401, "is not registered");
    }

    @Test
    void aPlatformsNewKeyIsFetchedOnceAndForgeriesFetchNoMore() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person student = course.enrol(PlatformRole.LEARNER);
            Visitor late = browser();
            Form withdrawn = late.login(course.platform, course.platform.launch(student, course.link));
            course.launch(student);
            assertThat(course.platform.requests(Service.KEYS)).hasSize(1);

            course.platform.rotateKey();
            course.platform.failNext(Service.KEYS, 1, new Fault.Status(503));
            Visitor.assertPage(course.launchAltered(student, claims -> {}), 503, "keys could not be fetched");
            course.launch(student);
            assertThat(course.platform.requests(Service.KEYS)).hasSize(3);

            for (int i = 0; i < 5; i++) {
                Visitor.assertPage(late.post(withdrawn), 401, "signature fits none");
            }
            course.launch(student);
            assertThat(course.platform.requests(Service.KEYS)).hasSize(4);
        }
    }

    @Test
    void aFrameThatKeepsNoCookieOffersAWindowBeforeTheHintIsSpent() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Form initiation = course.platform.launch(course.enrol(PlatformRole.LEARNER), course.link);
            Client framed = SCHOOL.stranger.with("Sec-Fetch-Dest", "iframe");
            String probe = Visitor.location(new Visitor(framed).post(initiation));
            Client.Reply offer = new Visitor(framed).open(probe);
            Visitor.assertPage(offer, 200, "Open in a new window");
            Visitor.assertPage(
                    new Visitor(framed.with("Origin", "https://unknown.example")).post(initiation),
                    200,
                    "https://unknown.example is not among");
            Visitor.assertPage(
                    new Visitor(SCHOOL.stranger.with("Sec-Fetch-Dest", "document")).open(probe), 403, "did not keep");

            Visitor window = browser();
            String again = offer.text()
                    .replaceFirst("(?s).*href=\"(/lti/login[^\"]+).*", "$1")
                    .replace("&amp;", "&");
            Form form = course.platform.authorize(Visitor.location(window.open(Visitor.location(window.open(again)))));
            assertThat(Visitor.location(window.post(form))).isEqualTo(course.homework.path());

            assertThat(new Visitor(framed).open("/").headers().get("Content-Security-Policy"))
                    .endsWith("frame-ancestors " + course.platform.address());
        }
    }

    @Test
    void theCoursesOwnRolesCountAndAnInstructorsChangeStands() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            Person student = course.enrol(PlatformRole.LEARNER);
            Person assistant = course.enrol(PlatformRole.ASSISTANT);
            School.Person account = course.launch(student);
            course.launch(assistant);
            for (PlatformRole role : List.of(PlatformRole.OBSERVER, PlatformRole.DESIGNER)) {
                Visitor.assertPage(course.launchAltered(course.enrol(role), claims -> {}), 403, "no role");
            }
            assertThat(course.members())
                    .containsExactly(
                            "Administrator: instructor",
                            student.name() + ": student",
                            assistant.name() + ": assistant");
            account.client().get(course.path + "/gradebook").assertProblem(403, "staff");

            SCHOOL.administrator
                    .put(course.path + "/members/" + account.id(), "{\"role\": \"assistant\"}")
                    .ok();
            course.theirs.enrol(assistant, PlatformRole.LEARNER);
            course.theirs.enrol(course.teacher, PlatformRole.LEARNER);
            Stream.of(student, assistant, course.teacher).forEach(course::launch);
            assertThat(course.members())
                    .containsExactly(
                            "Administrator: instructor",
                            student.name() + ": assistant",
                            assistant.name() + ": student");
            assertThat(SCHOOL.administrator
                            .get(course.path + "/audit")
                            .ok()
                            .at("/entries/0/actor")
                            .asText())
                    .isEqualTo("The learning platform");
        }
    }

    @Test
    void onlyIssuerAndSubjectSayWhoSomeoneIs() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE);
                LinkedCourse elsewhere = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Person student = course.enrol(PlatformRole.LEARNER);
            School.Person account = course.launch(student);
            assertThat(account.email()).isEqualTo(student.email());

            elsewhere.theirs.enrol(student, PlatformRole.LEARNER);
            assertThat(elsewhere.launch(student).id()).isNotEqualTo(account.id());

            Person renamed = new Person(student.subject(), "New\nName <i>", "renamed@example.edu");
            course.theirs.enrol(renamed, PlatformRole.LEARNER);
            assertThat(course.launch(renamed))
                    .returns(account.id(), School.Person::id)
                    .returns("renamed@example.edu", School.Person::email);
            assertThat(course.members()).contains("New Name <i>: student");

            Person nameless = new Person("9", null, null);
            course.theirs.enrol(nameless, PlatformRole.LEARNER);
            assertThat(course.launch(nameless).email()).startsWith("lti-");

            // Neither an address nor an instructor opens a platform's account.
            Client instructor = SCHOOL.enrol(course.path, "instructor").client();
            instructor
                    .post(course.path + "/members/" + account.id() + "/link", "")
                    .assertProblem(403, "learning platform");
            assertThat(instructor
                            .post(
                                    course.path + "/members",
                                    "{\"people\": [{\"email\": \"renamed@example.edu\", \"name\": \"R\"}]}")
                            .ok()
                            .at("/people/0")
                            .has("link"))
                    .isFalse();
            assertThat(SCHOOL.administrator
                            .post(
                                    elsewhere.path + "/members",
                                    "{\"people\": [{\"email\": \"renamed@example.edu\", \"name\": \"R\", \"role\": \"instructor\"}]}")
                            .ok()
                            .at("/people/0/problem")
                            .asText())
                    .contains("nobody has vouched");
        }
    }

    @Test
    void anAccountWithTheSameAddressTakesItsPassword() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.CANVAS)) {
            School.Person local = SCHOOL.enrol(course.path, "student");
            Person owner = new Person("owner", "Owner", local.email());
            Person impostor = new Person("impostor", "Impostor", local.email().toUpperCase(Locale.ROOT));
            Stream.of(owner, impostor).forEach(person -> course.theirs.enrol(person, PlatformRole.LEARNER));
            Map<String, String> credentials = Map.of("email", local.email(), "password", Client.PASSWORD);

            Visitor impostors = browser();
            String page = impostors.launch(course.platform, course.platform.launch(impostor, course.link));
            assertThat(impostors.step(page).get("emailTaken").asBoolean()).isTrue();
            impostors.open("/api/v1/sessions/current").assertProblem(401, "Sign in");
            impostors
                    .choose(page, "account", Map.of("email", local.email(), "password", "a guess"))
                    .assertProblem(401, "wrong");
            // The page's address, passed on to the owner, must not take their password.
            browser().choose(page, "account", credentials).assertProblem(409, "has ended");

            Visitor owners = browser();
            owners.choose(
                            owners.launch(course.platform, course.platform.launch(owner, course.link)),
                            "account",
                            credentials)
                    .ok();
            assertThat(course.launch(owner).id()).isEqualTo(local.id());
            assertThat(local.client()
                            .get("/account/data")
                            .ok()
                            .at("/platforms/0/subject")
                            .asText())
                    .isEqualTo("owner");

            Client script = SCHOOL.stranger.in(owners.person().client().post("/tokens", "{\"name\": \"Script\"}"));
            impostors.choose(page, "account", credentials).assertProblem(409, "another user");
            impostors.choose(page, "account", Map.of()).ok();
            assertThat(impostors.person().id()).isNotEqualTo(local.id());
            impostors.choose(page, "account", Map.of()).assertProblem(409, "has ended");

            SCHOOL.administrator
                    .delete("/accounts/" + local.id() + "/platforms")
                    .ok();
            local.client().get("/courses").assertProblem(401, "ended");
            script.get("/courses").assertProblem(401, "ended");
            assertThat(course.launch(owner).id()).isNotEqualTo(local.id());
        }
    }

    @Test
    void aBrowserIsWhoeverCameLast() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Person student = course.enrol(PlatformRole.LEARNER);
            Visitor shared = browser();
            Map<String, String> credentials = Map.of("email", "admin@example.org", "password", Client.PASSWORD);
            shared.choose("", "sessions", credentials).ok();
            shared.launch(course.platform, course.platform.launch(student, course.link));
            assertThat(shared.person().email()).isEqualTo(student.email());
            shared.choose("", "sessions", credentials).ok();
            assertThat(shared.person().email()).isEqualTo("admin@example.org");

            // One who has yet to choose an account is nobody, and not whoever was there before.
            shared.launch(course.platform, course.platform.launch(course.enrol(PlatformRole.INSTRUCTOR), course.link));
            shared.open("/api/v1/sessions/current").assertProblem(401, "Sign in");
        }
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void anInstructorLinksAnAssignmentFromWithinThePlatform(Dialect dialect) {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, dialect)) {
            Person student = course.enrol(PlatformRole.LEARNER);
            Visitor students = browser();
            Visitor.assertPage(
                    students.post(students.login(course.platform, course.platform.deepLink(student, course.theirs))),
                    403,
                    "Only the course's instructors");

            Visitor teachers = course.teachersBrowser;
            String page = teachers.launch(course.platform, course.platform.deepLink(course.teacher, course.theirs));
            assertThat(teachers.step(page).get("choices").findValuesAsText("id"))
                    .containsExactly(course.assignment());
            teachers.choose(page, "selection", Map.of("assignment", "other"))
                    .assertProblem(422, "assignment: is not one");
            for (Map<String, ?> choice : List.<Map<String, ?>>of(
                    Map.of(), Map.of("assignment", course.assignment()), Map.of("wholeCourse", true))) {
                JsonNode reply = teachers.choose(page, "selection", choice).ok();
                assertThat(SCHOOL.stranger
                                .http()
                                .postAbs(reply.get("url").asText())
                                .sendForm(MultiMap.caseInsensitiveMultiMap()
                                        .set("JWT", reply.get("jwt").asText()))
                                .await()
                                .statusCode())
                        .isEqualTo(200);
            }

            List<Link> links = course.theirs.links();
            assertThat(links).extracting(Link::title).containsExactly("Homework 1", "Homework", "Pinchlab");
            assertThat(links.get(1).maximum()).hasValue(10);
            assertThat(browser().launch(course.platform, course.platform.launch(student, links.get(1))))
                    .isEqualTo(course.homework.path());
            assertThat(browser().launch(course.platform, course.platform.launch(student, links.get(2))))
                    .isEqualTo("/");
        }
    }

    @Test
    void aCopiedCourseGetsNothingOfTheOriginals() {
        try (LinkedCourse course = new LinkedCourse(SCHOOL, Dialect.MOODLE)) {
            Course copy = course.theirs.copy();
            Link link = copy.links().get(0);
            Person student = LinkedCourse.person();
            Person teacher = LinkedCourse.person();
            copy.enrol(student, PlatformRole.LEARNER);
            copy.enrol(teacher, PlatformRole.INSTRUCTOR);
            Visitor students = browser();
            Visitor.assertPage(
                    students.post(students.login(course.platform, course.platform.launch(student, link))),
                    409,
                    "An instructor must open it first");

            Visitor teachers = browser();
            String page = teachers.launch(course.platform, course.platform.launch(teacher, link));
            teachers.choose(page, "account", Map.of()).ok();
            teachers.choose(page, "course", Map.of("course", course.path.substring("/courses/".length())))
                    .assertProblem(422, "course: is not one");
            JsonNode step = teachers.choose(page, "course", Map.of("title", "Next year", "timeZone", "UTC"))
                    .ok();
            assertThat(step.get("need").asText()).isEqualTo("assignment");
            teachers.choose(page, "assignment", Map.of("assignment", course.assignment()))
                    .assertProblem(422, "assignment: is not one");
            assertThat(students.launch(course.platform, course.platform.launch(student, link)))
                    .isEqualTo("/");
            students.person().client().get(course.homework.task()).assertProblem(404, "in your courses");

            String path = "/courses/" + step.get("course").asText();
            teachers.person()
                    .client()
                    .post(
                            path + "/members",
                            "{\"people\": [{\"email\": \"admin@example.org\", \"name\": \"A\", \"role\": \"instructor\"}]}")
                    .ok();
            Homework anew = SCHOOL.assign(path, SCHOOL.publish(path, School.HEATER), "");
            teachers.choose(page, "assignment", Map.of("assignment", anew.path().substring("/assignments/".length())))
                    .ok();
            assertThat(students.launch(course.platform, course.platform.launch(student, link)))
                    .isEqualTo(anew.path());
            teachers.open("/api/v1" + page).assertProblem(409, "has ended");
        }
    }
}
