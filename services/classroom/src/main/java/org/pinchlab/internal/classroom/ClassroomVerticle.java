package org.pinchlab.internal.classroom;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.util.stream.Stream;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.db.Database;

/** Serves accounts, courses and submissions on the bus. */
public final class ClassroomVerticle extends VerticleBase {
    private final Parts parts;

    public ClassroomVerticle(Bus bus, Database database, Accounts accounts) {
        this.parts = new Parts(database, bus, accounts);
    }

    @Override
    public Future<?> start() {
        return Future.all(Stream.of(
                                AccountOperations.ALL,
                                StudyOperations.ALL,
                                CourseOperations.ALL,
                                AssignmentOperations.ALL)
                        .map(operations -> operations.serve(parts.bus(), parts))
                        .toList())
                .compose(served -> parts.accounts().shareLimits(parts.bus()));
    }
}
