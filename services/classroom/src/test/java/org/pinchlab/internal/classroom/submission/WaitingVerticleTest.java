package org.pinchlab.internal.classroom.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.vertx.core.Vertx;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.NumberFormat;

/** A grader that fails on one answer, as no real one can be made to. */
class WaitingVerticleTest {
    private final Vertx vertx = Vertx.vertx();
    private final Bus bus = new Bus(vertx);

    @AfterEach
    void close() {
        vertx.close().await();
    }

    @Test
    @Timeout(120)
    void aGradersFailureVoidsNothingAndHoldsUpOnlyItsOwnTask(@TempDir Path folder) throws InterruptedException {
        try (Database database = Database.open(vertx, SqliteFile.in(folder))) {
            database.write(handle -> {
                        DemoCourse.install(
                                handle,
                                new DemoCourse.Makings(List.of(new DemoCourse.Source("e", "text")), List.of("E"), ""));
                        // More than a batch lies between the first and the last.
                        for (int time = 0; time < 40; time++) {
                            handle.execute(
                                    """
                                    INSERT INTO waiting SELECT ?, id, 'warm-up', 'e', 'student', ?, NULL, ?, '{"byPart":{}}', NULL, NULL
                                    FROM account WHERE email = ?""",
                                    "w" + time,
                                    Json.write(Answers.ofTexts(Map.of("p", "a" + time), NumberFormat.UNKNOWN)),
                                    time,
                                    time == 0 || time == 38 ? DemoCourse.STUDENT : DemoCourse.INSTRUCTOR);
                        }
                        return Done.YES;
                    })
                    .await();
            bus.answer(GradingVerticle.READY, ping -> ping).await();
            bus.answer(GradingVerticle.MARK, request -> {
                        if (request.answers().typed().get("p").asText().equals("a0")) {
                            throw new RefusedException(Refusal.Reason.FAILED, "A fault of the grader's.");
                        }
                        return new GradingVerticle.Marked(new Grade(0, Map.of()), "", Map.of());
                    })
                    .await();
            String marking =
                    vertx.deployVerticle(new WaitingVerticle(bus, database)).await();
            while (database.read(handle -> Waiting.count(handle, "id = 'w39'")).await() > 0) {
                Thread.sleep(50);
            }
            vertx.undeploy(marking).await();

            assertThat(database.read(handle -> Waiting.where(handle, "TRUE ORDER BY received_at"))
                            .await())
                    .extracting(Waiting::id, Waiting::refusal)
                    .containsExactly(tuple("w0", null), tuple("w38", null));
        }
    }
}
