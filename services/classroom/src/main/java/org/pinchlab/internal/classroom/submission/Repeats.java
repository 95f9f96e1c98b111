package org.pinchlab.internal.classroom.submission;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.quantities.Json;

/** Finds the submission that a request repeats, by its idempotency key. */
final class Repeats {
    private static final String KEYED = "account_id = ? AND idempotency_key = ?";

    private Repeats() {}

    static Optional<Submission> find(Handle handle, Task task, Submission.Request request) {
        String key = request.idempotencyKey();
        if (key == null) {
            return Optional.empty();
        }
        for (Waiting waiting : Waiting.where(handle, KEYED, task.accountId(), key)) {
            requireSame(
                    waiting.assignmentId().equals(task.scope())
                            && waiting.exerciseId().equals(task.exercise()),
                    waiting.typed(),
                    request);
            return Optional.of(waiting.shown(requireNonNull(task.assignment())));
        }
        return SubmissionStore.where(handle, KEYED, task.accountId(), key).stream()
                .findFirst()
                .map(stored -> {
                    requireSame(
                            Objects.equals(stored.assignmentId(), request.task().assignment())
                                    && stored.exerciseId().equals(task.exercise())
                                    && stored.variant() == task.variant().number(),
                            stored.typed(),
                            request);
                    return stored.shown(task.assignment(), task.feedback(handle));
                });
    }

    /** Other answers under a used key are refused, since replaying would lose them. */
    private static void requireSame(boolean sameTask, Answers earlier, Submission.Request request) {
        if (!sameTask
                || !Json.write(new TreeMap<>(earlier.typed()))
                        .equals(Json.write(new TreeMap<>(request.answers().typed())))) {
            throw new InvalidInputException(
                    "Idempotency-Key", "was already used for other answers. Send these under a new key");
        }
    }
}
