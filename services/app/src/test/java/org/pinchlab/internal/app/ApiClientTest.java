package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the token may go, and servers that answer as Pinchlab never does. */
class ApiClientTest {
    private static final Vertx VERTX = Vertx.vertx();
    private static final Map<String, String> TOKEN = Map.of("PINCHLAB_TOKEN", "secret");

    @TempDir
    Path folder;

    @AfterAll
    static void close() {
        VERTX.close().await();
    }

    private static String serve(Handler<HttpServerRequest> handler) {
        return "http://127.0.0.1:"
                + VERTX.createHttpServer()
                        .requestHandler(handler)
                        .listen(0, "127.0.0.1")
                        .await()
                        .actualPort();
    }

    private String failedPull(Handler<HttpServerRequest> server) {
        return Terminal.run(1, TOKEN, "pull", folder.resolve("course"), "--server", serve(server));
    }

    @ParameterizedTest
    @CsvSource({
        "HTTPS://Pinchlab.invalid:443/heat/, https://pinchlab.invalid/heat",
        "http://localhost:8080/api/v1, http://localhost:8080",
        "http://[::1]:8080, http://[::1]:8080"
    })
    void readsAnAddress(String typed, String url) {
        assertThat(ServerAddress.of(typed, false).url()).isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource({
        "http://pinchlab.invalid, --allow-http",
        "http://127.0.0.1.invalid, --allow-http",
        "http://localhost@pinchlab.invalid, address alone",
        "pinchlab.invalid, address alone"
    })
    void refusesAnAddressThatWouldExposeTheToken(String typed, String cause) {
        assertThatThrownBy(() -> ServerAddress.of(typed, false)).hasMessageContaining(cause);
    }

    @Test
    void plainHttpCanBeAllowed() {
        assertThat(ServerAddress.of("http://pinchlab.invalid", true).url()).isEqualTo("http://pinchlab.invalid");
    }

    @Test
    void thereIsNoDefaultServerOrToken() {
        assertThat(Terminal.run(1, TOKEN, "pull", folder)).contains("--server");
        assertThat(Terminal.run(
                        1,
                        Map.of(),
                        "pull",
                        folder,
                        "--server",
                        serve(request -> request.response().end())))
                .contains("PINCHLAB_TOKEN");
    }

    @Test
    void aRedirectIsNotFollowed() {
        List<String> paths = new CopyOnWriteArrayList<>();
        assertThat(failedPull(request -> {
                    paths.add(request.path());
                    request.response()
                            .setStatusCode(307)
                            .putHeader("Location", "/moved")
                            .end();
                }))
                .contains("redirects to /moved")
                .doesNotContain("secret");
        assertThat(paths).containsExactly("/api/v1/courses");
    }

    @Test
    void aBusyServerIsAskedThreeTimesMore() {
        List<String> paths = new CopyOnWriteArrayList<>();
        assertThat(failedPull(request -> {
                    paths.add(request.path());
                    request.response()
                            .setStatusCode(503)
                            .putHeader("Retry-After", "0")
                            .end();
                }))
                .contains("503");
        assertThat(paths).hasSize(4);
    }

    @Test
    void aReplyIsBoundedAndMustBeJson() {
        assertThat(failedPull(request -> request.response().end(Buffer.buffer(new byte[9 << 20]))))
                .contains("larger than 8 MiB");
        assertThat(failedPull(request -> request.response().end("<html>")))
                .contains("does not answer as Pinchlab does");
        assertThat(failedPull(request -> request.response().setStatusCode(502).end("<html>")))
                .contains("502 Bad Gateway");
        assertThat(Terminal.run(
                        1,
                        TOKEN,
                        "pull",
                        folder,
                        "--timeout",
                        1,
                        "--server",
                        serve(request -> request.response().setChunked(true).write("{"))))
                .contains("did not answer in 1 s");
    }

    @Test
    void aNameFromTheServerCannotLeaveTheFolderOrSteerTheTerminal() {
        String everything = """
                {"courses": [{"id": "c", "role": "instructor"}], "source": "![](figures/../../figure.png)",
                 "exercises": [{"id": "1", "name": "../out\\u001b[2J", "version": 1}, {"id": "2", "name": "in", "version": 1}]}""";
        assertThat(failedPull(request -> request.response().end(everything)))
                .contains("can have no file", "has no figure")
                .doesNotContain("\u001b");
        assertThat(folder.toFile().list()).containsExactly("course");
        assertThat(folder.resolve("course").toFile().list()).containsExactlyInAnyOrder("in.yaml", SyncState.FILE);
    }
}
