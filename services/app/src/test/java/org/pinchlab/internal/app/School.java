package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.pinchlab.internal.quantities.Json;

/** A server with no demo, set up through its API, for the tests of one class. */
final class School implements BeforeAllCallback, AfterAllCallback {
    /** A member and their session. */
    record Person(String id, String email, Client client) {}

    /** Its key is the product of the two givens, which the page states. */
    static final String HEATER = """
            format: 1
            title: A heater
            text: A stream of {{cp}} is warmed by {{rise}}.
            givens:
              cp: {value: 4 kW/K, vary: {from: 11, to: 910, step: 1}}
              rise: {value: 50 K, vary: {from: 11, to: 49, step: 1}}
              hours: 2 h
            steps:
              duty: cp * rise
              energy: duty * hours
            parts:
              duty: {ask: What is the duty?, unit: kW, points: 3, hints: [Multiply., Do it now.]}
              energy: {ask: 'How much heat is that in {{hours}}?', unit: kWh}
            """;

    private final AtomicInteger people = new AtomicInteger();
    Vertx vertx;
    Server server;
    Site site;
    Client stranger;
    Client administrator;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        site = new Site();
        vertx = Vertx.vertx();
        site.start(null);
        server = site.gateway();
        stranger = Client.of(vertx, server.port());
        administrator = stranger.in(stranger.post(
                "/links/use",
                Json.write(Map.of(
                        "token",
                        site.classroom().setupLink().orElseThrow().token(),
                        "email",
                        "admin@example.org",
                        "name",
                        "Administrator",
                        "password",
                        Client.PASSWORD))));
    }

    /** The path of a new course, in Oslo's time, that the administrator teaches. */
    String course() {
        return "/courses/"
                + administrator
                        .post("/courses", "{\"title\": \"Heat\", \"timeZone\": \"Europe/Oslo\"}")
                        .id();
    }

    Person enrol(String course, String role) {
        String email = role + people.incrementAndGet() + "@example.org";
        return accept(administrator
                .post(
                        course + "/members",
                        Json.write(
                                Map.of("people", List.of(Map.of("email", email, "name", "A " + role, "role", role)))))
                .ok()
                .at("/people/0/link/token")
                .asText());
    }

    Person accept(String link) {
        Client.Reply session = useLink(link, Client.PASSWORD);
        return new Person(
                session.ok().at("/user/id").asText(),
                session.ok().at("/user/email").asText(),
                stranger.in(session));
    }

    Client.Reply useLink(String link, String password) {
        return stranger.post("/links/use", Json.write(Map.of("token", link, "password", password)));
    }

    /** The id of a new exercise that is open for practice. */
    String publish(String course, String source) {
        String id = administrator
                .post(course + "/exercises", Json.write(Map.of("source", source)))
                .id();
        correct(course, id, source);
        administrator
                .put(course + "/exercises/" + id + "/settings", "{\"practice\": true}")
                .ok();
        return id;
    }

    void correct(String course, String exercise, String source) {
        assertThat(administrator
                        .post(course + "/exercises/" + exercise + "/versions", Json.write(Map.of("source", source)))
                        .ok()
                        .at("/check/faults"))
                .isEmpty();
    }

    /** {@code settings} are further fields of the request, with single quotes for double ones. */
    Homework assign(String course, String exercise, String settings) {
        return new Homework(
                this,
                "/assignments/"
                        + administrator
                                .post(course + "/assignments", Homework.form(exercise, settings))
                                .id(),
                exercise);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        vertx.close().await();
        site.close();
    }
}
