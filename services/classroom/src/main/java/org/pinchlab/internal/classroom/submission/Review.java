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
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Feedback;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.library.Versions;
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

    public static Submission find(Handle handle, Lookup lookup) {
        return Visible.of(handle, lookup).submission();
    }

    public static Future<Review> of(Database database, Bus bus, Lookup lookup) {
        record Found(Visible visible, GradingVerticle.Variant variant, List<Replaced> history, User student) {}
        return database.read(handle -> {
                    Visible visible = Visible.of(handle, lookup);
                    User student = Administration.user(handle, visible.owner());
                    return new Found(
                            visible,
                            asSeen(handle, visible, student),
                            history(handle, lookup.id(), visible.level()),
                            student);
                })
                .compose(found -> bus.request(GradingVerticle.PRESENT, found.variant)
                        .map(presentation -> {
                            Optional<Assignment> assignment = Optional.ofNullable(found.visible.assignment());
                            return new Review(
                                    found.visible.submission(),
                                    new Student(found.student.id(), found.student.name()),
                                    assignment.map(Assignment::courseId).orElse(null),
                                    assignment.map(Assignment::title).orElse(null),
                                    assignment.map(Assignment::timeZone).orElse(null),
                                    presentation.problem(),
                                    guides(presentation, found.visible.staff()),
                                    found.visible.levelAtTheTime(),
                                    found.history);
                        }));
    }

    private static GradingVerticle.Variant asSeen(Handle handle, Visible visible, User student) {
        StoredSubmission stored = visible.stored();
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
                requireNonNull(visible.assignment()).id(),
                visible.submission().exercise());
        GradingVerticle.Page page = task.answered();
        return page == null
                ? task.variant()
                : new GradingVerticle.Variant(
                        page.version(), task.variant().number(), new SeenNumbers(page.numbers(), false));
    }

    /** The key that its present mark comes from. The staff have no other way to a student's own numbers. */
    public static Future<Solution> solution(Database database, Bus bus, Lookup lookup) {
        return database.read(handle -> {
                    Visible visible = Visible.of(handle, lookup);
                    if (!visible.staff()) {
                        throw Refusals.forbidden("Only the course's staff may do this.");
                    }
                    StoredSubmission stored = visible.stored();
                    if (stored == null) {
                        throw Refusals.conflict("This submission has not been marked.");
                    }
                    return stored.asMarked(hash -> Versions.byHash(handle, hash))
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
}
