package org.pinchlab.internal.classroom.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.quantities.Words;

/** More time or more attempts for one student. Marks follow at once, also for work already handed in. */
public final class Extensions {
    public record Extension(
            String student, String name, @Nullable String dueAt, int extraAttempts, String comment) {}

    public record Grant(Lookup.Within student, @Nullable String dueAt, int extraAttempts, String comment) {}

    private record Row(String id, String name, @Nullable Long dueAt, int extraAttempts, String comment) {}

    private Extensions() {}

    public static List<Extension> of(Handle handle, Assignment assignment) {
        return rows(handle, assignment).stream()
                .map(row -> new Extension(
                        row.id, row.name, assignment.clock().iso(row.dueAt), row.extraAttempts, row.comment))
                .toList();
    }

    public static Optional<Extension> of(Handle handle, Assignment assignment, String student) {
        return of(handle, assignment).stream()
                .filter(extension -> extension.student.equals(student))
                .findFirst();
    }

    public static Function<String, Rules> rulesByStudent(Handle handle, Assignment assignment) {
        Map<String, Rules> extended = rows(handle, assignment).stream()
                .collect(Collectors.toMap(
                        Row::id, row -> assignment.set().extended(row.dueAt, row.extraAttempts, assignment.clock())));
        return student -> extended.getOrDefault(student, assignment.set());
    }

    private static List<Row> rows(Handle handle, Assignment assignment) {
        return handle.select(
                        "SELECT * FROM extension JOIN account ON id = account_id WHERE assignment_id = ? ORDER BY name",
                        assignment.id())
                .mapTo(Row.class)
                .list();
    }

    public static Done grant(Handle handle, Grant grant) {
        Assignment assignment = Assignment.get(handle, grant.student.parent());
        String student =
                Members.get(handle, assignment.courseId(), grant.student.id()).id();
        Long due = assignment.clock().read("dueAt", grant.dueAt, true);
        Long usual = assignment.set().dueAt();
        List<String> given = new ArrayList<>();
        if (due != null) {
            if (usual == null || due <= usual) {
                throw new InvalidInputException(
                        "dueAt",
                        usual == null
                                ? "cannot be extended, since the assignment is never due"
                                : "must be after the usual due time, "
                                        + assignment.clock().words(usual));
            }
            given.add("time until " + assignment.clock().words(due));
        }
        if (grant.extraAttempts > 0) {
            if (assignment.set().attemptLimit() == null) {
                throw new InvalidInputException("extraAttempts", "are not needed, since attempts are not limited");
            }
            given.add(grant.extraAttempts + (grant.extraAttempts == 1 ? " more attempt" : " more attempts"));
        }
        if (given.isEmpty()) {
            throw new InvalidInputException("dueAt", "is missing. An extension gives more time, more attempts or both");
        }
        handle.execute("""
                INSERT INTO extension (assignment_id, account_id, due_at, extra_attempts, comment) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT (assignment_id, account_id) DO UPDATE
                SET due_at = excluded.due_at, extra_attempts = excluded.extra_attempts, comment = excluded.comment
                """, assignment.id(), student, due, grant.extraAttempts, grant.comment);
        Unsent.assignment(handle, assignment.id());
        Audit.by(grant.student.user(), assignment.courseId())
                .about(student)
                .in(assignment.id(), null)
                .note(handle, "Gave " + Words.and(given) + ".", grant.comment);
        return Done.YES;
    }

    public static Done withdraw(Handle handle, Lookup.Within student) {
        if (handle.execute(
                        "DELETE FROM extension WHERE assignment_id = ? AND account_id = ?",
                        student.parent(),
                        student.id())
                == 0) {
            throw Refusals.notFound("This student has no extension.");
        }
        Unsent.assignment(handle, student.parent());
        Audit.by(student.user(), Assignment.get(handle, student.parent()).courseId())
                .about(student.id())
                .in(student.parent(), null)
                .note(handle, "Withdrew the extension.");
        return Done.YES;
    }
}
