package org.pinchlab.internal.classroom.sheet;

import io.vertx.core.Future;
import java.util.List;
import java.util.Optional;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.course.Task;
import org.pinchlab.internal.classroom.course.Tasks;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.grading.service.GradingVerticle;

/** Decides when a student may see a key. */
record SolutionRelease(Database database, Bus bus) {
    /** Why the solution to this task, which has these {@code numbers}, is withheld, if it is. */
    Future<Optional<String>> obstacle(Task task, String numbers) {
        if (task.role().isStaff()) {
            return Future.succeededFuture(Optional.empty());
        }
        return database.read(handle -> Tasks.assignments(handle, task).stream()
                        .filter(other -> !SubmissionStore.hasFullMarks(handle, other))
                        .toList())
                .compose(unfinished -> {
                    if (unfinished.stream().anyMatch(other -> other.scope().equals(task.scope()))) {
                        return Future.succeededFuture(
                                Optional.of(
                                        "The worked solution opens when you have full marks. In practice you can see one for other numbers."));
                    }
                    return anyHas(numbers, unfinished)
                            .compose(same -> same
                                    ? Future.succeededFuture(
                                            Optional.of(
                                                    "These are the numbers of an assignment that you have not finished. Take new numbers to see a worked solution."))
                                    : untried(task));
                });
    }

    /** Two variant numbers can draw the same givens, so it is the givens that are compared. */
    private Future<Boolean> anyHas(String numbers, List<Task> tasks) {
        List<Future<GradingVerticle.Presentation>> others = tasks.stream()
                .map(task -> bus.request(GradingVerticle.PRESENT, task.variant()))
                .toList();
        return Future.all(others)
                .map(all -> others.stream()
                        .anyMatch(other -> other.result().numbers().equals(numbers)));
    }

    private Future<Optional<String>> untried(Task task) {
        return database.read(
                handle -> SubmissionStore.attemptsUsed(handle, task).isEmpty()
                        ? Optional.of("The worked solution opens once you have checked an answer.")
                        : Optional.empty());
    }
}
