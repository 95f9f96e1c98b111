package org.pinchlab.internal.classroom.submission;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.bus.Seldom;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Marks the submissions that came while nothing could, in their order of arrival. Any number of instances can run. */
public final class WaitingVerticle extends VerticleBase {
    private static final Logger LOG = LoggerFactory.getLogger(WaitingVerticle.class);
    private static final int BATCH = 50;
    private static final long LOOK_MILLIS = 500;

    private record Due(Waiting waiting, Task task) {}

    private final Bus bus;
    private final Database database;
    private final Seldom warning = new Seldom();
    private Future<?> work = Future.succeededFuture();
    private boolean stopping;

    public WaitingVerticle(Bus bus, Database database) {
        this.bus = bus;
        this.database = database;
    }

    @Override
    public Future<?> start() {
        vertx.setPeriodic(LOOK_MILLIS, timer -> {
            if (work.isComplete() && !stopping) {
                work = look().onFailure(failure -> {
                    if (warning.isDue()) {
                        LOG.warn("Waiting submissions cannot be marked yet: {}", failure.getMessage());
                    }
                });
            }
        });
        return Future.succeededFuture();
    }

    @Override
    public Future<?> stop() {
        stopping = true;
        return work.otherwiseEmpty();
    }

    private Future<Done> look() {
        return database.read(handle -> Sql.exists(handle, "SELECT 1 FROM waiting WHERE refusal IS NULL"))
                .compose(any -> any
                        ? bus.request(GradingVerticle.READY, new Ping()).compose(ready -> markAfter(Long.MIN_VALUE, ""))
                        : Future.succeededFuture(Done.YES));
    }

    /** Goes on past one that keeps timing out, so that it cannot hold up the rest. */
    private Future<Done> markAfter(long time, String id) {
        return database.survey(handle -> Waiting.where(
                                handle,
                                "refusal IS NULL AND (received_at, id) > (?, ?) ORDER BY received_at, id LIMIT "
                                        + BATCH,
                                time,
                                id)
                        .stream()
                        .map(waiting -> new Due(waiting, waiting.task(handle)))
                        .toList())
                .compose(batch -> batch.isEmpty() || stopping
                        ? Future.succeededFuture(Done.YES)
                        : mark(batch).compose(done -> {
                            Waiting last = batch.get(batch.size() - 1).waiting;
                            return markAfter(last.receivedAt(), last.id());
                        }));
    }

    private Future<Done> mark(List<Due> batch) {
        List<Future<Intake.Result>> results = batch.stream()
                .map(due -> Submitter.mark(bus, due.task, due.waiting.typed()))
                .toList();
        return Future.join(results).transform(either -> {
            List<Intake.Resumed> resumed = new ArrayList<>();
            Set<String> heldUp = new HashSet<>();
            for (int i = 0; i < batch.size(); i++) {
                Due due = batch.get(i);
                Future<Intake.Result> result = results.get(i);
                if (RefusedException.isPassing(result.cause())) {
                    heldUp.add(due.waiting.accountId());
                } else if (!heldUp.contains(due.waiting.accountId())) {
                    resumed.add(new Intake.Resumed(
                            due.waiting,
                            due.task,
                            result.result(),
                            result.failed() ? Refusal.of(result.cause()).detail() : ""));
                }
            }
            return database.write(handle -> Intake.resume(handle, resumed))
                    .onSuccess(stored -> resumed.forEach(each -> Uncounted.announce(bus, each.task())))
                    // If the graders have gone again, the next look starts from the first.
                    .compose(stored -> heldUp.isEmpty()
                            ? Future.succeededFuture(stored)
                            : bus.request(GradingVerticle.READY, new Ping()).map(stored));
        });
    }
}
