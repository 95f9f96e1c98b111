package org.pinchlab.internal.classroom;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.db.Database;

/** Gathers bus addresses with what answers each, so that an operation is declared in one line. */
final class Operations {
    /** What an operation may need. */
    record Parts(Database database, Bus bus, Accounts accounts) {}

    /** Longer than all of grading's tries, so that the reason for a failure there comes through. */
    private static final Duration TIMEOUT = Duration.ofSeconds(40);

    private final String area;
    private final List<Function<Parts, Future<Void>>> servers = new ArrayList<>();

    Operations(String area) {
        this.area = area;
    }

    <Q, R> Address<Q, R> read(String name, Class<Q> request, Class<R> reply, BiFunction<Handle, Q, R> query) {
        return add(
                Address.idempotent(area + "." + name, request, reply, TIMEOUT),
                (parts, asked) -> parts.database.read(handle -> query.apply(handle, asked)));
    }

    <Q, R> Address<Q, R> write(String name, Class<Q> request, Class<R> reply, BiFunction<Handle, Q, R> change) {
        return add(name, request, reply, (parts, asked) -> parts.database.write(handle -> change.apply(handle, asked)));
    }

    <Q, R> Address<Q, R> add(String name, Class<Q> request, Class<R> reply, BiFunction<Parts, Q, Future<R>> handler) {
        return add(Address.once(area + "." + name, request, reply, TIMEOUT), handler);
    }

    private <Q, R> Address<Q, R> add(Address<Q, R> address, BiFunction<Parts, Q, Future<R>> handler) {
        servers.add(parts -> parts.bus.serve(address, asked -> handler.apply(parts, asked)));
        return address;
    }

    Future<?> serve(Parts parts) {
        return Future.all(servers.stream().map(server -> server.apply(parts)).toList());
    }
}
