package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.testbed.BusCertificate;
import org.pinchlab.internal.testbed.ClusterPlan;
import org.pinchlab.internal.testbed.Ports;
import org.pinchlab.internal.testbed.Postgres;

/** Two gateways on one database, one of which has no grader of its own. A third member has a certificate from another authority. */
class TwoGatewaysTest {
    private static final Vertx VERTX = Vertx.vertx();
    private static final List<Server> SERVERS = new ArrayList<>();

    private static ClusterPlan plan;
    private static BusCertificate foreign;
    private static Client first;
    private static Client second;
    private static int impostorsMonitor;

    @BeforeAll
    static void start(@TempDir Path folder) {
        plan = new ClusterPlan(Site.certificate(), 3);
        foreign = BusCertificate.make(folder);
        impostorsMonitor = Ports.free();
        String database = "--database=" + Postgres.shared().newDatabase();
        List<String> impostor = new ArrayList<>(plan.flags(2));
        impostor.removeAll(Site.certificate().flags());
        impostor.addAll(foreign.flags());
        SERVERS.addAll(Site.together(List.of(
                () -> Site.serve(Client.PASSWORD, plan.flags(0), database),
                () -> Site.serve(Client.PASSWORD, plan.flags(1), database, "--roles=gateway,classroom"),
                () -> Site.serve(
                        null, impostor, "--roles=gateway,grading,engines", "--monitor-port=" + impostorsMonitor))));
        first = Client.of(VERTX, SERVERS.get(0).port());
        second = Client.of(VERTX, SERVERS.get(1).port());
        Await.until(
                "a ready cluster",
                () -> second.send(HttpMethod.GET, "/health/ready", "").await().status() == 200);
    }

    @AfterAll
    static void stop() {
        VERTX.close().await();
        Site.close(SERVERS);
    }

    @Test
    void oneSessionWorksOnBothAndEndsOnBoth() {
        Client.Reply session = first.signIn(DemoCourse.STUDENT, Client.PASSWORD);
        List<Client> both = List.of(first.in(session), second.in(session));
        List<Future<Client.Reply>> replies = IntStream.range(0, 10)
                .mapToObj(i -> both.get(i % 2)
                        .with("Idempotency-Key", "one")
                        .posting(Client.WARM_UP + "/submissions", Client.answer("hotUtility", "3500 kW")))
                .toList();
        assertThat(replies.stream().map(reply -> reply.await().id()).distinct()).hasSize(1);

        both.get(1).delete("/sessions/current").ok();
        both.get(0).get("/courses").assertProblem(401, "Sign in");
    }

    @Test
    void failedSignInsCountOnBoth() {
        for (int i = 0; i < 10; i++) {
            first.signIn("nobody@example.org", "guess").assertProblem(401, "wrong");
        }
        AtomicInteger further = new AtomicInteger();
        Await.until(
                "the limit",
                () -> further.incrementAndGet() > 5
                        || second.signIn("nobody@example.org", "guess").status() == 429);
        assertThat(further.get()).isLessThanOrEqualTo(5);
    }

    @Test
    void aMemberWithAForeignCertificateGetsNoWorkAndNoAnswers() {
        Supplier<String> metrics = () -> Client.of(VERTX, impostorsMonitor)
                .send(HttpMethod.GET, "/metrics", "")
                .await()
                .text();
        Await.until("it to join", () -> metrics.get().contains("pinchlab_cluster_members 3"));
        Client student = second.as(DemoCourse.STUDENT);
        for (int variant = 0; variant < 20; variant++) {
            student.get("/exercises/four-streams?variant=" + variant).ok();
        }
        assertThat(metrics.get()).doesNotContain("grading.present");
        Client.of(VERTX, SERVERS.get(2).port())
                .signIn(DemoCourse.STUDENT, Client.PASSWORD)
                .assertProblem(503, "did not answer");
    }

    @Test
    void theBusAnswersOnlyAClientThatShowsACertificateOfItsAuthority() {
        assertThat(answersPing(Site.certificate())).isTrue();
        assertThat(answersPing(foreign)).isFalse();
        assertThat(answersPing(null)).isFalse();
    }

    /** The frame is Vert.x's own ping, which a bus answers with one byte. */
    private static boolean answersPing(BusCertificate shown) {
        NetClientOptions options = new NetClientOptions()
                .setSsl(true)
                .setHostnameVerificationAlgorithm("")
                .setTrustOptions(new PemTrustOptions()
                        .addCertPath(Site.certificate().certificate().toString()));
        if (shown != null) {
            options.setKeyCertOptions(new PemKeyCertOptions()
                    .setCertPath(shown.certificate().toString())
                    .setKeyPath(shown.key().toString()));
        }
        Buffer ping = Buffer.buffer().appendByte((byte) 2).appendByte((byte) 1).appendByte((byte) 0);
        ping.appendInt(0).appendInt(0).appendInt(0).appendInt(4);
        Promise<Boolean> answered = Promise.promise();
        NetClient client = VERTX.createNetClient(options);
        client.connect(plan.members().get(0).busPort(), "127.0.0.1")
                .onComplete(
                        socket -> socket.handler(pong -> answered.tryComplete(true))
                                .exceptionHandler(refused -> answered.tryComplete(false))
                                .closeHandler(closed -> answered.tryComplete(false))
                                .write(Buffer.buffer().appendInt(ping.length()).appendBuffer(ping)),
                        refused -> answered.tryComplete(false));
        return answered.future()
                .timeout(1, TimeUnit.MINUTES)
                .eventually(() -> client.close())
                .await();
    }
}
