package org.pinchlab.internal.classroom.task;

import io.vertx.core.Future;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Closures;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.exercise.StatedNumbers;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** Decides when a student may see a key, and keeps practice from being a way round an assignment's rules. */
public record KeyGuard(Database database, Bus bus) {
    /** Why the solution to this task, which has these {@code numbers}, is withheld, if it is. */
    public Future<Optional<String>> obstacle(Task task, String numbers) {
        if (task.role().isStaff()) {
            return Future.succeededFuture(Optional.empty());
        }
        record Found(Optional<String> own, List<Task> unfinished) {}
        return database.read(
                        handle -> new Found(ownObstacle(handle, task), unfinished(handle, task, assignment -> true)))
                .compose(found -> task.assignment() != null && found.own.isPresent()
                        ? Future.succeededFuture(found.own)
                        : anyHas(numbers, found.unfinished)
                                .map(same -> same
                                        ? Optional.of(
                                                "These are the numbers of an assignment that you have not finished."
                                                        + (task.assignment() == null
                                                                ? " Take new numbers to see a worked solution."
                                                                : ""))
                                        : found.own));
    }

    /** Practice on an assignment's own numbers would give the attempts and the feedback that it holds back. */
    public Future<Done> requireOtherNumbers(Task task, String numbers) {
        return database.read(handle -> restricted(handle, task))
                .compose(restricted -> requireOtherNumbers(numbers, restricted));
    }

    /** The unfinished assignments that hold something back, if this is a student's practice. */
    public static List<Task> restricted(Handle handle, Task task) {
        return task.role().isStaff() || task.assignment() != null
                ? List.of()
                : unfinished(
                        handle,
                        task,
                        assignment -> assignment.set().attemptLimit() != null
                                || assignment.set().feedback() != Feedback.FULL);
    }

    public Future<Done> requireOtherNumbers(String numbers, List<Task> restricted) {
        return anyHas(numbers, restricted).map(same -> {
            if (same) {
                throw Refusals.forbidden(
                        "These are the numbers of an assignment that you have not finished. Take new numbers to practise.");
            }
            return Done.YES;
        });
    }

    private static Optional<String> ownObstacle(Handle handle, Task task) {
        Assignment assignment = task.assignment();
        if (assignment == null) {
            return SubmissionStore.attemptsUsed(handle, task).isEmpty()
                    ? Optional.of("The worked solution opens once you have checked an answer.")
                    : Optional.empty();
        }
        if (!task.progress(handle).isSolutionOpen(Stored.now())) {
            String closing = assignment.rules().dueAt() == null ? "." : ", or when the assignment has closed.";
            return Optional.of("The worked solution opens "
                    + switch (assignment.set().solutions()) {
                        case FULL_MARKS -> "when you have full marks" + closing;
                        case FINISHED -> "when you have full marks or no attempt left" + closing;
                        case CLOSED ->
                            assignment.rules().dueAt() == null
                                    ? "when your instructor releases it."
                                    : "when the assignment has closed.";
                        case WITHHELD, RELEASED -> "when your instructor releases it.";
                    });
        }
        // An earlier assignment's solution would help as much as one from practice.
        return Closures.ofPractice(handle, task.course(), task.accountId(), task.exercise()).stream()
                .filter(other ->
                        !other.id().equals(assignment.id()) && other.rules().runsAt(Stored.now()))
                .findFirst()
                .map(other -> "Worked solutions are closed" + Closures.until(other));
    }

    private static List<Task> unfinished(Handle handle, Task task, Predicate<Assignment> condition) {
        return Tasks.others(handle, task, condition).stream()
                .filter(other -> !other.progress(handle).isSolutionOpen(Stored.now()))
                .toList();
    }

    /** Two variant numbers can draw the same givens, so it is the givens that are compared. */
    private Future<Boolean> anyHas(String numbers, List<Task> tasks) {
        if (tasks.isEmpty()) {
            return Future.succeededFuture(false);
        }
        StatedNumbers own = StatedNumbers.of(numbers);
        List<Future<Optional<StatedNumbers>>> others =
                tasks.stream().map(this::numbers).toList();
        return Future.all(others)
                .map(all -> others.stream()
                        .anyMatch(other ->
                                other.result().filter(own::poseTheSameAs).isPresent()));
    }

    private Future<Optional<StatedNumbers>> numbers(Task task) {
        Handout handout = task.handout();
        return handout != null && !handout.varyingOnly() && task.answered() == null
                ? Future.succeededFuture(Optional.of(StatedNumbers.of(handout.numbers())))
                : bus.request(GradingVerticle.PRESENT, task.variant())
                        .map(presentation -> Optional.of(StatedNumbers.of(presentation.numbers())))
                        .recover(failure -> failure instanceof InvalidInputException
                                ? Future.succeededFuture(Optional.empty())
                                : Future.failedFuture(failure));
    }
}
