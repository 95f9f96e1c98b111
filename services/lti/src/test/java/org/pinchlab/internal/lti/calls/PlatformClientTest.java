package org.pinchlab.internal.lti.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.net.PfxOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Servers on loopback that misbehave. A limit here only ends a call that would otherwise never end. */
class PlatformClientTest {
    private static final String PASSWORD = "for tests";

    @TempDir
    static Path folder;

    private static String keyStore;

    private final Vertx vertx = Vertx.vertx();
    private final CompletableFuture<Boolean> hungUp = new CompletableFuture<>();

    @BeforeAll
    static void trustACertificateForLocalhost() throws IOException, InterruptedException {
        keyStore = folder.resolve("localhost.p12").toString();
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=localhost",
                                "-ext",
                                "san=dns:localhost",
                                "-keystore",
                                keyStore,
                                "-storepass",
                                PASSWORD)
                        .start()
                        .waitFor())
                .isZero();
        System.setProperty("javax.net.ssl.trustStore", keyStore);
        System.setProperty("javax.net.ssl.trustStorePassword", PASSWORD);
    }

    @AfterEach
    void close() {
        vertx.close().await();
    }

    private String serve(Handler<HttpServerResponse> reply) {
        return "http://127.0.0.1:" + listen(new HttpServerOptions(), reply);
    }

    private int listen(HttpServerOptions options, Handler<HttpServerResponse> reply) {
        return vertx.createHttpServer(options)
                .connectionHandler(connection -> connection.closeHandler(closed -> hungUp.complete(true)))
                .requestHandler(request -> reply.handle(
                        request.response().setChunked(true).putHeader("Link", request.authority() + request.uri())))
                .listen(0, "127.0.0.1")
                .await()
                .actualPort();
    }

    private PlatformClient.Reply get(String origin, String path, int seconds) {
        return new PlatformClient(vertx, Duration.ofSeconds(seconds))
                .send(List.of(origin), Request.get(origin + path, Request.JSON))
                .await();
    }

    private void assertGivesUpAndHangsUp(String origin, int seconds, String cause) {
        assertThatThrownBy(() -> get(origin, "/", seconds))
                .hasMessageContaining(cause)
                .matches(failure -> ((CallFailure) failure).isPassing());
        assertThat(hungUp).succeedsWithin(Duration.ofSeconds(30));
    }

    @Test
    void aCertificateMustBeForTheNameThatWasCalled() {
        int port = listen(
                new HttpServerOptions()
                        .setSsl(true)
                        .setKeyCertOptions(new PfxOptions().setPath(keyStore).setPassword(PASSWORD)),
                response -> response.end("{}"));
        assertThat(get("https://localhost:" + port, "/a%2Fb?c=d%26e&f", 30).links())
                .containsExactly("localhost:" + port + "/a%2Fb?c=d%26e&f");
        assertThatThrownBy(() -> get("https://127.0.0.1:" + port, "/", 30))
                .hasMessageContaining("no certificate that this server trusts");
    }

    @Test
    void silenceEndsAtTheLimit() {
        assertGivesUpAndHangsUp(serve(response -> {}), 1, "did not answer within");
    }

    @Test
    void aTrickleEndsAtTheLimit() {
        assertGivesUpAndHangsUp(
                serve(response -> vertx.setPeriodic(50, timer -> response.write("."))), 1, "did not answer within");
    }

    @Test
    void aFloodEndsAtTheLimit() {
        assertGivesUpAndHangsUp(
                serve(response -> vertx.setPeriodic(5, timer -> response.write(".".repeat(50_000)))),
                60,
                "longer than the limit of 256 KiB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            429 | 30                            | Slow down           | true  | 30
            503 | 99999999999                   | <html>              | true  | 3600
            503 | Wed, 21 Oct 2015 07:28:00 GMT | <html>              | true  | 0
            503 | Thu, 01 Jan 2099 00:00:00 GMT | <html>              | true  | 3600
            500 | soon                          | <html>              | true  | 0
            500 | 0                             | {}                  | true  | 0
            403 | 0                             | Rate Limit Exceeded | true  | 0
            403 | 0                             | Forbidden           | false | 0
            404 | 0                             | {}                  | false | 0
            """)
    void aRefusalSaysWhetherAndWhenToTryAgain(
            int status, String retryAfter, String body, boolean passing, long seconds) {
        String origin = serve(response -> response.setStatusCode(status)
                .putHeader("Retry-After", retryAfter)
                .end(body));
        assertThatThrownBy(() -> get(origin, "/", 30))
                .hasMessageNotContaining("<")
                .isInstanceOfSatisfying(CallFailure.class, failure -> {
                    assertThat(failure.isPassing()).isEqualTo(passing);
                    assertThat(failure.body()).isEqualTo(body);
                    assertThat(failure.retryAfter()).hasSeconds(seconds);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | Incorrect score received{"userId":"5"} | []                   | status 400: “Incorrect score received”
            404 | Line item does not exist               | ''                   | status 404: “Line item does not exist”
            422 | Unprocessable                          | {"message": "Draft"} | status 422: “Draft”
            500 | Internal Server Error                  | []                   | status 500: “Internal Server Error”
            """)
    void aRefusalNamesItsCause(int status, String statusLine, String body, String cause) {
        String origin = serve(response ->
                response.setStatusCode(status).setStatusMessage(statusLine).end(body));
        assertThatThrownBy(() -> get(origin, "/", 30)).hasMessageEndingWith(cause);
    }
}
