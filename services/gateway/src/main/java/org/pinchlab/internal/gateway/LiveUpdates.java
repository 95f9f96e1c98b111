package org.pinchlab.internal.gateway;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pinchlab.internal.analytics.AnalyticsVerticle;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.AccountOperations;
import org.pinchlab.internal.classroom.CourseOperations;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.course.Access;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.quantities.Json;

/**
 * Tells the staff's open pages which exercise's counts have changed, as server-sent events. An event holds no counts, so a page
 * that misses one only has to ask again. Use it from the gateway's context only.
 */
final class LiveUpdates {
    private record Follower(String course, String user, String token, HttpServerResponse response) {}

    private static final long BEAT_MILLIS = 5000;
    private static final int MOST_PER_USER = 20;

    private final Bus bus;
    private final Set<Follower> followers = new HashSet<>();

    LiveUpdates(Bus bus) {
        this.bus = bus;
    }

    Future<Void> start(Vertx vertx) {
        vertx.setPeriodic(BEAT_MILLIS, timer -> List.copyOf(followers).forEach(this::beat));
        return bus.listen(
                AnalyticsVerticle.CHANGED,
                changed -> List.copyOf(followers).stream()
                        .filter(follower -> follower.course.equals(changed.course()))
                        .forEach(follower -> send(follower, "changed", Json.write(changed))));
    }

    /** The server would otherwise wait for these replies to end before it stops. */
    void stop() {
        List.copyOf(followers).forEach(this::end);
    }

    void follow(Call call) {
        HttpServerResponse response = call.context().response();
        Follower follower = new Follower(call.path("course"), call.user().id(), Authentication.token(call), response);
        if (followers.stream().filter(other -> other.user.equals(follower.user)).count() >= MOST_PER_USER) {
            throw new RefusedException(Refusal.Reason.TOO_MANY, "You follow too many pages at once. Close some.", 10);
        }
        if (response.closed()) {
            return;
        }
        followers.add(follower);
        response.closeHandler(closed -> followers.remove(follower))
                .setChunked(true)
                .putHeader("Content-Type", "text/event-stream")
                .putHeader("Cache-Control", "no-store")
                // Compression, here or in a proxy, would hold events back.
                .putHeader("Content-Encoding", "identity")
                .putHeader("X-Accel-Buffering", "no");
        send(follower, "beat", "{}");
    }

    /** Someone who has signed out or left the staff is followed no further. */
    private void beat(Follower follower) {
        bus.request(AccountOperations.AUTHENTICATE, new Accounts.Token(follower.token))
                .compose(user -> bus.request(
                        CourseOperations.ACCESS, new Access(user, Access.Kind.COURSE, follower.course, Role.ASSISTANT)))
                .onComplete(allowed -> send(follower, "beat", "{}"), refused -> end(follower));
    }

    private void send(Follower follower, String event, String data) {
        if (followers.contains(follower)) {
            if (follower.response.writeQueueFull()) {
                followers.remove(follower);
                follower.response.reset();
            } else {
                follower.response.write("event: " + event + "\ndata: " + data + "\n\n");
            }
        }
    }

    private void end(Follower follower) {
        if (followers.remove(follower)) {
            follower.response.end();
        }
    }
}
