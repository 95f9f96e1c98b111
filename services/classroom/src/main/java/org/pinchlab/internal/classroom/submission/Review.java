package org.pinchlab.internal.classroom.submission;

import static java.util.Objects.requireNonNull;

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
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.classroom.marks.Progress;
import org.pinchlab.internal.classroom.task.Task;
import org.pinchlab.internal.classroom.task.Tasks;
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

    /** A submission that the user may see. {@code stored} is null unless it has been marked. */
    private record Visible(
            Submission submission,
            String owner,
            @Nullable Assignment assignment,
            boolean staff,
            Feedback level,
            @Nullable StoredSubmission stored) {}

    public static Submission find(Handle handle, Lookup lookup) {
        return visible(handle, lookup).submission;
    }

    public static Future<Review> of(Database database, Bus bus, Lookup lookup) {
        record Found(Visible visible, GradingVerticle.Variant variant, List<Replaced> history, User student) {}
        return database.read(handle -> {
                    Visible visible = visible(handle, lookup);
                    User student = Administration.user(handle, visible.owner);
                    return new Found(
                            visible,
                            asSeen(handle, visible, student),
                            history(handle, lookup.id(), visible.level),
                            student);
                })
                .compose(found -> bus.request(GradingVerticle.PRESENT, found.variant)
                        .map(presentation -> {
                            Optional<Assignment> assignment = Optional.ofNullable(found.visible.assignment);
                            return new Review(
                                    found.visible.submission,
                                    new Student(found.student.id(), found.student.name()),
                                    assignment.map(Assignment::courseId).orElse(null),
                                    assignment.map(Assignment::title).orElse(null),
                                    assignment.map(Assignment::timeZone).orElse(null),
                                    presentation.problem(),
                                    guides(presentation, found.visible.staff),
                                    found.visible.stored == null
                                            ? found.visible.level
                                            : found.visible.stored.feedbackLevel(),
                                    found.history);
                        }));
    }

    private static GradingVerticle.Variant asSeen(Handle handle, Visible visible, User student) {
        StoredSubmission stored = visible.stored;
        if (stored != null) {
            return new GradingVerticle.Variant(
                    Versions.byHash(handle, stored.versionHash()),
                    stored.variant(),
                    new SeenNumbers(stored.numbers(), false));
        }
        Task task = Tasks.assigned(
                handle,
                student,
                Role.STUDENT,
                requireNonNull(visible.assignment).id(),
                visible.submission.exercise());
        GradingVerticle.Page page = task.answered();
        return page == null
                ? task.variant()
                : new GradingVerticle.Variant(
                        page.version(), task.variant().number(), new SeenNumbers(page.numbers(), false));
    }

    /** The key that its present mark comes from. The staff have no other way to a student's own numbers. */
    public static Future<Solution> solution(Database database, Bus bus, Lookup lookup) {
        return database.read(handle -> {
                    Visible visible = visible(handle, lookup);
                    if (!visible.staff) {
                        throw Refusals.forbidden("Only the course's staff may do this.");
                    }
                    if (visible.stored == null) {
                        throw Refusals.conflict("This submission has not been marked.");
                    }
                    return visible.stored
                            .asMarked(hash -> Versions.byHash(handle, hash))
                            .variant();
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
        for (Waiting waiting : Waiting.where(handle, "id = ?", lookup.id())) {
            Assignment assignment = Assignment.get(handle, waiting.assignmentId(), waiting.accountId());
            boolean staff = requireAccess(handle, lookup.user(), waiting.accountId(), assignment);
            return new Visible(
                    waiting.shown(assignment),
                    waiting.accountId(),
                    assignment,
                    staff,
                    assignment.set().feedback(),
                    null);
        }
        StoredSubmission stored = SubmissionStore.where(handle, "id = ?", lookup.id()).stream()
                .findFirst()
                .orElseThrow(Review::missing);
        String id = stored.assignmentId();
        Assignment assignment = id == null ? null : Assignment.get(handle, id, stored.accountId());
        boolean staff = requireAccess(handle, lookup.user(), stored.accountId(), assignment);
        Feedback level = staff || assignment == null
                ? Feedback.FULL
                : Progress.of(handle, assignment, stored.exerciseId(), stored.accountId())
                        .feedback(Stored.now());
        return new Visible(stored.shown(assignment, level), stored.accountId(), assignment, staff, level, stored);
    }

    /** Whether the user sees it as one of the staff. */
    private static boolean requireAccess(Handle handle, User user, String owner, @Nullable Assignment assignment) {
        boolean staff = assignment != null
                && Sql.exists(
                        handle,
                        "SELECT 1 FROM membership WHERE course_id = ? AND account_id = ? AND role <> 'student'",
                        assignment.courseId(),
                        user.id());
        if (!staff && !owner.equals(user.id())) {
            throw missing();
        }
        return staff;
    }

    private static RefusedException missing() {
        return Refusals.notFound("There is no such submission that you may see.");
    }
}
