package org.pinchlab.internal.gateway;

import static org.pinchlab.internal.gateway.Api.Who.SIGNED_IN;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.StudyOperations;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.sheet.Sheet;
import org.pinchlab.internal.classroom.submission.Submission;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.gateway.request.AnswerRequests;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.quantities.JsonFields;

/** Exercises and submissions. The same handlers serve practice and assignments, whose path has the assignment's id. */
final class StudyRoutes {
    private static final String PRACTICE = "/exercises/:exercise";
    private static final String ASSIGNED = AssignmentRoutes.EXERCISE;
    private static final int MAX_KEY = 255;

    private StudyRoutes() {}

    static void mount(Api api) {
        api.get(SIGNED_IN, "/courses").asks(StudyOperations.OVERVIEW, Call::user);
        for (String task : List.of(PRACTICE, ASSIGNED)) {
            api.get(SIGNED_IN, task).asks(StudyOperations.SHEET, StudyRoutes::task);
            api.get(SIGNED_IN, task + "/solution").asks(StudyOperations.SOLUTION, StudyRoutes::task);
            api.post(SIGNED_IN, task + "/hints")
                    .sends(
                            StudyOperations.HINTS,
                            (call, body) -> new Sheet.HintRequest(
                                    task(call),
                                    AnswerRequests.part(body),
                                    body.wholeNumber("count", 1, Integer.MAX_VALUE)));
            api.post(SIGNED_IN, task + "/reading")
                    .sends(
                            StudyOperations.READING,
                            (call, body) -> new Sheet.ReadRequest(
                                    task(call),
                                    AnswerRequests.part(body),
                                    AnswerRequests.text(body),
                                    call.numberFormat()));
        }
        api.post(SIGNED_IN, PRACTICE + "/practice")
                .json(
                        Grade.class,
                        call -> call.body(body -> request(call, task(call, AnswerRequests.variant(body)), body))
                                .compose(request -> api.bus().request(StudyOperations.SUBMIT, request))
                                .map(Submission::grade));
        api.post(SIGNED_IN, ASSIGNED + "/submissions")
                .json(
                        Submission.class,
                        call -> call.body(body -> request(call, task(call, null), body))
                                .compose(request -> api.bus().request(StudyOperations.SUBMIT, request))
                                .map(stored -> {
                                    call.context().response().setStatusCode(stored.pending() == null ? 200 : 202);
                                    return stored;
                                }));
        api.get(SIGNED_IN, "/submissions/:submission")
                .asks(StudyOperations.SUBMISSION, call -> call.lookup("submission"));
        api.get(SIGNED_IN, "/submissions/:submission/sheet")
                .asks(StudyOperations.REVIEW, call -> call.lookup("submission"));
        api.get(SIGNED_IN, "/submissions/:submission/solution")
                .asks(StudyOperations.SUBMISSION_KEY, call -> call.lookup("submission"));
    }

    private static Submission.Request request(Call call, Task.Ref task, JsonFields body) {
        String key = call.header("Idempotency-Key");
        if (key != null && (key.isBlank() || key.length() > MAX_KEY)) {
            throw new InvalidInputException("Idempotency-Key", "must have 1 to " + MAX_KEY + " characters");
        }
        return new Submission.Request(
                task, AnswerRequests.answers(body, call.numberFormat()), key, Stored.micros(call.arrival()));
    }

    private static Task.Ref task(Call call) {
        String variant = call.query("variant");
        return task(call, variant == null ? null : AnswerRequests.variant(variant));
    }

    private static Task.Ref task(Call call, @Nullable Long variant) {
        return new Task.Ref(call.user(), call.context().pathParam("assignment"), call.path("exercise"), variant);
    }
}
