package org.pinchlab.internal.targeting;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.List;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Result;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

/** Serves the targeting engine on the bus. Deploy it as a worker. */
public final class TargetingVerticle extends VerticleBase {
    public record Batch(List<StreamTable> tables) {}

    public record Results(List<Result<Targets>> results) {}

    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    public static final Address<StreamTable, Targets> TARGET =
            Address.idempotent("targeting.target", StreamTable.class, Targets.class, TIMEOUT);
    public static final Address<Batch, Results> TARGET_ALL =
            Address.idempotent("targeting.target-all", Batch.class, Results.class, TIMEOUT);

    private final Bus bus;

    public TargetingVerticle(Bus bus) {
        this.bus = bus;
    }

    @Override
    public Future<?> start() {
        return Future.all(
                bus.answer(TARGET, Targeting::target),
                bus.answer(TARGET_ALL, batch -> new Results(Result.ofEach(batch.tables(), Targeting::target))));
    }
}
