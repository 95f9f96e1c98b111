package org.pinchlab.internal.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Calculation;

class BusTest {
    record Note(String text, Refusal.Reason reason) {}

    private static final Note NOTE = new Note("ΔT \ud83d \u0000\n", Refusal.Reason.NOT_FOUND);
    private static final Address<Note, Note> RETRIED =
            Address.idempotent("retried", Note.class, Note.class, Duration.ofMillis(300));
    private static final Address<Note, Note> ONCE =
            Address.once("once", Note.class, Note.class, Duration.ofMillis(300));

    private final Vertx vertx = Vertx.vertx();
    private final Bus bus = new Bus(vertx);

    @AfterEach
    void close() {
        vertx.close().await();
    }

    @Test
    void aRecordIsNotCopiedWithinOneJvm() {
        bus.answer(RETRIED, note -> note).await();
        assertThat(bus.request(RETRIED, NOTE).await()).isSameAs(NOTE);
    }

    @Test
    void aLostIdempotentRequestIsSentAgain() {
        AtomicInteger calls = new AtomicInteger();
        bus.serve(
                        RETRIED,
                        note -> calls.incrementAndGet() == 1
                                ? Promise.<Note>promise().future()
                                : Future.succeededFuture(note))
                .await();
        assertThat(bus.request(RETRIED, NOTE).await()).isEqualTo(NOTE);
        assertThat(calls.get()).isGreaterThan(1);
    }

    @Test
    void anyOtherLostRequestIsReportedAndNotRepeated() {
        AtomicInteger calls = new AtomicInteger();
        bus.serve(ONCE, note -> {
                    calls.incrementAndGet();
                    return Promise.<Note>promise().future();
                })
                .await();
        assertThatThrownBy(() -> bus.request(ONCE, NOTE).await())
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("did not answer");
        assertThat(calls.get()).isLessThan(2);
    }

    @Test
    void badInputKeepsItsFieldAndCause() {
        bus.answer(RETRIED, note -> {
                    throw new InvalidInputException("cp", "must be positive");
                })
                .await();
        assertThatThrownBy(() -> bus.request(RETRIED, NOTE).await())
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("cp: must be positive");
    }

    @Test
    void aRequestsIdFollowsItToTheService() {
        bus.answer(RETRIED, note -> new Note(RequestId.current(), note.reason()))
                .await();
        bus.serve(ONCE, note -> {
                    RequestId.set("r1");
                    return vertx.timer(1).compose(waited -> bus.request(RETRIED, note));
                })
                .await();
        assertThat(bus.request(ONCE, NOTE).await().text()).isEqualTo("r1");
        assertThat(bus.request(RETRIED, NOTE).await().text()).isNull();
    }

    @Test
    void workThatNobodyWaitsForIsDropped() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        List<String> worked = new CopyOnWriteArrayList<>();
        vertx.deployVerticle(
                        context -> bus.answer(ONCE, note -> {
                            released.join();
                            worked.add(note.text());
                            return note;
                        }),
                        new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER))
                .await();
        Future.join(bus.request(ONCE, NOTE), bus.request(ONCE, new Note("given up", NOTE.reason())))
                .otherwiseEmpty()
                .await();
        released.complete(null);
        bus.requestHere(ONCE.name(), new Note("next", NOTE.reason()), Duration.ofMinutes(1))
                .await();
        assertThat(worked).contains("next").doesNotContain("given up");
    }

    @Test
    void aFullQueueTurnsWorkAwayAtOnce() {
        CompletableFuture<Void> released = new CompletableFuture<>();
        try (BoundedWorkers workers = new BoundedWorkers(vertx, "test", 1, 1)) {
            workers.run(released::join);
            Future<String> queued = workers.run(() -> "done");
            assertThatThrownBy(workers.run(() -> "too many")::await)
                    .hasMessageContaining("busy")
                    .matches(RefusedException::isPassing);
            released.complete(null);
            assertThat(queued.await()).isEqualTo("done");
        }
    }

    @Test
    void oneBadItemOfABatchFailsAlone() {
        Calculation<Note, Ping> calculation = new Calculation<>("notes", "read", Note.class, Ping.class, note -> {
            if (note.text().isEmpty()) {
                throw new InvalidInputException("text", "is empty");
            }
            return new Ping();
        });
        Batch asked = new Batch(List.of(NOTE, new Note("", Refusal.Reason.INVALID)));
        Batch solved = asked.solvedBy(List.of(calculation));
        assertThat(solved.items())
                .containsExactly(new Ping(), new Refusal(Refusal.Reason.INVALID, "text", "is empty", 0));
    }
}
