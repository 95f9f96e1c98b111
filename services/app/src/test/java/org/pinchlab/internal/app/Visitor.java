package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.testbed.platform.Form;
import org.pinchlab.internal.testbed.platform.MockPlatform;

/** As much of a browser as a launch needs: it keeps Pinchlab's cookies and posts forms. */
final class Visitor {
    private final Client http;
    private final Map<String, String> cookies = new LinkedHashMap<>();

    Visitor(Client stranger) {
        this.http = stranger;
    }

    /** Where it is sent after the platform's authorization endpoint. */
    Form login(MockPlatform platform, Form initiation) {
        return platform.authorize(location(open(location(post(initiation)))));
    }

    /** The address that the launch leads to. */
    String launch(MockPlatform platform, Form initiation) {
        return location(post(login(platform, initiation)));
    }

    Client.Reply post(Form form) {
        return send(
                HttpMethod.POST,
                URI.create(form.action()).getRawPath(),
                form.body(),
                Map.of("Content-Type", "application/x-www-form-urlencoded"));
    }

    Client.Reply open(String address) {
        return send(HttpMethod.GET, address.replaceFirst("^http://[^/]+", ""), "", Map.of());
    }

    /** Makes a choice on a launch's page. */
    Client.Reply choose(String page, String step, Map<String, ?> choice) {
        return send(
                HttpMethod.POST,
                "/api/v1" + page + "/" + step,
                Json.write(choice),
                Map.of(
                        "X-CSRF-Token",
                        open("/api/v1/sessions/current")
                                .json()
                                .path("csrfToken")
                                .asText()));
    }

    JsonNode step(String page) {
        return open("/api/v1" + page).ok();
    }

    /** Whoever its cookie signs in. */
    School.Person person() {
        JsonNode user = open("/api/v1/sessions/current").ok().get("user");
        return new School.Person(
                user.get("id").asText(),
                user.get("email").asText(),
                http.with("Authorization", "Bearer " + cookies.get("__Host-pinchlab_launched")));
    }

    static String location(Client.Reply reply) {
        assertThat(reply.status()).as(reply.text()).isEqualTo(303);
        return reply.headers().get("Location");
    }

    static void assertPage(Client.Reply reply, int status, String words) {
        assertThat(reply.text()).contains(words);
        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.headers().get("Content-Type")).startsWith("text/html");
    }

    private Client.Reply send(HttpMethod method, String address, String body, Map<String, String> headers) {
        Map<String, String> all = new HashMap<>(http.headers());
        all.putAll(headers);
        all.put("Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        Client.Reply reply = new Client(http.http(), all).call(method, address, body);
        for (String cookie : reply.headers().getAll("Set-Cookie")) {
            String[] pair = cookie.split(";", 2)[0].split("=", 2);
            cookies.compute(pair[0], (name, last) -> pair[1].isEmpty() ? null : pair[1]);
        }
        return reply;
    }
}
