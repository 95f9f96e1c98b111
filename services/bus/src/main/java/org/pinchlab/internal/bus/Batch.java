package org.pinchlab.internal.bus;

import java.time.Duration;
import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Calculation;

/** Inputs for one engine's calculations, or in reply their results, with a {@link Refusal} for each bad input. */
public record Batch(List<Record> items) {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    public static Address<Batch, Batch> at(String engine) {
        return Address.idempotent(engine + ".solve-all", Batch.class, Batch.class, TIMEOUT);
    }

    public Batch solvedBy(List<Calculation<?, ?>> calculations) {
        return new Batch(items.stream().map(item -> solve(item, calculations)).toList());
    }

    private static Record solve(Record item, List<Calculation<?, ?>> calculations) {
        try {
            return calculations.stream()
                    .filter(calculation -> calculation.input().isInstance(item))
                    .findFirst()
                    .orElseThrow()
                    .solve(item);
        } catch (InvalidInputException invalid) {
            return Refusal.of(invalid);
        }
    }
}
