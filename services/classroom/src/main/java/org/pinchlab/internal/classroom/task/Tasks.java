package org.pinchlab.internal.classroom.task;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;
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

    /** Practice variants are kept short enough to read out. */
    private static final int PRACTICE_VARIANTS = 999_999;

    private record Place(Role role, String courseId, String versionHash, boolean practice) {}

    /** All that a submission needs, in one query. {@code numbers} and the rest are the handout's, if there is one. */
    public record Assigned(
            @Nested Assignment assignment,
            @Nullable Role role,
            String versionHash,
            @Nullable String numbers,
            @Nullable String shownHash,
            @Nullable String drawnHash,
            boolean varyingOnly,
            @Nullable Long solutionSeenAt) {
        @Nullable
        Handout handout() {
            return numbers == null
                    ? null
                    : new Handout(numbers, requireNonNull(shownHash), drawnHash, varyingOnly, solutionSeenAt);
        }
    }

    private static final String ONE_ASSIGNED = Assignment.SELECT.formatted("""
                    , (SELECT role FROM membership WHERE account_id = ? AND course_id = assignment.course_id) AS role,
                    version_hash, numbers, shown_hash, drawn_hash, COALESCE(varying_only, FALSE) AS varying_only, solution_seen_at
                    """) + """
            JOIN assignment_exercise assigned ON assigned.assignment_id = assignment.id
            JOIN publication ON publication.exercise_id = assigned.exercise_id AND number = assigned.version
            LEFT JOIN handout ON handout.assignment_id = assignment.id AND handout.exercise_id = assigned.exercise_id AND handout.account_id = ?
            WHERE assignment.id = ? AND assigned.exercise_id = ?
            """;

    private Tasks() {}

    public static Task resolve(Handle handle, Task.Ref ref) {
        String id = ref.assignment();
        if (id == null) {
            return practice(handle, ref, place(handle, ref));
        }
        Assigned found = find(handle, ref.user(), id, ref.exercise()).orElse(null);
        if (found == null || found.role == null) {
            place(handle, ref);
            throw Refusals.notFound(
                    "There is no assignment " + Words.quote(id) + " with this exercise in your courses.");
        }
        Assignment assignment = found.assignment;
        if (!found.role.isStaff() && assignment.rules().at(Stored.now()) == Rules.State.UPCOMING) {
            throw Refusals.forbidden("This assignment opens on "
                    + assignment.clock().words(requireNonNull(assignment.rules().opensAt())) + ".");
        }
        return task(handle, ref.user(), found.role, found, ref.exercise());
    }

    private static Place place(Handle handle, Task.Ref ref) {
        return handle.select("""
                        SELECT role, course_id, version_hash, practice FROM exercise JOIN membership USING (course_id)
                        WHERE id = ? AND account_id = ? AND version > 0
                        """, ref.exercise(), ref.user().id())
                .mapTo(Place.class)
                .findOne()
                .orElseThrow(() ->
                        Refusals.notFound("There is no exercise " + Words.quote(ref.exercise()) + " in your courses."));
    }

    private static Optional<Assigned> find(Handle handle, User user, String assignment, String exercise) {
        return handle.select(ONE_ASSIGNED, user.id(), user.id(), user.id(), assignment, exercise)
                .mapTo(Assigned.class)
                .findOne();
    }

    /** Whether an assigned task {@linkplain Task#isCurrent is current}, by the database. */
    static boolean isCurrent(Handle handle, Task task) {
        return find(handle, task.user(), task.scope(), task.exercise())
                .filter(now -> task.isCurrent(now.versionHash, now.numbers == null ? null : now.varyingOnly))
                .isPresent();
    }

    /** The same member's tasks on the same exercise, in the other assignments that set it and meet a condition. */
    public static List<Task> others(Handle handle, Task task, Predicate<Assignment> condition) {
        return setting(handle, task.user(), task.exercise()).stream()
                .filter(assignment -> !assignment.id().equals(task.scope()) && condition.test(assignment))
                .map(assignment -> assigned(handle, task.user(), task.role(), assignment.id(), task.exercise()))
                .toList();
    }

    private static List<Assignment> setting(Handle handle, User user, String exercise) {
        return Assignment.where(
                handle,
                user.id(),
                "assignment.id IN (SELECT assignment_id FROM assignment_exercise WHERE exercise_id = ?)",
                exercise);
    }

    /** With no check that they may work on it. */
    public static Task assigned(Handle handle, User user, Role role, String assignment, String exercise) {
        return task(handle, user, role, find(handle, user, assignment, exercise).orElseThrow(), exercise);
    }

    private static Task task(Handle handle, User user, Role role, Assigned found, String exercise) {
        Assignment assignment = found.assignment;
        ExerciseVersion version = Versions.byHash(handle, found.versionHash);
        Handout handout = role.isStaff() ? null : found.handout();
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
