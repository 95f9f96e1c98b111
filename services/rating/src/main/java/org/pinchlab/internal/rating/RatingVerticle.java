package org.pinchlab.internal.rating;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.List;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Result;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.rating.Rating;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Sizing;

/** Serves the rating engine on the bus. Deploy it as a worker. */
public final class RatingVerticle extends VerticleBase {
    public record Batch(List<Exchanger> exchangers, List<Service> services) {}

    public record Results(List<Result<Rating>> ratings, List<Result<Sizing>> sizings) {}

    private static final Duration TIMEOUT = Duration.ofSeconds(5);
    public static final Address<Exchanger, Rating> RATE =
            Address.idempotent("rating.rate", Exchanger.class, Rating.class, TIMEOUT);
    public static final Address<Service, Sizing> SIZE =
            Address.idempotent("rating.size", Service.class, Sizing.class, TIMEOUT);
    public static final Address<Batch, Results> SOLVE_ALL =
            Address.idempotent("rating.solve-all", Batch.class, Results.class, TIMEOUT);

    private final Bus bus;

    public RatingVerticle(Bus bus) {
        this.bus = bus;
    }

    @Override
    public Future<?> start() {
        return Future.all(
                bus.answer(RATE, Exchangers::rate),
                bus.answer(SIZE, Exchangers::size),
                bus.answer(
                        SOLVE_ALL,
                        batch -> new Results(
                                Result.ofEach(batch.exchangers(), Exchangers::rate),
                                Result.ofEach(batch.services(), Exchangers::size))));
    }
}
