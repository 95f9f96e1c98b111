package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.quantities.Json;

class AccountApiTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    private static final String NEW_PASSWORD = "another long one";

    private static JsonNode add(Client instructor, String course, String email, String role) {
        return instructor
                .post(
                        course + "/members",
                        Json.write(Map.of("people", List.of(Map.of("email", email, "name", "Someone", "role", role)))))
                .ok()
                .at("/people/0");
    }

    private static Client.Reply register(String code, String email) {
        return SCHOOL.stranger.post(
                "/registrations",
                Json.write(Map.of("code", code, "email", email, "name", "Someone", "password", Client.PASSWORD)));
    }

    @Test
    void theSetUpLinkWorksOnce() {
        SCHOOL.stranger
                .post(
                        "/links/use",
                        Json.write(Map.of(
                                "token",
                                SCHOOL.site
                                        .classroom()
                                        .setupLink()
                                        .orElseThrow()
                                        .token(),
                                "email",
                                "second@example.org",
                                "name",
                                "Second",
                                "password",
                                Client.PASSWORD)))
                .assertProblem(404, "has been used");
        String id = SCHOOL.administrator
                .get("/sessions/current")
                .ok()
                .at("/user/id")
                .asText();
        SCHOOL.administrator
                .put("/accounts/" + id + "/rank", "{\"rank\": \"member\"}")
                .assertProblem(409, "only administrator");
        SCHOOL.administrator.delete("/accounts/" + id).assertProblem(409, "only administrator");
    }

    @Test
    void aResetLinkWorksOnceAndEndsEverySessionAndToken() {
        String course = SCHOOL.course();
        School.Person student = SCHOOL.enrol(course, "student");
        Client script = SCHOOL.stranger.in(student.client().post("/tokens", "{\"name\": \"laptop\"}"));
        script.get("/courses").ok();
        String link = SCHOOL.administrator
                .post(course + "/members/" + student.id() + "/link", "")
                .ok()
                .get("token")
                .asText();
        SCHOOL.useLink(link, "short").assertProblem(422, "password: needs at least 10");

        String request = Json.write(Map.of("token", link, "password", NEW_PASSWORD));
        assertThat(Stream.generate(() -> SCHOOL.stranger.posting("/links/use", request)).limit(3).toList().stream()
                        .map(reply -> reply.await().status()))
                .containsExactlyInAnyOrder(200, 404, 404);
        student.client().get("/courses").assertProblem(401, "ended");
        script.get("/courses").assertProblem(401, "ended");
        SCHOOL.stranger.signIn(student.email(), Client.PASSWORD).assertProblem(401, "wrong");
        SCHOOL.stranger.signIn(student.email(), NEW_PASSWORD).ok();
    }

    @Test
    void theCommandLineMakesALinkBesideTheRunningServer() {
        School.Person teacher = SCHOOL.enrol(SCHOOL.course(), "instructor");
        StringWriter out = new StringWriter();
        PrintWriter both = new PrintWriter(out, true);
        assertThat(Main.run(both, both, "reset-password", "nobody@example.org", SCHOOL.site.storageFlag()))
                .isEqualTo(1);
        assertThat(Main.run(both, both, "reset-password", teacher.email(), SCHOOL.site.storageFlag()))
                .isZero();
        assertThat(out.toString()).contains("there is no account “nobody@example.org”");
        SCHOOL.useLink(out.toString().strip().replaceAll("(?s).*#", ""), NEW_PASSWORD)
                .ok();
    }

    @Test
    void aChangeOfPasswordNeedsTheOldOneAndEndsTheOtherSessions() {
        School.Person student = SCHOOL.enrol(SCHOOL.course(), "student");
        Client elsewhere = SCHOOL.stranger.as(student.email());
        student.client()
                .put("/account/password", Json.write(Map.of("current", "a guess", "password", NEW_PASSWORD)))
                .assertProblem(422, "current: is not");
        student.client()
                .put("/account/password", Json.write(Map.of("current", Client.PASSWORD, "password", NEW_PASSWORD)))
                .ok();
        student.client().get("/courses").ok();
        elsewhere.get("/courses").assertProblem(401, "ended");
        SCHOOL.stranger.signIn(student.email(), NEW_PASSWORD).ok();
    }

    @Test
    void anInstructorCannotTakeOverAnAccountByEnrollingIt() {
        String own = SCHOOL.course();
        String theirs = SCHOOL.course();
        Client instructor = SCHOOL.enrol(own, "instructor").client();
        School.Person elsewhere = SCHOOL.enrol(theirs, "student");
        add(SCHOOL.administrator, theirs, "invited@example.org", "student");
        assertThat(add(instructor, own, elsewhere.email(), "student").has("link"))
                .isFalse();
        assertThat(add(instructor, own, "invited@example.org", "student").has("link"))
                .isFalse();
        SCHOOL.enrol(own, "instructor");
        assertThat(instructor.get(own + "/members").ok().findValuesAsText("id"))
                .hasSize(5)
                .allSatisfy(id -> instructor
                        .post(own + "/members/" + id + "/link", "")
                        .assertProblem(403, "only the administrator"));

        // A link that the instructor has kept must not open what the account gains later.
        String kept = add(instructor, own, "rising@example.org", "student")
                .at("/link/token")
                .asText();
        add(SCHOOL.administrator, theirs, "rising@example.org", "assistant");
        SCHOOL.useLink(kept, NEW_PASSWORD).assertProblem(404, "has been used");
    }

    @Test
    void aMistypedAddressIsCorrectedByWhoeverCouldMakeItsLink() {
        String course = SCHOOL.course();
        Client instructor = SCHOOL.enrol(course, "instructor").client();
        String misdirected = add(instructor, course, "wrnog@example.org", "student")
                .at("/link/token")
                .asText();
        String id = SCHOOL.administrator
                .get("/accounts?search=wrnog")
                .ok()
                .at("/accounts/0/id")
                .asText();
        String member = course + "/members/" + id;
        String right = "{\"email\": \"Right@example.org\", \"name\": \"Right Name\"}";

        instructor
                .put(member + "/identity", right.replace("Right@", "admin@"))
                .assertProblem(422, "has an account already");
        instructor.put(member + "/identity", right).ok();
        SCHOOL.useLink(misdirected, NEW_PASSWORD).assertProblem(404, "has been used");
        assertThat(instructor.get(course + "/audit").ok().at("/entries/0/text").asText())
                .isEqualTo("Corrected Someone (wrnog@example.org) to Right Name (right@example.org).");
        SCHOOL.accept(instructor.post(member + "/link", "").ok().get("token").asText());

        add(SCHOOL.administrator, SCHOOL.course(), "right@example.org", "student");
        instructor.put(member + "/identity", right).assertProblem(403, "only the administrator");
        SCHOOL.administrator
                .put("/accounts/" + id + "/identity", right.replace("Right Name", "Married Name"))
                .ok();
        assertThat(SCHOOL.stranger
                        .signIn("right@example.org", Client.PASSWORD)
                        .ok()
                        .at("/user/name")
                        .asText())
                .isEqualTo("Married Name");
    }

    @Test
    void aRosterWithANewAddressMakesNoSecondAccount() {
        String members = SCHOOL.course() + "/members";
        String roster =
                "{\"people\": [{\"email\": \"old@example.org\", \"name\": \"Someone\", \"studentNumber\": \"7\"}]}";
        SCHOOL.administrator.post(members, roster).ok();
        assertThat(SCHOOL.administrator
                        .post(members, roster.replace("old@", "new@"))
                        .ok()
                        .at("/people/0/problem")
                        .asText())
                .startsWith("They are in the course as old@example.org");
    }

    @Test
    void aCodeEnrolsStudentsUntilItIsWithdrawnAndClaimsNobodysAccount() {
        String course = SCHOOL.course();
        String code = SCHOOL.administrator
                .post(course + "/join-code", "")
                .ok()
                .get("joinCode")
                .asText();
        Client joined = SCHOOL.stranger.in(
                register(" " + code.toLowerCase(Locale.ROOT).replace('-', ' '), "Joined@Example.org"));
        assertThat(joined.get("/courses").ok().at("/courses/0/role").asText()).isEqualTo("student");
        assertThat(add(SCHOOL.administrator, SCHOOL.course(), "joined@example.org", "assistant")
                        .get("problem")
                        .asText())
                .contains("nobody has vouched");

        add(SCHOOL.administrator, course, "listed@example.org", "student");
        register(code, "listed@example.org").assertProblem(422, "has an account already");
        SCHOOL.stranger.signIn("listed@example.org", "").assertProblem(401, "wrong");
        SCHOOL.administrator
                .post("/enrolments", Json.write(Map.of("code", code)))
                .ok();
        assertThat(SCHOOL.administrator.get(course).ok().get("role").asText()).isEqualTo("instructor");

        SCHOOL.administrator.delete(course + "/join-code").ok();
        register(code, "late@example.org").assertProblem(422, "code: belongs to no course");
        register("-", "late@example.org").assertProblem(422, "code: belongs to no course");
    }

    @Test
    void aRosterIsPreviewedAndASecondExportOfTheSamePeopleMakesNoNewAccounts() {
        String course = SCHOOL.course();
        JsonNode preview = SCHOOL.administrator
                .post(course + "/roster", "Name;Email;Student number\n=1+1;one@example.org;007\nTwo;not an address;8\n")
                .ok();
        assertThat(preview.findValuesAsText("outcome")).containsExactly("new-account", "refused");
        assertThat(SCHOOL.administrator.get(course + "/members").ok().get("members"))
                .hasSize(1);

        String link = SCHOOL.administrator
                .post(course + "/members", preview.toString())
                .ok()
                .at("/people/0/link/token")
                .asText();
        JsonNode canvas = SCHOOL.administrator
                .post(
                        course + "/roster",
                        "Student,ID,SIS User ID,SIS Login ID,Section\n\"One, Student\",41,007,sone,A\n")
                .ok();
        assertThat(SCHOOL.administrator
                        .post(course + "/members", canvas.toString())
                        .ok()
                        .findValuesAsText("outcome"))
                .containsExactly("updated");
        assertThat(SCHOOL.accept(link).email()).isEqualTo("one@example.org");
        assertThat(SCHOOL.administrator
                        .get(course + "/gradebook/export?format=canvas")
                        .text())
                .contains("'=1+1,41,007,sone,A");
    }

    @Test
    void aCourseKeepsAnInstructor() {
        String course = SCHOOL.course();
        String own = course + "/members/"
                + SCHOOL.administrator
                        .get("/sessions/current")
                        .ok()
                        .at("/user/id")
                        .asText();
        List.of(
                        SCHOOL.administrator.put(own, "{\"role\": \"student\"}"),
                        SCHOOL.administrator.delete(own),
                        SCHOOL.administrator.delete(own + "/data"))
                .forEach(reply -> reply.assertProblem(409, "only instructor"));
        assertThat(add(SCHOOL.administrator, course, "admin@example.org", "student")
                        .get("outcome")
                        .asText())
                .isEqualTo("refused");
    }

    @Test
    void erasureLeavesNothingInAnyTableAndSparesOtherCourses() {
        String course = SCHOOL.course();
        String exercise = SCHOOL.publish(course, School.HEATER);
        Homework homework = SCHOOL.assign(course, exercise, "'attemptLimit': 2");
        School.Person student = SCHOOL.enrol(course, "student");
        homework.submit(student, "123456.789", 1).ok();
        student.client()
                .post(homework.task() + "/hints", "{\"part\": \"duty\", \"count\": 1}")
                .ok();
        student.client()
                .post("/exercises/" + exercise + "/practice", Homework.answers("987654.321", 1))
                .ok();
        student.client().post("/tokens", "{\"name\": \"laptop\"}").ok();
        SCHOOL.administrator
                .put(
                        homework.path() + "/extensions/" + student.id(),
                        "{\"extraAttempts\": 1, \"comment\": \"Was ill\"}")
                .ok();
        SCHOOL.administrator
                .put(homework.task() + "/overrides/" + student.id(), "{\"score\": 1, \"comment\": \"Oral exam\"}")
                .ok();
        RegradeApiTest.await(
                SCHOOL.administrator,
                "/regrades/"
                        + SCHOOL.administrator
                                .post(homework.task() + "/regrades", "{}")
                                .id(),
                state -> state.has("changes"));
        String data = course + "/members/" + student.id() + "/data";
        List<String> traces = List.of(student.id(), student.email(), "123456.789", "Was ill", "Oral exam");
        assertThat(student.client().get("/account/data").text())
                .contains(traces)
                .contains("987654.321", "laptop");
        assertThat(SCHOOL.administrator.get(data).text()).contains(traces).doesNotContain("987654.321");
        assertThat(SCHOOL.site.everyRow()).contains(traces);

        String second = SCHOOL.course();
        add(SCHOOL.administrator, second, student.email(), "student");
        SCHOOL.administrator.delete(data).ok();
        assertThat(SCHOOL.site.everyRow()).doesNotContain("123456.789", "987654.321", "Was ill", "Oral exam");
        assertThat(student.client().get("/courses").ok().get("courses")).hasSize(1);

        SCHOOL.administrator.delete(second + "/members/" + student.id()).ok();
        SCHOOL.administrator.delete("/accounts/" + student.id()).ok();
        assertThat(SCHOOL.site.everyRow()).doesNotContain(traces);
    }
}
