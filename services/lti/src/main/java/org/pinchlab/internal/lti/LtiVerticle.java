package org.pinchlab.internal.lti;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.lti.calls.PlatformClient;
import org.pinchlab.internal.lti.calls.Services;
import org.pinchlab.internal.lti.course.NamesAndRoles;
import org.pinchlab.internal.lti.course.RosterSync;
import org.pinchlab.internal.lti.launch.Launches;
import org.pinchlab.internal.lti.launch.Verifier;
import org.pinchlab.internal.lti.platform.ToolKeys;
import org.pinchlab.internal.lti.registration.Registration;
import org.pinchlab.internal.lti.scores.ScoreSender;

/** Serves launches, registrations and rosters on the bus, and sends the marks. Any number of instances can run. */
public final class LtiVerticle extends VerticleBase {
    private static final long LOOK_MILLIS = 500;
    private static final long TIDY_MILLIS = 60_000;

    private final Bus bus;
    private final Database database;
    private final Accounts accounts;
    private @Nullable ScoreSender sender;

    public LtiVerticle(Bus bus, Database database, Accounts accounts) {
        this.bus = bus;
        this.database = database;
        this.accounts = accounts;
    }

    @Override
    public Future<?> start() {
        PlatformClient client = new PlatformClient(vertx, PlatformClient.TIME_LIMIT);
        ToolKeys keys = new ToolKeys(vertx, database);
        Services services = new Services(client, keys);
        ScoreSender scores = new ScoreSender(database, services);
        sender = scores;
        vertx.setPeriodic(LOOK_MILLIS, timer -> scores.look());
        vertx.setPeriodic(TIDY_MILLIS, timer -> Launches.forgetOld(database));
        return LtiOperations.ALL.serve(
                bus,
                new LtiOperations.Parts(
                        database,
                        accounts,
                        keys,
                        new Verifier(vertx, database, client),
                        new Registration(database, client),
                        new RosterSync(database, new NamesAndRoles(vertx, services))));
    }

    @Override
    public Future<?> stop() {
        return requireNonNull(sender).stop();
    }
}
