package org.pinchlab.internal.gateway.request;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.assignment.AssignmentForm;
import org.pinchlab.internal.classroom.assignment.Extensions;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.course.EditorHelp;
import org.pinchlab.internal.classroom.marks.Overrides;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.JsonFields;

/** Reads the requests about assignments and their marks. */
public final class AssignmentRequests {
    private static final int MAX_TIME = 60;
    private static final int MAX_ATTEMPTS = 1000;
    private static final int MAX_EXERCISES = 100;
    private static final double MAX_POINTS = 10_000;
    private static final double USUAL_POINTS = 10;

    private AssignmentRequests() {}

    public static AssignmentForm assignment(JsonFields body) {
        body.expecting(
                "title",
                "exercises",
                "opensAt",
                "dueAt",
                "lateUntil",
                "lateCredit",
                "attemptLimit",
                "counts",
                "hintCost",
                "feedback",
                "solutions",
                "closesPractice",
                "closesLab",
                "sameNumbers",
                "editorHelp");
        List<AssignmentForm.Weight> exercises = body.objects("exercises", MAX_EXERCISES).stream()
                .map(exercise -> new AssignmentForm.Weight(
                        exercise.expecting("id", "points").text("id", CommonFields.MAX_TITLE),
                        exercise.has("points") ? upTo(exercise, "points", MAX_POINTS) : USUAL_POINTS))
                .toList();
        if (exercises.isEmpty()) {
            throw body.error("exercises", "needs at least one");
        }
        return new AssignmentForm(
                CommonFields.line(body, "title"),
                exercises,
                time(body, "opensAt"),
                time(body, "dueAt"),
                time(body, "lateUntil"),
                share(body, "lateCredit"),
                body.has("attemptLimit") ? (int) body.wholeNumber("attemptLimit", 1, MAX_ATTEMPTS) : null,
                CommonFields.choice(body, "counts", Rules.Counts.BEST),
                Objects.requireNonNullElse(share(body, "hintCost"), 0.0),
                CommonFields.choice(body, "feedback", Feedback.FULL),
                CommonFields.choice(body, "solutions", Rules.Solutions.CLOSED),
                CommonFields.choice(body, "closesPractice", Rules.ClosedPractice.NONE),
                body.flag("closesLab"),
                body.flag("sameNumbers"),
                CommonFields.choice(body, "editorHelp", EditorHelp.TEMPERATURES));
    }

    public static Extensions.Grant extension(Lookup.Within student, JsonFields body) {
        body.expecting("dueAt", "extraAttempts", "comment");
        return new Extensions.Grant(
                student,
                time(body, "dueAt"),
                body.has("extraAttempts") ? (int) body.wholeNumber("extraAttempts", 0, MAX_ATTEMPTS) : 0,
                CommonFields.comment(body, "comment"));
    }

    /** A forgotten score must not lift an override, so lifting takes a null. */
    public static Overrides.Request override(Lookup.Within student, String exercise, JsonFields body) {
        return new Overrides.Request(
                student, exercise, body.unchecked("score").isNull() ? null : upTo(body, "score", 1), reason(body));
    }

    /** For a change of marks, which the audit trail must explain. */
    public static String reason(JsonFields body) {
        String comment = CommonFields.comment(body, "comment");
        if (comment.isEmpty()) {
            throw body.error("comment", "is needed. Say why, for the student and the audit trail");
        }
        return comment;
    }

    private static @Nullable String time(JsonFields body, String field) {
        return body.textOrNull(field, MAX_TIME);
    }

    private static @Nullable Double share(JsonFields body, String field) {
        return body.has(field) ? upTo(body, field, 1) : null;
    }

    private static double upTo(JsonFields body, String field, double most) {
        double value = body.number(field);
        if (value < 0 || value > most) {
            throw body.error(field, "must be from 0 to " + Figures.of(most));
        }
        return value;
    }
}
