package org.pinchlab.internal.app;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.quantities.Json;

/** Kills the real jar, with no chance to clean up, while submissions pour in. */
class KillIT {
    private static final String SUBMIT = Client.WARM_UP + "/submissions";
    private static final int SENDERS = 5;
    private static final int ROUNDS = 3;

    private final Vertx vertx = Vertx.vertx();
    private final AtomicInteger sent = new AtomicInteger();
    private final Map<Integer, JsonNode> acknowledged = new ConcurrentHashMap<>();
    private Jar server;

    @TempDir
    Path data;

    @AfterEach
    void stop() throws InterruptedException {
        vertx.close().await();
        server.kill();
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
            assertThat(server.kill()).as("killed by signal 9").isEqualTo(128 + 9);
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

    @Test
    @Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aRegradeGoesOnWhereItWasKilled() throws Exception {
        int count = 600;
        Client student = start();
        Client instructor = student.as(DemoCourse.INSTRUCTOR);
        for (int number = 0; number < count; number += 20) {
            IntStream.range(number, number + 20)
                    .mapToObj(each -> submit(student, 1000 + each))
                    .toList()
                    .forEach(reply -> reply.await().ok());
        }
        String exercise = "/courses/demo/exercises/four-streams";
        String lenient = instructor
                .get(exercise)
                .ok()
                .get("source")
                .asText()
                .replace("answer: targets.hotUtility", "answer: targets.hotUtility\n    tolerance: 25%");
        instructor
                .post(exercise + "/versions", Json.write(Map.of("source", lenient)))
                .ok();
        String regrade = "/regrades/"
                + instructor.post(Client.WARM_UP + "/regrades", "{}").id();
        RegradeApiTest.await(
                instructor, regrade, state -> state.get("state").asText().equals("ready"));
        instructor.post(regrade + "/apply", "{\"comment\": \"Too tight.\"}").ok();
        RegradeApiTest.await(instructor, regrade, state -> state.get("done").asInt() > 0);
        server.kill();
        assertThat(count("grade WHERE score > 0")).isBetween(1, count - 1).isEqualTo(count("remark WHERE applied"));

        instructor = start().as(DemoCourse.INSTRUCTOR);
        RegradeApiTest.await(
                instructor, regrade, state -> state.get("state").asText().equals("applied"));
        assertThat(count("grade WHERE score > 0")).isEqualTo(count);
        assertThat(count("remark WHERE applied AND before_score = 0 AND after_score > 0"))
                .isEqualTo(count);
    }

    private int count(String rows) {
        return Jdbi.create("jdbc:sqlite:" + SqliteFile.in(data))
                .withHandle(handle -> Sql.number(handle, "SELECT COUNT(*) FROM " + rows));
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
        server = Jar.start(data);
        return Client.of(vertx, server.port()).as(DemoCourse.STUDENT);
    }
}
