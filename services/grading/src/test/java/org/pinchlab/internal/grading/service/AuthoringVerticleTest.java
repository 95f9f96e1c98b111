package org.pinchlab.internal.grading.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.bus.Batch;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Fixtures;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.author.ExerciseCheck;
import org.pinchlab.internal.grading.author.FileFault;
import org.pinchlab.internal.grading.author.Preview;
import org.pinchlab.internal.grading.service.AuthoringVerticle.AnswersRequest;
import org.pinchlab.internal.grading.service.AuthoringVerticle.PreviewRequest;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.rating.RatingVerticle;
import org.pinchlab.internal.targeting.CostCurve;
import org.pinchlab.internal.targeting.TargetingVerticle;

class AuthoringVerticleTest {
    private final Vertx vertx = Vertx.vertx();
    private final Bus bus = new Bus(vertx);
    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final List<Batch> sentToEngines = Collections.synchronizedList(new ArrayList<>());
    private final Promise<Void> engineAsked = Promise.promise();
    /** Until it completes, the rating engine hears nothing. */
    private volatile Future<Void> gate = Future.succeededFuture();

    @BeforeEach
    void deploy() {
        DeploymentOptions worker = new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER);
        List.of(
                        new TargetingVerticle(bus),
                        new RatingVerticle(bus),
                        new GradingVerticle(bus),
                        new AuthoringVerticle(bus, now::get))
                .forEach(verticle -> vertx.deployVerticle(verticle, worker).await());
        vertx.eventBus().addOutboundInterceptor(delivery -> {
            if (delivery.message().address().endsWith(".solve-all")) {
                sentToEngines.add((Batch) ((Bus.Envelope) delivery.body()).request());
            }
            if (delivery.message().address().startsWith("rating.")) {
                engineAsked.tryComplete();
                gate.onComplete(open -> delivery.next());
            } else {
                delivery.next();
            }
        });
    }

    @AfterEach
    void close() {
        vertx.close().await();
    }

    private Future<Checked> check(String source) {
        return bus.request(AuthoringVerticle.CHECK, ExerciseVersion.of(source));
    }

    private static void assertRefused(Future<?> reply, Refusal.Reason reason) {
        assertThatThrownBy(reply::await)
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refused -> assertThat(refused.refusal().reason()).isEqualTo(reason));
    }

    @Test
    void theBusFindsWhatTheCommandLineDoes() {
        String source = Fixtures.source("problem-table").replace("{hotUtility: 2900", "{hotUtility: 2800");
        Checked checked = check(source).await();
        assertThat(checked).isEqualTo(new ExerciseCheck(ExerciseFile.parse(source), Fixtures.ENGINES).run());
        assertThat(checked.variants()).isEqualTo(200);
        assertThat(checked.faults()).extracting(FileFault::field).containsExactly("tests[1].expect.hotUtility");
    }

    @Test
    void anUnreadableFileIsAFaultInTheReply() {
        assertThat(check("format: 1\ntitel: A").await().faults())
                .containsExactly(new FileFault(2, "titel", "is not a field here. Did you mean “title”?"));
    }

    @Test
    void whileChecksWaitMoreAreTurnedAwayButMarkingAndPreviewsGoOn() {
        Promise<Void> opening = Promise.promise();
        gate = opening.future();
        List<Future<Checked>> waiting = IntStream.range(0, AuthoringVerticle.MOST_CHECKS)
                .mapToObj(i -> check(Fixtures.source("counterflow-rating") + "# " + i))
                .toList();
        engineAsked.future().await();
        assertRefused(check("format: 1"), Refusal.Reason.TOO_MANY);

        ExerciseVersion other = ExerciseVersion.of(Fixtures.source("oil-cooler"));
        Answers answers = Answers.ofTexts(Map.of("duty", "240"), NumberFormat.UNKNOWN);
        assertThat(bus.request(
                                GradingVerticle.MARK,
                                new GradingVerticle.MarkRequest(new GradingVerticle.Variant(other, 0), answers, null))
                        .await()
                        .grade())
                .isEqualTo(bus.request(AuthoringVerticle.MARK, new AnswersRequest(other, 0, answers))
                        .await());

        // Once their senders would have stopped waiting, all four are given up with no more work.
        now.set(Instant.EPOCH.plus(AuthoringVerticle.CHECK.timeout()));
        opening.complete();
        waiting.forEach(reply -> assertRefused(reply, Refusal.Reason.UNAVAILABLE));
        assertThat(check("format: 1").await().faults()).hasSize(1);
        assertThat(sentToEngines).hasSize(1);
    }

    @Test
    void costlyCallsTravelAFewAtATime() {
        String source = Fixtures.source("cost-trade-off").replace("require:\n", "require:\n  - best.dtMin < 0 K\n");
        Preview preview = bus.request(
                        AuthoringVerticle.PREVIEW,
                        new PreviewRequest(ExerciseVersion.of(source), 5, NumberFormat.UNKNOWN))
                .await();
        assertThat(preview.faults()).extracting(FileFault::field).containsExactly("require");
        assertThat(sentToEngines.stream()
                        .map(batch -> batch.items().stream()
                                .filter(CostCurve.Range.class::isInstance)
                                .count()))
                .contains(4L)
                .allMatch(count -> count <= 4);
    }
}
