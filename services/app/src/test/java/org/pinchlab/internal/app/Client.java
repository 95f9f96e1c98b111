package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.client.HttpRequest;
import io.vertx.ext.web.client.WebClient;
import io.vertx.ext.web.client.WebClientOptions;
import java.util.HashMap;
import java.util.Map;
import org.pinchlab.internal.quantities.Json;

/** A script that calls the API over real HTTP. */
record Client(WebClient http, Map<String, String> headers) {
    record Reply(int status, io.vertx.core.MultiMap headers, String text) {
        JsonNode json() {
            return Json.read(text, JsonNode.class);
        }

        JsonNode ok() {
            assertThat(status).as(text).isEqualTo(200);
            return json();
        }

        String id() {
            return ok().get("id").asText();
        }

        void assertProblem(int expectedStatus, String detail) {
            assertThat(status).as(text).isEqualTo(expectedStatus);
            assertThat(headers.get("Content-Type")).isEqualTo("application/problem+json");
            assertThat(json().get("status").asInt()).isEqualTo(expectedStatus);
            assertThat(json().get("detail").asText()).contains(detail);
        }
    }

    static final String PASSWORD = "pinch point";
    static final String WARM_UP = "/assignments/warm-up/exercises/four-streams";

    static Client of(Vertx vertx, int port) {
        return new Client(
                WebClient.create(
                        vertx,
                        new WebClientOptions()
                                .setFollowRedirects(false)
                                .setDefaultHost("127.0.0.1")
                                .setDefaultPort(port)),
                Map.of());
    }

    Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(http, more);
    }

    Reply signIn(String email, String password) {
        return post("/sessions", Json.write(Map.of("email", email, "password", password)));
    }

    Client as(String email) {
        return in(signIn(email, PASSWORD));
    }

    /** With the token that a reply holds. */
    Client in(Reply session) {
        return with("Authorization", "Bearer " + session.ok().get("token").asText());
    }

    Reply put(String path, String body) {
        return call(HttpMethod.PUT, "/api/v1" + path, body);
    }

    Reply delete(String path) {
        return call(HttpMethod.DELETE, "/api/v1" + path, "");
    }

    Reply get(String path) {
        return call(HttpMethod.GET, "/api/v1" + path, "");
    }

    Reply post(String path, String body) {
        return call(HttpMethod.POST, "/api/v1" + path, body);
    }

    /** Waits for the reply, and holds both it and the request to the {@link Contract}. */
    Reply call(HttpMethod method, String address, String body) {
        Reply reply = send(method, address, body).await();
        // On a cluster the tests only repeat the calls that have been checked.
        if (!Site.CLUSTERED) {
            Contract.check(method.name(), address, body, reply);
        }
        return reply;
    }

    Future<Reply> posting(String path, String body) {
        return send(HttpMethod.POST, "/api/v1" + path, body);
    }

    /** Nothing is checked, so it suits a load, or a request that is odd on purpose. */
    Future<Reply> send(HttpMethod method, String address, String body) {
        HttpRequest<Buffer> request = http.request(method, address).timeout(60_000);
        headers.forEach(request::putHeader);
        return request.sendBuffer(Buffer.buffer(body))
                .map(reply ->
                        new Reply(reply.statusCode(), reply.headers(), String.valueOf(reply.bodyAsString("UTF-8"))));
    }

    static String answer(String part, String text) {
        return Json.write(Map.of("answers", Map.of(part, text)));
    }
}
