package org.pinchlab.internal.gateway;

import io.vertx.core.Future;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.CourseOperations;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.StudyOperations;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.course.Access;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.files.export.SavedFile;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.JsonFields;

/** Adds routes under {@code /api/v1}. None can be added without saying who may call it, and that is settled before its body is parsed. */
record Api(Router router, Bus bus) {
    static final String ROOT = "/api/v1";

    /** A route's metadata under this key is the record that it replies with, for a test to hold the OpenAPI document to. */
    static final String REPLY = "reply";

    enum Who {
        /** Only for a route that {@link SessionRoutes} adds before its check. */
        ANYONE,
        SIGNED_IN,
        /** Anyone to whom no assignment has closed the lab. */
        LAB,
        TEACHER,
        ADMINISTRATOR,
        /** Of the course that the path's course, assignment or regrade belongs to, as is an instructor. */
        STAFF,
        /** In any role. */
        MEMBER,
        INSTRUCTOR
    }

    /** A route that lets only the right users through to what is added to it. */
    record Guarded(Route route, Bus bus) {
        /** Asks a service, with what the path and the query say. */
        <Q, R> void asks(Address<Q, R> address, Function<Call, Q> request) {
            json(address.reply(), call -> bus.request(address, request.apply(call)));
        }

        /** Asks a service, with what the body says too. */
        <Q, R> void sends(Address<Q, R> address, BiFunction<Call, JsonFields, Q> request) {
            json(
                    address.reply(),
                    call -> call.body(body -> request.apply(call, body)).compose(asked -> bus.request(address, asked)));
        }

        <R> void json(Class<R> reply, Function<Call, Future<R>> endpoint) {
            route.putMetadata(REPLY, reply).handler(Call.json(endpoint::apply));
        }

        void file(Function<Call, Future<SavedFile>> endpoint) {
            route.handler(Call.file(endpoint));
        }

        /** For a reply that grows with the class, and is therefore written off the event loop. */
        Guarded large() {
            route.handler(Call::expectLarge);
            return this;
        }
    }

    Guarded get(Who who, String path) {
        return guarded(who, router.get(ROOT + path));
    }

    Guarded post(Who who, String path) {
        return guarded(who, router.post(ROOT + path));
    }

    Guarded put(Who who, String path) {
        return guarded(who, router.put(ROOT + path));
    }

    Guarded delete(Who who, String path) {
        return guarded(who, router.delete(ROOT + path));
    }

    Guarded guarded(Who who, Route route) {
        return new Guarded(
                named(route)
                        .handler(context ->
                                allow(who, new Call(context)).onComplete(done -> context.next(), context::fail)),
                bus);
    }

    /** Has its requests counted under its method and its pattern. */
    static Route named(Route route) {
        String name = route.methods().iterator().next() + " " + route.getPath();
        return route.handler(context -> context.put(RequestLog.ROUTE, name).next());
    }

    private Future<Done> allow(Who who, Call call) {
        return switch (who) {
            case ANYONE, SIGNED_IN -> Future.succeededFuture(Done.YES);
            case LAB -> bus.request(StudyOperations.LAB, call.user());
            case TEACHER ->
                ranks(call, Rank.TEACHER, "Only a teacher may make a course. The administrator can make you one.");
            case ADMINISTRATOR -> ranks(call, Rank.ADMINISTRATOR, "Only the administrator may do this.");
            case MEMBER -> serves(call, Role.STUDENT);
            case STAFF -> serves(call, Role.ASSISTANT);
            case INSTRUCTOR -> serves(call, Role.INSTRUCTOR);
        };
    }

    private static Future<Done> ranks(Call call, Rank least, String refusal) {
        return call.user().rank().compareTo(least) >= 0
                ? Future.succeededFuture(Done.YES)
                : Future.failedFuture(Refusals.forbidden(refusal));
    }

    private Future<Done> serves(Call call, Role least) {
        Access.Kind kind = Stream.of(Access.Kind.values())
                .filter(each -> call.context().pathParam(EnumNames.of(each)) != null)
                .findFirst()
                .orElseThrow();
        return bus.request(
                CourseOperations.ACCESS, new Access(call.user(), kind, call.path(EnumNames.of(kind)), least));
    }
}
