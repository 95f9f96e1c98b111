package org.pinchlab.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.bus.Batch;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.bus.Refusal;

class WireTest {
    record Note(String text, Refusal.Reason reason) {}

    private static final Note NOTE = new Note("ΔT \ud83d \u0000\n", Refusal.Reason.NOT_FOUND);

    @Test
    void itCarriesOwnRecordsAndNothingElse() {
        byte[] wire = Wire.encode(NOTE);
        assertThat(new String(wire, UTF_8)).contains("\"not-found\"");
        assertThat(Wire.decode(wire)).isEqualTo(NOTE);
        assertThatThrownBy(() -> Wire.decode(Wire.encode(new ArrayList<String>())))
                .hasMessageContaining("Not a message type");
    }

    @Test
    void aBatchKeepsEachItemsType() {
        Batch mixed = new Batch(List.of(NOTE, new Ping(), new Refusal(Refusal.Reason.INVALID, "text", "is empty", 0)));
        for (Batch batch : List.of(mixed, new Batch(List.of()))) {
            assertThat(Wire.decode(Wire.encode(batch))).isEqualTo(batch);
        }
    }
}
