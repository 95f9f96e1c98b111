package org.pinchlab.internal.classroom.regrade;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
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
import org.pinchlab.internal.classroom.marks.Hinted;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;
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

    /** One of the two is null. */
    private record Result(
            Job job,
            GradingVerticle.@Nullable Marked marked,
            @Nullable String failure) {}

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
                            Assignment.get(handle, regrade.assignmentId(), "")
                                    .set()
                                    .editorHelp(),
                            regrade.waiting(handle, BATCH).stream()
                                    .map(stored -> new Job(stored, request(handle, regrade, version, stored)))
                                    .toList());
                });
    }

    /** Givens that an earlier regrade corrected stay so, unless this one goes back to the version that was answered. */
    private static GradingVerticle.MarkRequest request(
            Handle handle, Regrade regrade, ExerciseVersion version, StoredSubmission stored) {
        boolean corrected = regrade.givens() == Regrades.Givens.CORRECTED;
        boolean asAnswered = stored.versionHash().equals(version.hash());
        return new GradingVerticle.MarkRequest(
                new GradingVerticle.Variant(
                        version,
                        stored.variant(),
                        new SeenNumbers(
                                corrected || asAnswered ? stored.numbers() : stored.markedNumbers(), corrected)),
                stored.typed(),
                asAnswered
                        ? null
                        : new GradingVerticle.Page(Versions.byHash(handle, stored.versionHash()), stored.numbers()));
    }

    private Future<Done> run(Round round) {
        List<Result> results = new ArrayList<>();
        Future<?> marking = Future.succeededFuture();
        for (Job job : round.jobs) {
            marking = marking.compose(previous -> mark(job, round.help))
                    .map(result -> results.add(round.regrade.labelsOnly() ? keepingMarks(result) : result));
        }
        return marking.compose(marked -> database.write(handle -> store(handle, round.regrade, results)));
    }

    /** A later release may mark an answer otherwise. That is for a regrade with a preview to bring in. */
    private static Result keepingMarks(Result result) {
        return result.marked == null || credits(result.marked.grade()).equals(credits(result.job.stored.grade()))
                ? result
                : new Result(result.job, null, "Its mark would have changed, so it keeps its mark and its labels.");
    }

    private static List<Object> credits(Grade grade) {
        return List.of(
                grade.score(),
                grade.parts().values().stream()
                        .map(part -> Map.entry(part.verdict(), part.earned()))
                        .toList());
    }

    /** A grader that is away stops the round, to be tried again. Any other failure would only come back. */
    private Future<Result> mark(Job job, EditorHelp help) {
        return bus.request(GradingVerticle.MARK, job.request)
                .map(marked -> new Result(job, help.told(marked), null))
                .recover(failure -> {
                    Refusal refusal = Refusal.of(failure);
                    return refusal.retryAfter() > 0
                            ? Future.failedFuture(failure)
                            : Future.succeededFuture(new Result(job, null, refusal.detail()));
                });
    }

    private static Done store(Handle handle, Regrade regrade, List<Result> results) {
        // A newer preview may have replaced this one, and a student may have been erased, while the batch was marked.
        if (Regrade.where(handle, "id = ?", regrade.id()).contains(regrade)) {
            results.stream()
                    .filter(result ->
                            Sql.exists(handle, "SELECT 1 FROM submission WHERE id = ?", result.job.stored.id()))
                    .forEach(result -> store(handle, regrade, result));
            if (regrade.waiting(handle, 1).isEmpty()) {
                handle.execute(
                        "UPDATE regrade SET state = ? WHERE id = ?",
                        regrade.isApplied() ? Regrades.State.APPLIED : Regrades.State.READY,
                        regrade.id());
            }
        }
        return Done.YES;
    }

    private static void store(Handle handle, Regrade regrade, Result result) {
        StoredSubmission stored = result.job.stored;
        GradingVerticle.Marked marked = result.marked;
        Double before = stored.readable() ? stored.score() : null;
        Double after = marked == null
                ? before
                : SubmissionStore.isReadable(marked.grade())
                        ? Double.valueOf(marked.grade().score())
                        : null;
        String hinted =
                marked == null ? stored.hinted() : Hinted.json(Json.read(stored.hints(), Hinted.Taken.class), marked);
        handle.execute("DELETE FROM remark WHERE regrade_id = ? AND submission_id = ?", regrade.id(), stored.id());
        handle.execute(
                """
                INSERT INTO remark (regrade_id, submission_id, applied, before_score, before_hinted, before_feedback, after_score, after_hinted, failure)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
                """,
                regrade.id(),
                stored.id(),
                regrade.isApplied(),
                before,
                stored.hinted(),
                regrade.isApplied() ? stored.feedback() : null,
                after,
                hinted,
                result.failure);
        if (regrade.isApplied() && marked != null) {
            SubmissionStore.replaceGrade(
                    handle,
                    stored,
                    marked,
                    result.job.request.variant().version().hash(),
                    hinted);
        }
    }
}
