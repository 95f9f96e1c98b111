package org.pinchlab.internal.classroom.submission;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.db.Bulk;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Hinted;
import org.pinchlab.internal.classroom.task.Handout;
import org.pinchlab.internal.classroom.task.HintUse;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;

/** The writer's part of a submission's way. It alone sees every earlier attempt, so no race can pass a limit. */
final class Intake {

    /** {@code result} is null if nothing could mark it. */
    record Arrival(
            Task task, Submission.Request request, @Nullable MarkedAnswers result) {}

    /** One that has waited. With no {@code result}, {@code refusal} says why it cannot be marked. */
    record Resumed(Waiting waiting, Task task, @Nullable MarkedAnswers result, String refusal) {}

    /** How it came, whether just now or before it waited. */
    private record Origin(
            String id,
            @Nullable String key,
            long receivedAt,
            Answers answers,
            Hinted.Taken hints,
            @Nullable Integer limit) {}

    /** A result is empty if a regrade changed the task while it was being marked, so that it must be marked again. */
    static final Bulk<Arrival, Optional<Submission>> TAKE = (handle, arrivals) -> {
        Intake intake = new Intake(
                handle,
                arrivals.stream()
                        .map(each -> new Ledger.Question(each.task, each.request.idempotencyKey()))
                        .toList());
        List<Supplier<Optional<Submission>>> outcomes = arrivals.stream()
                .map(each -> Bulk.outcome(() -> intake.take(each)))
                .toList();
        intake.rows.flush();
        return outcomes;
    };

    private static final Hinted.Taken NO_HINTS = new Hinted.Taken(Map.of());
    private static final String NO_HINTS_JSON = Json.write(NO_HINTS);

    private final Handle handle;
    private final Ledger ledger;
    private final NewRows rows;

    private Intake(Handle handle, List<Ledger.Question> questions) {
        this.handle = handle;
        this.ledger = new Ledger(handle, questions);
        this.rows = new NewRows(handle);
    }

    /** In the order given. One that another node has taken, or whose task has changed, is passed over. */
    static Done resume(Handle handle, List<Resumed> all) {
        Intake intake = new Intake(
                handle,
                all.stream().map(each -> new Ledger.Question(each.task, null)).toList());
        all.forEach(intake::resume);
        intake.rows.flush();
        return Done.YES;
    }

    /** Every refusal comes before the first change. */
    private Optional<Submission> take(Arrival arrival) {
        Task task = arrival.task;
        Submission.Request request = arrival.request;
        if (ledger.mayRepeat(task, request.idempotencyKey())) {
            rows.flush();
            Optional<Submission> earlier = Repeats.find(handle, task, request);
            if (earlier.isPresent()) {
                return earlier;
            }
        }
        Ledger.Entry entry = ledger.of(task);
        if (!task.isCurrent(entry.versionHash, entry.varyingOnly)) {
            return Optional.empty();
        }
        Hinted.Taken hints = entry.hinted ? HintUse.of(handle, task) : NO_HINTS;
        // Where attempts are limited, a later submission must not take one that an earlier is waiting for.
        if (arrival.result == null || (entry.waiting > 0 && task.attemptLimit() != null)) {
            Admission.requireRoomToWait(task, entry);
            entry.waiting++;
            return Optional.of(Waiting.insert(handle, task, request, hints).shown(requireNonNull(task.assignment())));
        }
        StoredSubmission stored = store(
                task,
                arrival.result,
                new Origin(
                        Stored.newId(),
                        request.idempotencyKey(),
                        request.receivedAt(),
                        request.answers(),
                        hints,
                        task.attemptLimit()));
        return Optional.of(stored.shown(
                task.assignment(),
                feedback(task),
                request.answers(),
                arrival.result.marked().grade()));
    }

    private void resume(Resumed resumed) {
        Waiting waiting = resumed.waiting;
        Task task = resumed.task;
        Ledger.Entry entry = ledger.of(task);
        if (Waiting.count(handle, "id = ?", waiting.id()) == 0
                || !task.isCurrent(entry.versionHash, entry.varyingOnly)) {
            return;
        }
        if (resumed.result == null) {
            waiting.refuse(handle, resumed.refusal);
            return;
        }
        Integer then = waiting.attemptLimit();
        Integer now = task.attemptLimit();
        try {
            store(
                    task,
                    resumed.result,
                    new Origin(
                            waiting.id(),
                            waiting.idempotencyKey(),
                            waiting.receivedAt(),
                            waiting.typed(),
                            Json.read(waiting.hints(), Hinted.Taken.class),
                            then == null || now == null ? null : Math.max(then, now)));
            handle.execute("DELETE FROM waiting WHERE id = ?", waiting.id());
        } catch (RefusedException beyondTheLimit) {
            waiting.refuse(handle, beyondTheLimit.refusal().detail());
        }
    }

    /** It keeps the version and the numbers that the student had before them, whatever it was marked by. */
    private StoredSubmission store(Task task, MarkedAnswers result, Origin origin) {
        GradingVerticle.Marked marked = result.marked();
        Grade grade = marked.grade();
        Ledger.Entry entry = ledger.of(task);
        Admission.Turn turn = task.assignment() == null
                ? new Admission.Turn(null, 0)
                : Admission.turn(entry, origin.limit, origin.answers, grade);
        Handout handout = task.handout();
        Handout.begin(handle, task, marked.numbers());
        StoredSubmission stored = new StoredSubmission(
                origin.id,
                task.accountId(),
                task.assignment() == null ? null : task.scope(),
                task.exercise(),
                handout == null ? task.variant().version().hash() : handout.shownHash(),
                task.variant().number(),
                handout == null ? marked.numbers() : handout.numbers(),
                result.answers(),
                origin.receivedAt,
                turn.attempt(),
                turn.mend(),
                String.join(" ", grade.unreadable()),
                origin.hints.byPart().isEmpty() ? NO_HINTS_JSON : Json.write(origin.hints),
                feedback(task),
                grade.score(),
                result.feedback(),
                task.variant().version().hash(),
                handout == null ? null : SubmissionStore.ifOther(marked.numbers(), handout.numbers()),
                grade.isReadable(),
                Hinted.json(origin.hints, marked));
        rows.add(
                stored,
                grade,
                origin.key,
                task.assignment() != null && !task.role().isStaff());
        entry.add(stored);
        return stored;
    }

    private Feedback feedback(Task task) {
        if (!task.isToldAll()) {
            rows.flush();
        }
        return task.feedback(handle);
    }
}
