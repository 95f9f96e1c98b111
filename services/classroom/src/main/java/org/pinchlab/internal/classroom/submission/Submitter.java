package org.pinchlab.internal.classroom.submission;

import io.vertx.core.Future;
import java.util.List;
import java.util.Optional;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.task.KeyGuard;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.classroom.task.Tasks;

/** A submission's way: may this user submit, then grading, then the commit, and only then the reply. */
public record Submitter(Database database, Bus bus) {
    /** {@code restricted} are the assignments whose numbers this practice must not have. */
    private record Admitted(Task task, List<Task> restricted) {}

    public Future<Submission> submit(Submission.Request request) {
        return database.read(handle -> {
                    Task task = Tasks.resolve(handle, request.task());
                    return new Admitted(task, KeyGuard.restricted(handle, task));
                })
                .compose(admitted -> mark(admitted, request)
                        .compose(
                                result -> store(admitted.task, request, result),
                                refusal -> repeated(admitted.task, request, refusal)));
    }

    /** Empty if nothing can mark it just now, and it is to wait. */
    private Future<Optional<MarkedAnswers>> mark(Admitted admitted, Submission.Request request) {
        Task task = admitted.task;
        // The time of arrival decides, however long the rest takes.
        Optional<String> closed = Admission.closedAt(task, request.receivedAt());
        if (closed.isPresent()) {
            return Future.failedFuture(Refusals.forbidden(closed.get()));
        }
        return MarkedAnswers.ask(bus, task, request.answers())
                .compose(
                        result -> new KeyGuard(database, bus)
                                .requireOtherNumbers(result.marked().numbers(), admitted.restricted)
                                .map(Optional.of(result)),
                        failure -> mayWait(task, request, failure)
                                ? Future.succeededFuture(Optional.empty())
                                : Future.failedFuture(failure));
    }

    private static boolean mayWait(Task task, Submission.Request request, Throwable failure) {
        return task.assignment() != null && RefusedException.isPassing(failure) && Waiting.fits(request.answers());
    }

    /** If a regrade has overtaken the marks, it goes the whole way again. */
    private Future<Submission> store(Task task, Submission.Request request, Optional<MarkedAnswers> result) {
        return database.write(Intake.TAKE, new Intake.Arrival(task, request, result.orElse(null)))
                .onSuccess(stored -> Uncounted.announce(bus, task))
                .compose(stored -> stored.map(Future::succeededFuture).orElseGet(() -> submit(request)));
    }

    /** A retry gets its first reply whatever has happened since, such as the close. */
    private Future<Submission> repeated(Task task, Submission.Request request, Throwable refusal) {
        return database.read(handle -> Repeats.find(handle, task, request))
                .compose(earlier -> earlier.map(Future::succeededFuture).orElseGet(() -> Future.failedFuture(refusal)));
    }
}
