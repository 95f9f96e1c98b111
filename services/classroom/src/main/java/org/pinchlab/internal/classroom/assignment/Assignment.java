package org.pinchlab.internal.classroom.assignment;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.course.CourseClock;
import org.pinchlab.internal.quantities.Words;

/**
 * An assignment as it applies to one member, with any extension of theirs.
 *
 * @param secret what each student's variant is drawn from, unless there is a {@code fixedVariant}
 * @param set the rules for everyone
 * @param latestExtension the latest due time that anyone has been given
 */
public record Assignment(
        String id,
        String courseId,
        String title,
        String timeZone,
        String secret,
        @Nullable Long fixedVariant,
        @Nested Rules set,
        @Nullable Long extendedTo,
        int extraAttempts,
        @Nullable Long latestExtension) {
    /** One of its exercises, and the version of it that students get. */
    public record Item(String id, String title, double points, int version, int latestVersion) {}

    /** What a student is told of the rules. */
    public record Terms(
            Rules.State state,
            @Nullable String opensAt,
            @Nullable String dueAt,
            @Nullable String lateUntil,
            @Nullable Double lateCredit,
            @Nullable Integer attemptLimit,
            Rules.Counts counts,
            double hintCost,
            Feedback feedback,
            boolean extended) {}

    /** Selects these, with any more columns in place of {@code %s}. Its one parameter is the member's account. */
    public static final String SELECT = """
            SELECT assignment.id, course_id, assignment.title, time_zone, secret, fixed_variant, opens_at, assignment.due_at,
                   late_until, late_credit, attempt_limit, counts, hint_cost, feedback, solutions, closes_practice, closes_lab,
                   editor_help, extension.due_at AS extended_to, COALESCE(extra_attempts, 0) AS extra_attempts,
                   (SELECT MAX(due_at) FROM extension WHERE assignment_id = assignment.id) AS latest_extension %s
            FROM assignment JOIN course ON course.id = course_id
            LEFT JOIN extension ON extension.assignment_id = assignment.id AND extension.account_id = ?
            """;

    private static final String WHERE = SELECT.formatted("") + "WHERE ";

    /** Those that meet a condition with one parameter. With an empty {@code account}, there is no extension. */
    public static List<Assignment> where(Handle handle, String account, String condition, String argument) {
        return handle.select(WHERE + condition + " ORDER BY position", account, argument)
                .mapTo(Assignment.class)
                .list();
    }

    public static List<Assignment> ofCourse(Handle handle, String course, String account) {
        return where(handle, account, "course_id = ?", course);
    }

    /** As it is set for everyone, with no extension. */
    public static Assignment get(Handle handle, String id) {
        return get(handle, id, "");
    }

    public static Assignment get(Handle handle, String id, String account) {
        return where(handle, account, "assignment.id = ?", id).stream()
                .findFirst()
                .orElseThrow(
                        () -> Refusals.notFound("There is no assignment " + Words.quote(id) + " in your courses."));
    }

    public List<Item> items(Handle handle) {
        return handle.select("""
                        SELECT id, title, points, assigned.version, exercise.version AS latest_version
                        FROM assignment_exercise assigned JOIN exercise ON id = exercise_id WHERE assignment_id = ? ORDER BY assigned.position
                        """, id).mapTo(Item.class).list();
    }

    public Item item(Handle handle, String exercise) {
        return items(handle).stream()
                .filter(item -> item.id.equals(exercise))
                .findFirst()
                .orElseThrow(() -> Refusals.notFound("The assignment has no exercise " + Words.quote(exercise) + "."));
    }

    /** This member's. */
    public Rules rules() {
        return set.extended(extendedTo, extraAttempts, clock());
    }

    public CourseClock clock() {
        return new CourseClock(timeZone);
    }

    /** Whether a key could no longer help this member, nor anyone who has the same numbers by design. */
    public boolean isOver(long now) {
        return lastRules().at(now) == Rules.State.CLOSED;
    }

    /** The moment after which it {@link #isOver}, if there is one. */
    public @Nullable Long overAfter() {
        return lastRules().closesAt();
    }

    private Rules lastRules() {
        return fixedVariant == null ? rules() : set.extended(latestExtension, 0, clock());
    }

    public Terms terms(long now) {
        Rules own = rules();
        return new Terms(
                own.at(now),
                clock().iso(own.opensAt()),
                clock().iso(own.dueAt()),
                clock().iso(own.lateUntil()),
                own.lateCredit(),
                own.attemptLimit(),
                own.counts(),
                own.hintCost(),
                own.feedback(),
                !own.equals(set));
    }
}
