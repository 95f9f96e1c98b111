package org.pinchlab.internal.classroom.course;

import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Words;

/** Whether a user has the role that a route asks for, in the course that its path leads to. */
public record Access(User user, Kind kind, String id, Role least) {
    /** What the id is of. */
    public enum Kind {
        COURSE("SELECT id FROM course WHERE id = ?"),
        ASSIGNMENT("SELECT course_id FROM assignment WHERE id = ?"),
        REGRADE("SELECT course_id FROM regrade JOIN assignment ON assignment.id = assignment_id WHERE regrade.id = ?");

        private final String course;

        Kind(String course) {
            this.course = course;
        }
    }

    public static Done require(Handle handle, Access access) {
        Role role = handle.select(
                        "SELECT role FROM membership WHERE account_id = ? AND course_id = (" + access.kind.course + ")",
                        access.user.id(),
                        access.id)
                .mapTo(Role.class)
                .findOne()
                .orElseThrow(() -> Refusals.notFound("There is no %s %s in your courses."
                        .formatted(EnumNames.of(access.kind), Words.quote(access.id))));
        if (role.compareTo(access.least) < 0) {
            throw Refusals.forbidden(
                    role.isStaff()
                            ? "Only the course's instructors may do this."
                            : "Only the course's staff may do this.");
        }
        return Done.YES;
    }
}
