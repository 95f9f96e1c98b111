package org.pinchlab.internal.analytics;

import io.vertx.core.DeploymentOptions;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.util.ArrayList;
import java.util.List;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.ClassroomVerticle;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Storage;
import org.pinchlab.internal.classroom.regrade.RegradeVerticle;
import org.pinchlab.internal.classroom.submission.Uncounted;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** The services behind the gateway on a real database, with a bus that can be made to lose or repeat the event of a submission. */
final class Rig implements AutoCloseable {
    final Vertx vertx = Vertx.vertx();
    final Bus bus = new Bus(vertx);
    final Database database;
    volatile boolean losingEvents;

    private final Accounts accounts;
    private final String regrading;
    private final List<String> counting = new ArrayList<>();

    Rig(Storage storage) {
        database = Database.open(vertx, storage);
        accounts = new Accounts(vertx, database, false);
        vertx.eventBus().addOutboundInterceptor(delivery -> {
            if (!losingEvents || !delivery.message().address().equals(Uncounted.GRADED.name())) {
                delivery.next();
            }
        });
        DeploymentOptions worker = new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER);
        vertx.deployVerticle(new GradingVerticle(bus), worker).await();
        vertx.deployVerticle(new ClassroomVerticle(bus, database, accounts)).await();
        regrading = vertx.deployVerticle(new RegradeVerticle(bus, database)).await();
    }

    /** Stops every analytics verticle, and starts so many. */
    void countWith(int instances) {
        counting.forEach(deployment -> vertx.undeploy(deployment).await());
        counting.clear();
        for (int i = 0; i < instances; i++) {
            counting.add(
                    vertx.deployVerticle(new AnalyticsVerticle(bus, database)).await());
        }
    }

    boolean isCounting() {
        return !counting.isEmpty();
    }

    <Q, R> R ask(Address<Q, R> address, Q request) {
        return bus.request(address, request).await();
    }

    @Override
    public void close() {
        countWith(0);
        vertx.undeploy(regrading).await();
        accounts.close();
        database.close();
        vertx.close().await();
    }
}
