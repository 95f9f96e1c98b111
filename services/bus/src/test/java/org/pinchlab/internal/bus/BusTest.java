package org.pinchlab.internal.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
    void theWireCarriesOwnRecordsAndNothingElse() {
        RecordCodec codec = new RecordCodec();
        Buffer wire = Buffer.buffer("xy");
        codec.encodeToWire(wire, NOTE);
        assertThat(wire.toString()).contains("\"not-found\"");
        assertThat(codec.decodeFromWire(2, wire)).isEqualTo(NOTE);

        Buffer foreign = Buffer.buffer();
        codec.encodeToWire(foreign, new ArrayList<String>());
        assertThatThrownBy(() -> codec.decodeFromWire(0, foreign)).hasMessageContaining("Not a message type");
    }

    @Test
    void aBatchKeepsEachItemsTypeOnTheWireAndOneBadItemFailsAlone() {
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
        for (Batch batch : List.of(asked, solved, new Batch(List.of()))) {
            Buffer wire = Buffer.buffer();
            new RecordCodec().encodeToWire(wire, batch);
            assertThat(new RecordCodec().decodeFromWire(0, wire)).isEqualTo(batch);
        }
    }
}
