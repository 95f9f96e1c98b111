package org.pinchlab.internal.gateway;

import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.StudyOperations;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** What a node tells its probes. See docs/operations.md. */
public final class Health {
    private record Reply(String status) {}

    private static final int START_SECONDS = 10;

    private final CompletableFuture<Boolean> start = new CompletableFuture<>();
    private final Bus bus;
    private final boolean gateway;
    private volatile Optional<String> outOfService = Optional.of("This node is starting.");

    /** Only a {@code gateway} is of no use without the database. */
    public Health(Bus bus, boolean gateway) {
        this.bus = bus;
        this.gateway = gateway;
    }

    public void started() {
        outOfService = Optional.empty();
        start.complete(true);
    }

    /** The port opens before the services do, so that probes are answered meanwhile. Any other request waits a while for them. */
    void awaitStart(RoutingContext context) {
        if (start.isDone()) {
            context.next();
        } else {
            Future.fromCompletionStage(start, context.vertx().getOrCreateContext())
                    .timeout(START_SECONDS, TimeUnit.SECONDS)
                    .onComplete(waited -> context.next());
        }
    }

    public void stopping() {
        outOfService = Optional.of("This node is stopping.");
    }

    public void mount(Router router) {
        router.get("/health/live").handler(Call.json(call -> Future.succeededFuture(new Reply("live"))));
        router.get("/health/serving").handler(Call.json(call -> serving().map(new Reply("serving"))));
        router.get("/health/ready")
                .handler(Call.json(call -> serving()
                        .compose(serving -> bus.request(GradingVerticle.READY, new Ping()))
                        .map(new Reply("ready"))));
        router.route("/health/*").failureHandler(Problems::send);
    }

    /** It asks for no grader, because a gateway that has none can still store submissions. */
    private Future<Ping> serving() {
        return outOfService
                .map(reason -> Future.<Ping>failedFuture(new RefusedException(Refusal.Reason.UNAVAILABLE, reason, 1)))
                .orElseGet(() -> gateway
                        ? bus.request(StudyOperations.STORING, new Ping())
                        : Future.succeededFuture(new Ping()));
    }
}
