package org.pinchlab.internal.classroom.task;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Closures;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.library.Versions;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.grading.service.ExerciseVersion;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.grading.service.GradingVerticle.Variant;
import org.pinchlab.internal.quantities.Words;

/** Decides whether a user may work on an exercise, and with which numbers. */
public final class Tasks {
    /** The version of one exercise that one assignment uses. */
    static final String ASSIGNED = """
            assignment_exercise assigned JOIN publication ON publication.exercise_id = assigned.exercise_id AND number = assigned.version
            WHERE assignment_id = ? AND assigned.exercise_id = ?""";

    /** Practice variants are kept short enough to read out. */
    private static final int PRACTICE_VARIANTS = 999_999;

    private record Place(Role role, String courseId, String versionHash, boolean practice) {}

    private Tasks() {}

    public static Task resolve(Handle handle, Task.Ref ref) {
        Place place = handle.select("""
                        SELECT role, course_id, version_hash, practice FROM exercise JOIN membership USING (course_id)
                        WHERE id = ? AND account_id = ? AND version > 0
                        """, ref.exercise(), ref.user().id())
                .mapTo(Place.class)
                .findOne()
                .orElseThrow(() ->
                        Refusals.notFound("There is no exercise " + Words.quote(ref.exercise()) + " in your courses."));
        String id = ref.assignment();
        if (id == null) {
            return practice(handle, ref, place);
        }
        Assignment assignment = setting(handle, ref.user(), ref.exercise()).stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusals.notFound(
                        "There is no assignment " + Words.quote(id) + " with this exercise in your courses."));
        if (!place.role.isStaff() && assignment.rules().at(Stored.now()) == Rules.State.UPCOMING) {
            throw Refusals.forbidden("This assignment opens on "
                    + assignment.clock().words(requireNonNull(assignment.rules().opensAt())) + ".");
        }
        return assigned(handle, ref.user(), place.role, assignment, ref.exercise());
    }

    /** The same member's tasks on the same exercise, in the other assignments that set it and meet a condition. */
    public static List<Task> others(Handle handle, Task task, Predicate<Assignment> condition) {
        return setting(handle, task.user(), task.exercise()).stream()
                .filter(assignment -> !assignment.id().equals(task.scope()) && condition.test(assignment))
                .map(assignment -> assigned(handle, task.user(), task.role(), assignment, task.exercise()))
                .toList();
    }

    private static List<Assignment> setting(Handle handle, User user, String exercise) {
        return Assignment.where(
                handle,
                user.id(),
                "assignment.id IN (SELECT assignment_id FROM assignment_exercise WHERE exercise_id = ?)",
                exercise);
    }

    public static Task assigned(Handle handle, User user, Role role, Assignment assignment, String exercise) {
        ExerciseVersion version = Versions.byHash(
                handle,
                handle.select("SELECT version_hash FROM " + ASSIGNED, assignment.id(), exercise)
                        .mapTo(String.class)
                        .one());
        Handout handout = role.isStaff()
                ? null
                : Handout.find(handle, assignment.id(), exercise, user.id()).orElse(null);
        return new Task(
                user,
                role,
                assignment.courseId(),
                assignment,
                exercise,
                new Variant(
                        version,
                        variant(user, assignment, exercise),
                        handout == null ? null : handout.carriedInto(version)),
                handout,
                handout == null || handout.shownHash().equals(version.hash())
                        ? null
                        : new GradingVerticle.Page(Versions.byHash(handle, handout.shownHash()), handout.numbers()));
    }

    public static long variant(User user, Assignment assignment, String exercise) {
        Long fixed = assignment.fixedVariant();
        return fixed == null ? drawn(user, exercise, assignment.secret(), Variants.LAST) : fixed;
    }

    private static Task practice(Handle handle, Task.Ref ref, Place place) {
        if (!place.role.isStaff()) {
            if (!place.practice) {
                throw Refusals.forbidden("This exercise is closed to practice.");
            }
            Closures.ofPractice(handle, place.courseId, ref.user().id(), ref.exercise()).stream()
                    .findFirst()
                    .ifPresent(assignment -> {
                        throw Refusals.forbidden("Practice on this exercise is closed" + Closures.until(assignment));
                    });
        }
        Variant variant = new Variant(
                Versions.byHash(handle, place.versionHash),
                ref.variant() == null ? latestPractice(handle, ref) : ref.variant());
        return new Task(ref.user(), place.role, place.courseId, null, ref.exercise(), variant, null, null);
    }

    private static long latestPractice(Handle handle, Task.Ref ref) {
        return handle.select(
                        "SELECT variant FROM submission WHERE account_id = ? AND exercise_id = ? AND assignment_id IS NULL ORDER BY received_at DESC LIMIT 1",
                        ref.user().id(),
                        ref.exercise())
                .mapTo(Long.class)
                .findOne()
                .orElseGet(() -> drawn(ref.user(), ref.exercise(), "practice", PRACTICE_VARIANTS));
    }

    private static long drawn(User user, String exercise, String secret, long count) {
        return 1 + Long.remainderUnsigned(Sha256.firstLong(user.id() + "/" + exercise + "/" + secret), count);
    }
}
