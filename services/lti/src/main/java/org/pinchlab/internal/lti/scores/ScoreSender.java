package org.pinchlab.internal.lti.scores;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pinchlab.internal.bus.Seldom;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.lti.calls.CallFailure;
import org.pinchlab.internal.lti.calls.Request;
import org.pinchlab.internal.lti.calls.Services;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Tool;
import org.pinchlab.internal.lti.platform.Urls;
import org.pinchlab.internal.quantities.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works the outbox off, each platform at its own pace. Any number of nodes can run one. Use it from one context only. */
public final class ScoreSender {
    private static final Logger LOG = LoggerFactory.getLogger(ScoreSender.class);

    private final Database database;
    private final Services services;
    private final Seldom warning = new Seldom();
    private final Map<String, Future<?>> byPlatform = new HashMap<>();
    private Future<?> looking = Future.succeededFuture();
    private boolean stopping;

    public ScoreSender(Database database, Services services) {
        this.database = database;
        this.services = services;
    }

    public void look() {
        if (looking.isComplete() && !stopping) {
            looking = database.read(Outbox::platformsWithWork)
                    .onFailure(this::warn)
                    .onSuccess(platforms -> {
                        byPlatform.values().removeIf(Future::isComplete);
                        platforms.forEach(platform -> byPlatform.computeIfAbsent(
                                platform, id -> drain(id).onFailure(this::warn)));
                    });
        }
    }

    /** Waits for the calls under way, so that the next start need not wait for their leases. */
    public Future<?> stop() {
        stopping = true;
        return Future.join(List.copyOf(byPlatform.values())).otherwiseEmpty();
    }

    /** Not as one chain of futures, which would grow for as long as there is work. */
    private Future<Void> drain(String platform) {
        Promise<Void> drained = Promise.promise();
        drain(platform, drained);
        return drained.future();
    }

    private void drain(String platform, Promise<Void> drained) {
        if (stopping) {
            drained.complete();
            return;
        }
        database.write(handle -> Outbox.claim(handle, platform))
                .compose(round -> round.map(due -> send(due).map(true)).orElse(Future.succeededFuture(false)))
                .onComplete(
                        any -> {
                            if (any) {
                                drain(platform, drained);
                            } else {
                                drained.complete();
                            }
                        },
                        drained::fail);
    }

    private Future<Done> send(Outbox.Round round) {
        if (round.claims().isEmpty()) {
            return Future.succeededFuture(Done.YES);
        }
        return Future.all(round.claims().stream()
                        .map(claim -> send(round.platform(), claim))
                        .toList())
                .map(all -> all.<Settlement.Result>list())
                .compose(results -> database.write(handle -> Settlement.settle(handle, round.platform(), results)));
    }

    private Future<Settlement.Result> send(Platform platform, Outbox.Claim claim) {
        return services.call(
                        platform,
                        Tool.SCORE_SCOPE,
                        Request.post(
                                Urls.withSegment(claim.row().lineItem(), "scores"),
                                Score.MEDIA_TYPE,
                                Json.write(claim.score())))
                .map(taken -> new Settlement.Result(claim, null))
                .onFailure(this::warn)
                .recover(failure -> failure instanceof CallFailure call
                        ? Future.succeededFuture(new Settlement.Result(claim, call))
                        : Future.failedFuture(failure));
    }

    private void warn(Throwable failure) {
        if (warning.isDue()) {
            // A platform's own words may name a student.
            LOG.warn(
                    "A mark has not reached its learning platform: {}",
                    failure instanceof CallFailure call && call.status() > 0
                            ? "status " + call.status()
                            : failure.getMessage());
        }
    }
}
