package org.pinchlab.internal.classroom.submission;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.bus.Seldom;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.classroom.task.TaskId;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Marks the submissions that came while nothing could, in their order of arrival. Any number of instances can run. */
public final class WaitingVerticle extends VerticleBase {
    private static final Logger LOG = LoggerFactory.getLogger(WaitingVerticle.class);
    private static final int BATCH = 25;
    private static final long LOOK_MILLIS = 500;

    /** For one that a grader has failed on, which another try at once would not mend. */
    private static final long RETRY_MILLIS = 5000;

    private record Due(Waiting waiting, Task task) {}

    private final Bus bus;
    private final Database database;
    private final Seldom warning = new Seldom();
    private Future<?> work = Future.succeededFuture();
    /** The tasks of which one has been passed over in this look. Their later ones must stay behind it. */
    private final Set<TaskId> heldUp = new HashSet<>();

    private long nextLook = System.nanoTime();
    private boolean stopping;

    public WaitingVerticle(Bus bus, Database database) {
        this.bus = bus;
        this.database = database;
    }

    @Override
    public Future<?> start() {
        vertx.setPeriodic(LOOK_MILLIS, timer -> {
            if (work.isComplete() && !stopping && System.nanoTime() - nextLook >= 0) {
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
        heldUp.clear();
        return database.read(handle -> Sql.exists(handle, "SELECT 1 FROM waiting WHERE refusal IS NULL"))
                .compose(any -> any
                        ? bus.request(GradingVerticle.READY, new Ping())
                                .compose(ready -> markAfter(Long.MIN_VALUE, ""))
                                .onSuccess(all -> nextLook = System.nanoTime()
                                        + TimeUnit.MILLISECONDS.toNanos(heldUp.isEmpty() ? 0 : RETRY_MILLIS))
                        : Future.succeededFuture(Done.YES));
    }

    /** Goes on past one that keeps failing, so that it cannot hold up the rest. */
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
        List<Future<MarkedAnswers>> results = batch.stream()
                .map(due -> MarkedAnswers.ask(bus, due.task, due.waiting.typed()))
                .toList();
        return Future.join(results).transform(either -> {
            List<Intake.Resumed> resumed = new ArrayList<>();
            int heldBefore = heldUp.size();
            for (int i = 0; i < batch.size(); i++) {
                Due due = batch.get(i);
                Future<MarkedAnswers> result = results.get(i);
                if (result.failed() && !isFinal(result.cause())) {
                    heldUp.add(due.task.id());
                } else if (!heldUp.contains(due.task.id())) {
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
                    .compose(stored -> heldUp.size() == heldBefore
                            ? Future.succeededFuture(stored)
                            : bus.request(GradingVerticle.READY, new Ping()).map(stored));
        });
    }

    /** Only a fault in the answers, or a correction that has overtaken them. A failure of the server must not void a submission. */
    private static boolean isFinal(Throwable failure) {
        return failure instanceof InvalidInputException
                || (failure instanceof RefusedException refused
                        && refused.refusal().reason() == Refusal.Reason.CONFLICT);
    }
}
