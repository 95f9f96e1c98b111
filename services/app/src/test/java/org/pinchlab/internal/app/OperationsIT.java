package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.ext.web.client.WebClient;
import io.vertx.ext.web.client.WebClientOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.testbed.Node;
import org.pinchlab.internal.testbed.Ports;

/** What an operator sees of the real jar: its log, its metrics, how it sheds load and how it stops. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OperationsIT {
    private static final String SUBMIT = Client.WARM_UP + "/submissions";
    private static final Vertx VERTX = Vertx.vertx();
    private static final int PORT = Ports.free();

    private static Node node;
    private static Jdbi database;
    private static Client stranger;
    private static Client student;

    @BeforeAll
    static void start(@TempDir Path data) {
        node = new Node(
                "server",
                data,
                Stream.concat(
                                Stream.of("env", "LC_ALL=C"),
                                FaultTable.serve(List.of(
                                                "--data=" + data,
                                                "--port=" + PORT,
                                                "--log-requests",
                                                "--behind-proxy",
                                                "--drain-seconds=1"))
                                        .stream())
                        .toList(),
                Client.PASSWORD);
        node.start().await("ready");
        database = Jdbi.create("jdbc:sqlite:" + SqliteFile.in(data));
        stranger = new Client(
                WebClient.create(
                        VERTX,
                        new WebClientOptions().setDefaultHost("127.0.0.1").setDefaultPort(PORT),
                        new PoolOptions().setHttp1MaxSize(1100)),
                Map.of());
        student = stranger.as(DemoCourse.STUDENT);
    }

    @AfterAll
    static void stop() {
        VERTX.close().await();
        node.kill();
    }

    private static String log() {
        try {
            return Files.readString(node.file(".log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int stored() {
        return database.withHandle(handle -> Sql.number(handle, "SELECT COUNT(*) FROM submission"));
    }

    @Test
    @Order(0)
    void passwordsAreHashedAtFullCost() {
        assertThat(Place.texts(database, "SELECT password_hash FROM account"))
                .hasSize(2)
                .allSatisfy(hash -> assertThat(hash).startsWith("$argon2id$v=19$m=19456,t=2,p=1$"));
    }

    @Test
    @Order(0)
    void onlyItsOwnerCanReadTheDatabase() throws IOException {
        for (String file : List.of("pinchlab.db", "pinchlab.db-wal", "pinchlab.db-shm")) {
            assertThat(Files.getPosixFilePermissions(node.file(".log").resolveSibling(file)))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    @Order(1)
    void aRequestIsLoggedUnderItsIdAndCountedWithNoSecret() {
        Client.Reply reply = student.with("X-Request-Id", "from-the-proxy")
                .post(SUBMIT + "?q=a-query", Client.answer("hotUtility", "my answer"));
        assertThat(reply.headers().get("X-Request-Id")).isEqualTo("from-the-proxy");
        String made = stranger.with("X-Request-Id", "no id status=200")
                .get("/courses")
                .headers()
                .get("X-Request-Id");
        assertThat(made).matches("[0-9a-f]{16}");

        Await.until("the log", () -> log().contains(made));
        assertThat(log())
                .containsPattern(
                        "request=from-the-proxy POST /api/v1" + SUBMIT + " status=200 ms=[0-9]+ account=[0-9a-f]{32}")
                .doesNotContain(
                        Client.PASSWORD,
                        student.headers().get("Authorization").substring("Bearer ".length()),
                        "my answer",
                        "a-query");
        assertThat(
                        node.metric(
                                "pinchlab_http_requests_seconds_count{route=\"POST /api/v1/assignments/:assignment/exercises/:exercise/submissions\",status=\"200\"}"))
                .isEqualTo(1);
        assertThat(node.metric("pinchlab_database_up")).isEqualTo(1);
        assertThat(stranger.send(HttpMethod.GET, "/metrics", "").await().status())
                .isEqualTo(404);
    }

    /** A service manager or a container often sets no locale. */
    @Test
    @Order(1)
    void scriptsAreUtf8WhateverTheLocale() {
        Matcher script = Pattern.compile("/assets/[^\"]+\\.js")
                .matcher(stranger.send(HttpMethod.GET, "/", "").await().text());
        assertThat(script.find()).isTrue();
        assertThat(stranger.send(HttpMethod.GET, script.group(), "")
                        .await()
                        .headers()
                        .get("Content-Type"))
                .endsWithIgnoringCase("charset=UTF-8");
    }

    @Test
    @Order(2)
    void behindAProxyEachAddressHasItsOwnLimit() {
        for (int i = 0; i < 10; i++) {
            stranger.with("X-Forwarded-For", "192.0.2." + i + ", 198.51.100.1")
                    .signIn(DemoCourse.STUDENT, "guess")
                    .assertProblem(401, "wrong");
        }
        stranger.with("X-Forwarded-For", "198.51.100.1")
                .signIn(DemoCourse.STUDENT, Client.PASSWORD)
                .assertProblem(429, "Too many");
        stranger.with("X-Forwarded-For", "198.51.100.2")
                .signIn(DemoCourse.STUDENT, Client.PASSWORD)
                .ok();
    }

    /** Holding the database's lock keeps every submission in hand, so whatever is answered before the release did not wait. */
    @Test
    @Order(3)
    void whatIsBeyondItsCapacityIsTurnedAwayAtOnce() {
        int before = stored();
        List<Future<Client.Reply>> replies;
        try (Handle lock = database.open()) {
            lock.execute("BEGIN IMMEDIATE");
            replies = IntStream.range(0, 1050)
                    .mapToObj(i -> student.posting(SUBMIT, Client.answer("hotUtility", "7500 kW")))
                    .toList();
            Await.until("a refusal", () -> replies.stream().anyMatch(Future::isComplete));
            lock.execute("ROLLBACK");
        }
        Map<Boolean, List<Client.Reply>> byTaken = replies.stream()
                .map(reply -> reply.await())
                .collect(Collectors.partitioningBy(reply -> reply.status() < 300));
        assertThat(byTaken.get(false))
                .anyMatch(reply -> reply.text().contains("busy"))
                .allSatisfy(reply -> {
                    reply.assertProblem(503, "Try again");
                    assertThat(reply.headers().get("Retry-After")).matches("[1-9]");
                });
        Await.until("the rest", () -> stored() >= before + byTaken.get(true).size());
        assertThat(stored()).isEqualTo(before + byTaken.get(true).size());
        student.post(SUBMIT, Client.answer("hotUtility", "7500 kW")).ok();
    }

    @Test
    @Order(4)
    void largeBodiesShareALimitThatStalledOnesCannotHold() throws IOException {
        List<Socket> slow = new ArrayList<>();
        String large = Client.answer("hotUtility", "1") + " ".repeat(1 << 20);
        try {
            for (int i = 0; i < 20; i++) {
                slow.add(begin(1 << 20));
            }
            student.post(SUBMIT, Client.answer("hotUtility", "7500 kW")).ok();
            Await.until(
                    "a stalled one to give way",
                    () -> student.post(SUBMIT, large).status() == 200);
            assertThat(new String(slow.get(0).getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 503")
                    .contains("Retry-After");
        } finally {
            for (Socket socket : slow) {
                socket.close();
            }
        }
    }

    @Test
    @Order(5)
    void aStopFailsTheProbeAndFinishesWhatIsInHand() throws IOException {
        String body = Client.answer("hotUtility", "7500 kW");
        int before = stored();
        try (Socket inHand = begin(body.length())) {
            student.get("/courses").ok();
            node.process().destroy();
            Await.until("the probe to fail", () -> node.get("/health/serving").isEmpty());
            Await.until("the port to close", () -> Ports.isFree(PORT));
            inHand.getOutputStream().write(body.getBytes(UTF_8));
            assertThat(new String(inHand.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 200")
                    .contains("correct");
        }
        assertThat(node.process().onExit().join().exitValue()).isEqualTo(128 + 15);
        assertThat(stored()).isEqualTo(before + 1);
    }

    /** A submission of which only the head has been sent. */
    private static Socket begin(int length) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), PORT);
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write("POST /api/v1%s HTTP/1.1\r\nHost: localhost\r\nAuthorization: %s\r\nContent-Length: %d\r\n\r\n"
                        .formatted(SUBMIT, student.headers().get("Authorization"), length)
                        .getBytes(UTF_8));
        return socket;
    }
}
