package org.pinchlab.internal.classroom.submission;

import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.marks.Progress;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.exercise.view.Guide;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.quantities.Json;

/**
 * A submission beside the problem as its student saw it.
 *
 * @param title the assignment's; null in practice, like its course and time zone
 * @param feedback how much they were told at the time
 * @param history the marks that regrades have replaced, oldest first
 */
public record Review(
        Submission submission,
        Student student,
        @Nullable String course,
        @Nullable String title,
        @Nullable String timeZone,
        Problem problem,
        Map<String, Guide.Shown> guides,
        Feedback feedback,
        List<Replaced> history) {
    public record Student(String id, String name) {}

    public record Replaced(
            @Nullable Double score, Map<String, Grade.PartGrade> parts, String replacedAt, String comment) {}

    /** A submission that the user may see, and how much of its marks. */
    private record Visible(
            StoredSubmission stored, @Nullable Assignment assignment, boolean staff, Feedback level) {
        Submission submission() {
            return stored.shown(assignment, level);
        }
    }

    public static Submission find(Handle handle, Lookup lookup) {
        return visible(handle, lookup).submission();
    }

    public static Future<Review> of(Database database, Bus bus, Lookup lookup) {
        record Found(Visible visible, GradingVerticle.Variant variant, List<Replaced> history, User student) {}
        return database.read(handle -> {
                    Visible visible = visible(handle, lookup);
                    StoredSubmission stored = visible.stored;
                    return new Found(
                            visible,
                            new GradingVerticle.Variant(
                                    Versions.byHash(handle, stored.versionHash()),
                                    stored.variant(),
                                    new SeenNumbers(stored.numbers(), false)),
                            history(handle, stored.id(), visible.level),
                            Administration.user(handle, stored.accountId()));
                })
                .compose(found -> bus.request(GradingVerticle.PRESENT, found.variant)
                        .map(presentation -> {
                            Optional<Assignment> assignment = Optional.ofNullable(found.visible.assignment);
                            return new Review(
                                    found.visible.submission(),
                                    new Student(found.student.id(), found.student.name()),
                                    assignment.map(Assignment::courseId).orElse(null),
                                    assignment.map(Assignment::title).orElse(null),
                                    assignment.map(Assignment::timeZone).orElse(null),
                                    presentation.problem(),
                                    guides(presentation, found.visible.staff),
                                    found.visible.stored.feedbackLevel(),
                                    found.history);
                        }));
    }

    /** The key that its present mark comes from. The staff have no other way to a student's own numbers. */
    public static Future<Solution> solution(Database database, Bus bus, Lookup lookup) {
        return database.read(handle -> {
                    Visible visible = visible(handle, lookup);
                    if (!visible.staff) {
                        throw Refusals.forbidden("Only the course's staff may do this.");
                    }
                    StoredSubmission stored = visible.stored;
                    return new GradingVerticle.Variant(
                            Versions.byHash(handle, stored.markedBy()),
                            stored.variant(),
                            new SeenNumbers(stored.markedNumbers(), false));
                })
                .compose(variant -> bus.request(GradingVerticle.SOLVE, variant));
    }

    public static List<Replaced> history(Handle handle, String submission, Feedback level) {
        return handle.select("""
                        SELECT before_feedback, applied_at, comment FROM remark JOIN regrade ON id = regrade_id
                        WHERE submission_id = ? AND applied AND failure IS NULL AND NOT labels_only ORDER BY applied_at
                        """, submission)
                .map((row, context) -> {
                    Grade grade = Json.read(row.getString("before_feedback"), Grade.class);
                    return new Replaced(
                            level.shown(grade.score()),
                            level.shown(grade.parts()),
                            Stored.instant(row.getLong("applied_at")).toString(),
                            row.getString("comment"));
                })
                .list();
    }

    /** For a student, an old submission must be no way to the pinch or the CPs. */
    private static Map<String, Guide.Shown> guides(GradingVerticle.Presentation presentation, boolean staff) {
        return presentation.guides().entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, guide -> guide.getValue().shown(part -> staff, staff)));
    }

    /** A student's own submission, or graded work in a course where the user is on the staff. Practice is private. */
    private static Visible visible(Handle handle, Lookup lookup) {
        RefusedException missing = Refusals.notFound("There is no such submission that you may see.");
        StoredSubmission stored = SubmissionStore.where(handle, "id = ?", lookup.id()).stream()
                .findFirst()
                .orElseThrow(() -> missing);
        String id = stored.assignmentId();
        Assignment assignment = id == null ? null : Assignment.get(handle, id, stored.accountId());
        boolean staff = assignment != null
                && Sql.exists(
                        handle,
                        "SELECT 1 FROM membership WHERE course_id = ? AND account_id = ? AND role <> 'student'",
                        assignment.courseId(),
                        lookup.user().id());
        if (!staff && !stored.accountId().equals(lookup.user().id())) {
            throw missing;
        }
        return new Visible(
                stored,
                assignment,
                staff,
                staff || assignment == null
                        ? Feedback.FULL
                        : Progress.of(handle, assignment, stored.exerciseId(), stored.accountId())
                                .feedback(Stored.now()));
    }
}
