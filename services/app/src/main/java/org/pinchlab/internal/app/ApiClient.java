package org.pinchlab.internal.app;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.ext.web.client.HttpResponse;
import io.vertx.ext.web.client.WebClient;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.ext.web.codec.BodyCodec;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.BoundedBody;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.JsonFields;

/** Calls a server's API with a token, and waits for each reply within bounds of time and size. */
final class ApiClient implements AutoCloseable {
    static final int MOST_CONNECTIONS = 64;

    private static final int MAX_REPLY = 8 << 20;
    private static final int RETRIES = 3;
    private static final int CONNECT_MILLIS = 15_000;

    /** The server said no to one request. */
    static final class Refusal extends RuntimeException {
        final int status;

        Refusal(int status, String detail) {
            super(detail);
            this.status = status;
        }
    }

    /** No further request is worth trying. */
    static final class Failure extends RuntimeException {
        Failure(String message) {
            super(message);
        }
    }

    private final Vertx vertx;
    private final WebClient http;
    private final ServerAddress server;
    private final String token;
    private final Duration timeout;

    ApiClient(ServerAddress server, String token, Duration timeout) {
        this.vertx = Vertx.vertx(new VertxOptions()
                .setEventLoopPoolSize(1)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
        this.http = WebClient.create(
                vertx,
                new WebClientOptions()
                        .setFollowRedirects(false)
                        .setConnectTimeout(CONNECT_MILLIS)
                        .setUserAgent("pinchlab"),
                new PoolOptions().setHttp1MaxSize(MOST_CONNECTIONS));
        this.server = server;
        this.token = token;
        this.timeout = timeout;
    }

    private ApiClient(ApiClient other, String token) {
        this.vertx = other.vertx;
        this.http = other.http;
        this.server = other.server;
        this.token = token;
        this.timeout = other.timeout;
    }

    /** Another user's, on the same connections. It needs no closing of its own. */
    ApiClient as(String otherToken) {
        return new ApiClient(this, otherToken);
    }

    JsonNode get(String path) {
        return json(HttpMethod.GET, path, Buffer.buffer());
    }

    JsonNode post(String path, Map<String, Object> request) {
        return json(HttpMethod.POST, path, Buffer.buffer(Json.bytes(request)));
    }

    JsonNode json(HttpMethod method, String path, Buffer body) {
        byte[] reply = bytes(method, path, body);
        try {
            return JsonFields.parse(reply);
        } catch (InvalidInputException e) {
            throw failure("does not answer as Pinchlab does");
        }
    }

    byte[] bytes(HttpMethod method, String path, Buffer body) {
        return send(method, path, body, Stored.randomText(16), RETRIES);
    }

    private byte[] send(HttpMethod method, String path, Buffer body, String key, int retries) {
        BoundedBody reply = new BoundedBody(
                MAX_REPLY, () -> new IOException("the reply is larger than " + (MAX_REPLY >> 20) + " MiB"));
        HttpResponse<Void> response;
        try {
            response = http.requestAbs(method, server.url() + "/api/v1" + path)
                    .bearerTokenAuthentication(token)
                    .putHeader("Idempotency-Key", key)
                    // Numbers are sent with a decimal point.
                    .putHeader("Accept-Language", "en")
                    .as(BodyCodec.pipe(reply))
                    .sendBuffer(body.length() == 0 ? null : body)
                    .toCompletionStage()
                    .toCompletableFuture()
                    .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        } catch (CompletionException e) {
            throw failure(
                    e.getCause() instanceof TimeoutException
                            ? "did not answer in " + timeout.toSeconds() + " s"
                            : "gave no usable answer: " + (e.getCause() == null ? e : e.getCause()).getMessage());
        }
        int status = response.statusCode();
        if (status / 100 == 2) {
            return reply.buffer().getBytes();
        }
        String wait = String.valueOf(response.getHeader("Retry-After"));
        if ((status == 429 || status == 503) && retries > 0 && wait.matches("[0-5]?\\d")) {
            vertx.timer(1 + 1000L * Integer.parseInt(wait)).await();
            return send(method, path, body, key, retries - 1);
        }
        if (status / 100 == 3) {
            throw failure("redirects to " + response.getHeader("Location")
                    + ". The token is not sent on; if you trust that server, name it in --server");
        }
        if (status == 401) {
            throw failure(
                    "does not accept the token in " + RemoteCommand.TOKEN + ". Make a new one on your account's page");
        }
        if (!"application/problem+json".equals(response.getHeader("Content-Type"))) {
            throw failure("answers " + status + " " + response.statusMessage());
        }
        throw new Refusal(
                status,
                JsonFields.parse(reply.buffer().getBytes()).path("detail").asText());
    }

    private Failure failure(String cause) {
        return new Failure(server.url() + " " + cause);
    }

    @Override
    public void close() {
        vertx.close().await();
    }
}
