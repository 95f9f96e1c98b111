package org.pinchlab.internal.classroom.submission;

import io.vertx.core.Future;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.task.Handout;
import org.pinchlab.internal.classroom.task.KeyGuard;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.classroom.task.Tasks;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.grading.service.GradingVerticle.Marked;

/** A submission's way: may this user submit, then grading, then the commit, and only then the reply. */
public record Submitter(Database database, Bus bus) {
    private record Admitted(Task task, Optional<Submission> earlier) {}

    public Future<Submission> submit(Submission.Request request) {
        return database.read(handle -> admit(handle, request))
                .compose(admitted -> admitted.earlier
                        .map(Future::succeededFuture)
                        .orElseGet(() -> markAndStore(admitted.task, request)));
    }

    /** The time of arrival decides, however long the rest takes. A retry gets its reply even after the close. */
    private static Admitted admit(Handle handle, Submission.Request request) {
        Task task = Tasks.resolve(handle, request.task());
        Optional<Submission> earlier =
                SubmissionStore.repeated(handle, task, request).map(stored -> shown(handle, task, stored));
        Assignment assignment = task.assignment();
        if (earlier.isEmpty() && assignment != null && !task.role().isStaff()) {
            Admission.closedAt(assignment, request.receivedAt()).ifPresent(reason -> {
                throw Refusals.forbidden(reason);
            });
        }
        return new Admitted(task, earlier);
    }

    private Future<Submission> markAndStore(Task task, Submission.Request request) {
        return bus.request(
                        GradingVerticle.MARK,
                        new GradingVerticle.MarkRequest(task.variant(), request.answers(), task.answered()))
                .recover(task::explain)
                .compose(marked -> new KeyGuard(database, bus)
                        .requireOtherNumbers(task, marked.numbers())
                        .map(task.editorHelp().told(marked)))
                .compose(marked -> database.write(handle -> store(handle, task, request, marked)))
                .onSuccess(stored -> announce(task))
                .compose(stored -> stored.map(Future::succeededFuture).orElseGet(() -> submit(request)));
    }

    private void announce(Task task) {
        if (task.assignment() != null) {
            bus.publish(Uncounted.GRADED, new Uncounted.Graded(task.scope(), task.exercise()));
        }
    }

    /** Empty if a regrade changed the task while it was being marked, so that it must be marked again. */
    private static Optional<Submission> store(Handle handle, Task task, Submission.Request request, Marked marked) {
        Optional<StoredSubmission> stored = SubmissionStore.repeated(handle, task, request);
        if (stored.isEmpty() && task.isCurrent(handle)) {
            Admission.Turn turn = Admission.turn(handle, task, request.answers(), marked.grade());
            Handout.begin(handle, task, marked.numbers());
            stored = Optional.of(SubmissionStore.insert(handle, task, request, marked, turn));
        }
        return stored.map(submission -> shown(handle, task, submission));
    }

    private static Submission shown(Handle handle, Task task, StoredSubmission stored) {
        return stored.shown(task.assignment(), task.feedback(handle));
    }
}
