package org.pinchlab.internal.bus;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.util.ArrayList;
import java.util.List;
import org.pinchlab.internal.quantities.Calculation;

/** Serves an engine's calculations on the bus, singly and in batches. Deploy it as a worker. */
public abstract class EngineVerticle extends VerticleBase {
    private static final int LAB_QUEUE = 256;

    private final Bus bus;
    private final List<Calculation<?, ?>> calculations;

    protected EngineVerticle(Bus bus, List<Calculation<?, ?>> calculations) {
        this.bus = bus;
        this.calculations = calculations;
    }

    @Override
    public Future<?> start() {
        String engine = calculations.get(0).engine();
        // Single requests come from the lab and can be long. They have threads of their own, so marking never waits.
        BoundedWorkers lab = BoundedWorkers.forLab(vertx, engine + "-lab", LAB_QUEUE);
        List<Future<Void>> served = new ArrayList<>();
        served.add(bus.answer(Batch.at(engine), batch -> batch.solvedBy(calculations)));
        calculations.forEach(calculation -> served.add(serve(calculation, lab)));
        return Future.all(served);
    }

    private <Q extends Record, R extends Record> Future<Void> serve(Calculation<Q, R> calculation, BoundedWorkers lab) {
        return bus.serve(Address.of(calculation), input -> lab.run(() -> calculation.solve(input)));
    }
}
