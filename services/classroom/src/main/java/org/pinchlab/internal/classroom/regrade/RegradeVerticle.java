package org.pinchlab.internal.classroom.regrade;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.Address;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Works through the regrades that the database lists as under way. Each batch is committed with its progress, so after a
 * crash the work goes on where it stopped. It marks one submission at a time, so that students' own never queue behind it.
 */
public final class RegradeVerticle extends VerticleBase {
    /** Only saves waiting for the next look at the database. */
    public static final Address<Ping, Ping> WAKE =
            Address.once("regrade.wake", Ping.class, Ping.class, Duration.ofSeconds(5));

    private static final Logger LOG = LoggerFactory.getLogger(RegradeVerticle.class);
    private static final int BATCH = 20;
    private static final long LOOK_MILLIS = 5000;

    private record Job(StoredSubmission stored, GradingVerticle.MarkRequest request) {}

    private record Round(Regrade regrade, EditorHelp help, List<Job> jobs) {}

    private final Bus bus;
    private final Database database;
    private Future<?> work = Future.succeededFuture();
    private boolean wanted;
    private boolean stopping;

    public RegradeVerticle(Bus bus, Database database) {
        this.bus = bus;
        this.database = database;
    }

    @Override
    public Future<?> start() {
        vertx.setPeriodic(1, LOOK_MILLIS, timer -> wake());
        return bus.answer(WAKE, ping -> {
            wake();
            return ping;
        });
    }

    @Override
    public Future<?> stop() {
        stopping = true;
        return work.otherwiseEmpty();
    }

    private void wake() {
        wanted = true;
        if (stopping || !work.isComplete()) {
            return;
        }
        wanted = false;
        work = database.read(RegradeVerticle::next)
                .compose(round -> round.map(found -> run(found).map(true)).orElse(Future.succeededFuture(false)))
                .onFailure(failure -> LOG.warn("A regrade was interrupted, and will go on: {}", failure.toString()))
                .onSuccess(worked -> {
                    if (worked || wanted) {
                        context.runOnContext(later -> wake());
                    }
                });
    }

    private static Optional<Round> next(Handle handle) {
        return Regrade.where(handle, "state IN ('applying', 'previewing') ORDER BY state, started_at LIMIT 1").stream()
                .findFirst()
                .map(regrade -> {
                    ExerciseVersion version = Versions.byNumber(handle, regrade.exerciseId(), regrade.toVersion());
                    return new Round(
                            regrade,
                            Assignment.get(handle, regrade.assignmentId()).set().editorHelp(),
                            regrade.waiting(handle, BATCH).stream()
                                    .map(stored -> new Job(stored, regrade.request(handle, version, stored)))
                                    .toList());
                });
    }

    private Future<Done> run(Round round) {
        List<Remark> remarks = new ArrayList<>();
        Future<?> marking = Future.succeededFuture();
        for (Job job : round.jobs) {
            marking = marking.compose(previous -> mark(job, round.help))
                    .map(remark -> remarks.add(round.regrade.labelsOnly() ? remark.keepingMarks() : remark));
        }
        return marking.compose(marked -> database.write(handle -> store(handle, round.regrade, remarks)));
    }

    /** A grader that is away stops the round, to be tried again. Any other failure would only come back. */
    private Future<Remark> mark(Job job, EditorHelp help) {
        String version = job.request.variant().version().hash();
        return bus.request(GradingVerticle.MARK, job.request)
                .map(marked -> new Remark(job.stored, version, help.told(marked), null))
                .recover(failure -> {
                    Refusal refusal = Refusal.of(failure);
                    return refusal.retryAfter() > 0
                            ? Future.failedFuture(failure)
                            : Future.succeededFuture(new Remark(job.stored, version, null, refusal.detail()));
                });
    }

    private static Done store(Handle handle, Regrade regrade, List<Remark> remarks) {
        // A newer preview may have replaced this one, and a student may have been erased, while the batch was marked.
        if (Regrade.where(handle, "id = ?", regrade.id()).contains(regrade)) {
            remarks.stream()
                    .filter(remark -> Sql.exists(
                            handle,
                            "SELECT 1 FROM submission WHERE id = ?",
                            remark.stored().id()))
                    .forEach(remark -> remark.store(handle, regrade));
            if (regrade.waiting(handle, 1).isEmpty()) {
                handle.execute(
                        "UPDATE regrade SET state = ? WHERE id = ?",
                        regrade.isApplied() ? Regrades.State.APPLIED : Regrades.State.READY,
                        regrade.id());
            }
        }
        return Done.YES;
    }
}
