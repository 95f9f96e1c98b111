package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.gateway.HttpSettings;
import org.pinchlab.internal.quantities.Json;

class SessionApiTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final String SUBMIT = Client.WARM_UP + "/submissions";
    private static final String ANSWER = Client.answer("cpH1", "150");

    @ParameterizedTest
    @CsvSource({
        "POST,/targeting",
        "POST,/rating",
        "POST,/sizing",
        "GET,/courses",
        "GET,/exercises/four-streams",
        "GET,/exercises/four-streams/solution",
        "POST,/exercises/four-streams/practice",
        "POST," + SUBMIT,
        "GET,/submissions/1",
        "GET,/assignments/warm-up/mistakes"
    })
    void aRouteNeedsASession(String method, String path) {
        for (Client client : List.of(SERVER.stranger, SERVER.stranger.with("Authorization", "Bearer guess"))) {
            client.send(HttpMethod.valueOf(method), "/api/v1" + path, "")
                    .await()
                    .assertProblem(401, "Sign in");
        }
    }

    @Test
    void readinessNeedsNoSession() {
        assertThat(SERVER.stranger
                        .send(HttpMethod.GET, "/health/ready", "")
                        .await()
                        .ok()
                        .get("status")
                        .asText())
                .isEqualTo("ready");
    }

    @Test
    void theCookieIsHiddenFromScriptsAndUselessToOtherSites() {
        Client.Reply session = SERVER.stranger.signIn(" Student@Example.org", Client.PASSWORD);
        String cookie = session.headers().get("Set-Cookie");
        assertThat(cookie).containsIgnoringCase("HttpOnly").contains("SameSite=Lax");
        Client browser = SERVER.stranger.with("Cookie", cookie.split(";", 2)[0]);

        assertThat(browser.get("/sessions/current").ok().has("token")).isFalse();
        browser.post(SUBMIT, ANSWER).assertProblem(403, "X-CSRF-Token");
        browser.with(
                        "X-CSRF-Token",
                        SERVER.student
                                .get("/sessions/current")
                                .ok()
                                .get("csrfToken")
                                .asText())
                .post(SUBMIT, ANSWER)
                .assertProblem(403, "X-CSRF-Token");
        browser.with("X-CSRF-Token", session.ok().get("csrfToken").asText())
                .post(SUBMIT, ANSWER)
                .ok();
        SERVER.stranger
                .with("Sec-Fetch-Site", "cross-site")
                .signIn(DemoCourse.STUDENT, Client.PASSWORD)
                .assertProblem(403, "Origin");
    }

    @Test
    void signingOutEndsTheToken() {
        Client client = SERVER.stranger.as(DemoCourse.STUDENT);
        client.send(HttpMethod.DELETE, "/api/v1/sessions/current", "").await().ok();
        client.get("/courses").assertProblem(401, "has ended");
    }

    @Test
    void guessesSentAtOnceAreLimitedAndLockNobodyElseOut() {
        String guess = Json.write(Map.of("email", "nobody@example.org", "password", "guess"));
        List<Client.Reply> replies =
                Stream.generate(() -> SERVER.stranger.posting("/sessions", guess)).limit(25).toList().stream()
                        .map(reply -> reply.await())
                        .toList();

        // One more guess is allowed every 30 seconds.
        assertThat(replies).filteredOn(reply -> reply.status() == 401).hasSizeBetween(10, 11);
        assertThat(replies).filteredOn(reply -> reply.status() != 401).allSatisfy(reply -> {
            reply.assertProblem(429, "Too many failed sign-ins");
            assertThat(reply.headers().get("Retry-After")).isNotBlank();
        });
        SERVER.stranger.signIn(DemoCourse.STUDENT, Client.PASSWORD).ok();
    }

    @Test
    void theDatabaseHoldsNeitherPasswordNorToken() throws IOException {
        String token = SERVER.stranger
                .signIn(DemoCourse.STUDENT, Client.PASSWORD)
                .ok()
                .get("token")
                .asText();
        StringBuilder stored = new StringBuilder(SERVER.site.everyRow());
        for (String name : Site.CLUSTERED ? List.<String>of() : List.of("pinchlab.db", "pinchlab.db-wal")) {
            stored.append(Files.readString(SERVER.data.resolve(name), java.nio.charset.StandardCharsets.ISO_8859_1));
        }
        assertThat(stored).contains("$argon2id$").doesNotContain(Client.PASSWORD, token);
    }

    @Test
    void withoutTheDemoItsAccountsAreGoneButTheirWorkIsKept() {
        String id = SERVER.student.post(SUBMIT, ANSWER).ok().get("id").asText();

        SERVER.restart(null);
        SERVER.stranger.signIn(DemoCourse.STUDENT, Client.PASSWORD).assertProblem(401, "wrong");
        SERVER.student.get("/submissions/" + id).assertProblem(401, "Sign in");

        SERVER.restart(Client.PASSWORD);
        SERVER.student.get("/submissions/" + id).ok();
    }

    @Test
    void aTakenPortIsNamedAndLeavesTheRunningServerAlone() {
        assertThatThrownBy(() -> Server.start(new NodeSettings(
                                NodeRole.ALL,
                                new HttpSettings("127.0.0.1", SERVER.port(), false, false),
                                SqliteFile.in(SERVER.data),
                                null,
                                null,
                                "another",
                                Duration.ZERO))
                        .close())
                .hasMessageContaining("cannot listen on 127.0.0.1 port " + SERVER.port());
        SERVER.stranger.signIn(DemoCourse.STUDENT, Client.PASSWORD).ok();
    }
}
