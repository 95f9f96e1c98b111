package org.pinchlab.internal.network;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.function.Supplier;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Batch;
import org.pinchlab.internal.bus.BoundedWorkers;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.network.check.NetworkChecker;
import org.pinchlab.internal.network.check.NetworkReport;
import org.pinchlab.internal.network.check.Simulation;
import org.pinchlab.internal.network.check.Simulator;
import org.pinchlab.internal.network.design.Design;
import org.pinchlab.internal.network.design.DesignBrief;

/** Serves the network engine on the bus. Deploy it as a worker. */
public final class NetworkVerticle extends VerticleBase {

    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** A design that is late is still being worked on, so asking again would only lengthen the queue. */
    private static final Duration DESIGN_TIMEOUT = Duration.ofSeconds(30);

    public static final Address<Proposal, NetworkReport> CHECK =
            Address.idempotent("network.check", Proposal.class, NetworkReport.class, TIMEOUT);
    public static final Address<Proposal, Simulation> SIMULATE =
            Address.idempotent("network.simulate", Proposal.class, Simulation.class, TIMEOUT);
    public static final Address<DesignBrief, Design> DESIGN =
            Address.once("network.design", DesignBrief.class, Design.class, DESIGN_TIMEOUT);

    private static final int LAB_QUEUE = 256;
    private static final int DESIGN_QUEUE = 64;

    private final Bus bus;

    public NetworkVerticle(Bus bus) {
        this.bus = bus;
    }

    @Override
    public Future<?> start() {
        // Searches and large simulations have threads of their own, so that marking never waits behind them.
        BoundedWorkers lab = BoundedWorkers.forLab(vertx, "network-lab", LAB_QUEUE);
        BoundedWorkers designers = BoundedWorkers.forLab(vertx, "network-design", DESIGN_QUEUE);
        return Future.all(
                bus.serve(CHECK, proposal -> lab.run(() -> check(proposal))),
                bus.serve(SIMULATE, proposal -> lab.run(() -> simulate(proposal))),
                bus.serve(DESIGN, brief -> designers.run(brief::design)),
                bus.serve(
                        Batch.at(NetworkEngine.NAME),
                        batch -> vertx.executeBlocking(() -> batch.solvedBy(NetworkEngine.ALL), false)));
    }

    private static NetworkReport check(Proposal proposal) {
        return inRequest(() -> NetworkChecker.check(proposal.problem(), proposal.network()));
    }

    private static Simulation simulate(Proposal proposal) {
        return inRequest(() -> Simulator.simulate(proposal.problem(), proposal.network()));
    }

    private static <T> T inRequest(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.under("network");
        }
    }
}
