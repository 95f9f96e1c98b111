package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pinchlab.internal.classroom.course.DemoCourse;

/** Kills the real jar, with no chance to clean up, while submissions pour in. */
class KillIT {
    private static final String SUBMIT = Client.WARM_UP + "/submissions";
    private static final int SENDERS = 5;
    private static final int ROUNDS = 3;

    private final Vertx vertx = Vertx.vertx();
    private final AtomicInteger sent = new AtomicInteger();
    private final Map<Integer, JsonNode> acknowledged = new ConcurrentHashMap<>();
    private Process server;

    @TempDir
    Path data;

    @AfterEach
    void stop() throws InterruptedException {
        vertx.close().await();
        server.destroyForcibly().waitFor();
    }

    @Test
    @Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyAcknowledgedSubmissionSurvivesAndARetryStoresOnce() throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            Client student = start();
            CountDownLatch enough = new CountDownLatch(150);
            List<Future<?>> senders = Stream.<Future<?>>generate(() -> keepSending(student, enough))
                    .limit(SENDERS)
                    .toList();
            assertThat(enough.await(60, TimeUnit.SECONDS)).isTrue();
            assertThat(server.destroyForcibly().waitFor())
                    .as("killed by signal 9")
                    .isEqualTo(128 + 9);
            Future.join(senders).otherwiseEmpty().await();
        }

        Client student = start();
        acknowledged
                .values()
                .forEach(reply -> assertThat(
                                student.get("/submissions/" + reply.get("id").asText())
                                        .ok())
                        .isEqualTo(reply));
        // Those cut off may or may not have been stored. Sent again, each must be there exactly once.
        assertThat(acknowledged.size()).isLessThan(sent.get());
        for (int number = 0; number < sent.get(); number++) {
            submit(student, number).await().ok();
        }
        assertThat(student.get(Client.WARM_UP)
                        .ok()
                        .at("/attemptsUsed/hotUtility")
                        .asInt())
                .isEqualTo(sent.get());
    }

    private Future<?> keepSending(Client student, CountDownLatch enough) {
        int number = sent.getAndIncrement();
        return submit(student, number).compose(reply -> {
            acknowledged.put(number, reply.ok());
            enough.countDown();
            return keepSending(student, enough);
        });
    }

    private static Future<Client.Reply> submit(Client student, int number) {
        return student.with("Idempotency-Key", "key " + number)
                .posting(SUBMIT, Client.answer("hotUtility", (7400 + number) + " kW"));
    }

    private Client start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-Djava.io.tmpdir=" + data,
                "-jar",
                "target/pinchlab.jar",
                "serve",
                "--demo",
                "--port",
                "0",
                "--data",
                data.toString());
        command.environment().put("PINCHLAB_DEMO_PASSWORD", Client.PASSWORD);
        server = command.redirectErrorStream(true).start();
        String line = server.inputReader(UTF_8).readLine();
        assertThat(line).matches("Pinchlab is ready at http://127.0.0.1:[0-9]+/");
        return Client.of(vertx, Integer.parseInt(line.replaceAll(".*:|/", ""))).as(DemoCourse.STUDENT);
    }
}
