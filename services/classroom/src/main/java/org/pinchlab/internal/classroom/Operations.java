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
import org.pinchlab.internal.classroom.db.Database;

/** Gathers bus addresses with what answers each, so that an operation is declared in one line. {@code P} is what they may need. */
public final class Operations<P> {
    /** Longer than all of grading's tries, so that the reason for a failure there comes through. */
    private static final Duration TIMEOUT = Duration.ofSeconds(40);

    private final String area;
    private final Function<P, Database> database;
    private final List<BiFunction<Bus, P, Future<Void>>> servers = new ArrayList<>();

    public Operations(String area, Function<P, Database> database) {
        this.area = area;
        this.database = database;
    }

    public <Q, R> Address<Q, R> read(String name, Class<Q> request, Class<R> reply, BiFunction<Handle, Q, R> query) {
        return add(
                Address.idempotent(area + "." + name, request, reply, TIMEOUT),
                (parts, asked) -> database.apply(parts).read(handle -> query.apply(handle, asked)));
    }

    public <Q, R> Address<Q, R> write(String name, Class<Q> request, Class<R> reply, BiFunction<Handle, Q, R> change) {
        return add(
                name,
                request,
                reply,
                (parts, asked) -> database.apply(parts).write(handle -> change.apply(handle, asked)));
    }

    public <Q, R> Address<Q, R> add(
            String name, Class<Q> request, Class<R> reply, BiFunction<P, Q, Future<R>> handler) {
        return add(Address.once(area + "." + name, request, reply, TIMEOUT), handler);
    }

    public <Q, R> Address<Q, R> add(Address<Q, R> address, BiFunction<P, Q, Future<R>> handler) {
        servers.add((bus, parts) -> bus.serve(address, asked -> handler.apply(parts, asked)));
        return address;
    }

    public Future<?> serve(Bus bus, P parts) {
        return Future.all(
                servers.stream().map(server -> server.apply(bus, parts)).toList());
    }
}
