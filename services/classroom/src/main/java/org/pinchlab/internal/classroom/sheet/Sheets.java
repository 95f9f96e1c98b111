package org.pinchlab.internal.classroom.sheet;

import io.vertx.core.Future;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Closures;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.submission.SubmissionStore;
import org.pinchlab.internal.classroom.task.Handout;
import org.pinchlab.internal.classroom.task.HintUse;
import org.pinchlab.internal.classroom.task.KeyGuard;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.classroom.task.Tasks;
import org.pinchlab.internal.exercise.view.Guide;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.grading.service.GradingVerticle.Presentation;
import org.pinchlab.internal.quantities.Words;

/** Serves a task's page: the problem, its hints, the reading of an answer and the worked solution. */
public record Sheets(Database database, Bus bus) {
    private record Opened(Task task, Presentation presentation) {}

    public Future<Sheet> sheet(Task.Ref ref) {
        return open(ref)
                .compose(opened -> guard().obstacle(opened.task, opened.presentation.numbers())
                        .compose(obstacle -> database.read(handle -> sheet(handle, opened, obstacle.orElse(null)))));
    }

    private static Sheet sheet(Handle handle, Opened opened, @Nullable String obstacle) {
        Task task = opened.task;
        Feedback feedback = task.feedback(handle);
        // Findings come from the lab's routes, and are a diagnosis besides.
        EditorHelp help = task.editorHelp() == EditorHelp.FINDINGS
                        && (feedback != Feedback.FULL
                                || Closures.lab(handle, task.user()).isPresent())
                ? EditorHelp.TEMPERATURES
                : task.editorHelp();
        Map<String, List<String>> hints = new HashMap<>();
        HintUse.of(handle, task)
                .byPart()
                .forEach((part, count) -> hints.put(
                        part,
                        opened.presentation.hints().getOrDefault(part, List.of()).stream()
                                .limit(count)
                                .toList()));
        return new Sheet(
                opened.presentation.problem(),
                task.assignment() == null ? task.variant().number() : null,
                hints,
                SubmissionStore.attemptsUsed(handle, task),
                help,
                guides(handle, opened, help, feedback),
                SubmissionStore.history(handle, task, feedback),
                obstacle,
                task.assignment() == null ? null : Standing.of(handle, task, feedback));
    }

    public Future<Solution> solution(Task.Ref ref) {
        return consult(ref)
                .compose(opened -> guard().obstacle(opened.task, opened.presentation.numbers())
                        .compose(obstacle -> obstacle.isPresent()
                                ? Future.<Done>failedFuture(Refusals.forbidden(obstacle.get()))
                                : opened.task.assignment() == null
                                        ? Future.succeededFuture(Done.YES)
                                        : database.write(handle -> Handout.noteSolution(handle, opened.task)))
                        .compose(noted -> bus.request(GradingVerticle.SOLVE, opened.task.variant())));
    }

    public Future<Sheet.Hints> hints(Sheet.HintRequest request) {
        return consult(request.task()).compose(opened -> {
            List<String> hints = opened.presentation.hints().get(request.part());
            if (hints == null) {
                throw new InvalidInputException("part", "this exercise has no part " + Words.quote(request.part()));
            }
            if (request.count() < 1 || request.count() > hints.size()) {
                throw new InvalidInputException(
                        "count", hints.isEmpty() ? "this part has no hints" : "must be from 1 to " + hints.size());
            }
            return database.write(handle -> HintUse.note(handle, opened.task, request.part(), request.count()))
                    .map(new Sheet.Hints(hints.stream().limit(request.count()).toList()));
        });
    }

    public Future<GradingVerticle.ReadReply> reading(Sheet.ReadRequest request) {
        return database.read(handle -> Tasks.resolve(handle, request.task()))
                .compose(task -> bus.request(
                        GradingVerticle.READ,
                        new GradingVerticle.ReadRequest(
                                task.answered() == null
                                        ? task.variant().version()
                                        : task.answered().version(),
                                request.part(),
                                request.text(),
                                request.format())));
    }

    private Future<Opened> open(Task.Ref ref) {
        return database.read(handle -> Tasks.resolve(handle, ref))
                .compose(task -> bus.request(GradingVerticle.PRESENT, task.variant())
                        .compose(
                                presentation -> handOut(task, presentation),
                                failure -> task.isUnworkable(failure)
                                        ? database.write(handle -> Handout.withdraw(handle, task))
                                                .compose(withdrawn -> open(ref))
                                        : Future.failedFuture(failure)));
    }

    /** For a hint or the solution. The page stays as it is, so a correction does not count as shown. */
    private Future<Opened> consult(Task.Ref ref) {
        return database.read(handle -> Tasks.resolve(handle, ref))
                .compose(task -> bus.request(GradingVerticle.PRESENT, task.variant())
                        .recover(task::explain)
                        .compose(presentation -> task.handout() == null
                                ? handOut(task, presentation)
                                : Future.succeededFuture(new Opened(task, presentation))));
    }

    private Future<Opened> handOut(Task task, Presentation presentation) {
        String numbers = presentation.numbers();
        return (Handout.isDue(task, numbers)
                        ? database.write(handle -> Handout.note(handle, task, numbers))
                        : guard().requireOtherNumbers(task, numbers))
                .map(new Opened(task, presentation));
    }

    private KeyGuard guard() {
        return new KeyGuard(database, bus);
    }

    private static Map<String, Guide.Shown> guides(Handle handle, Opened opened, EditorHelp help, Feedback feedback) {
        Map<String, Guide> guides = opened.presentation.guides();
        // A pinch that appears tells the student that they were right.
        Set<String> solved = help == EditorHelp.FINDINGS || feedback == Feedback.NONE || guides.isEmpty()
                ? Set.of()
                : SubmissionStore.solved(handle, opened.task);
        return guides.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey,
                        guide -> guide.getValue()
                                .shown(
                                        part -> help == EditorHelp.FINDINGS || solved.contains(part),
                                        help != EditorHelp.LOADS)));
    }
}
