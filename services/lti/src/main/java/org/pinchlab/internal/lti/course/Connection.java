package org.pinchlab.internal.lti.course;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Words;

/** Ties a platform's course to one of Pinchlab's, which may have several. */
public record Connection(
        String id,
        String platformId,
        String courseId,
        String title,
        @Nullable String membersUrl,
        @Nullable Long syncedAt) {

    static List<Connection> where(Handle handle, String condition, Object... arguments) {
        return handle.select("SELECT * FROM lti_context WHERE " + condition + " ORDER BY title, id", arguments)
                .mapTo(Connection.class)
                .list();
    }

    public static Optional<Connection> find(Handle handle, Platform platform, PlatformCourse course) {
        return where(
                        handle,
                        "platform_id = ? AND deployment_id = ? AND given_id = ?",
                        platform.id(),
                        course.deployment(),
                        course.id())
                .stream()
                .findFirst();
    }

    static Connection get(Handle handle, Lookup.Within connection) {
        return where(handle, "course_id = ? AND id = ?", connection.parent(), connection.id()).stream()
                .findFirst()
                .orElseThrow(() -> Refusals.notFound("The course has no such connection to a learning platform."));
    }

    public static void make(Handle handle, Platform platform, PlatformCourse theirs, String course, User user) {
        handle.execute(
                "INSERT INTO lti_context (id, platform_id, deployment_id, given_id, course_id, title) VALUES (?, ?, ?, ?, ?, ?)",
                Stored.randomText(8),
                platform.id(),
                theirs.deployment(),
                theirs.id(),
                course,
                theirs.title());
        Audit.by(user, course)
                .note(
                        handle,
                        "Connected the course to " + Words.title(theirs.title()) + " in " + platform.name() + ".");
    }

    /** The members and their work stay, and so do the marks that the platform has. */
    public static Done end(Handle handle, Lookup.Within lookup) {
        Connection connection = get(handle, lookup);
        handle.execute("DELETE FROM lti_context WHERE id = ?", connection.id);
        Audit.by(lookup.user(), connection.courseId)
                .note(handle, "Disconnected the course from " + Words.title(connection.title) + ".");
        return Done.YES;
    }

    public void refresh(Handle handle, PlatformCourse theirs) {
        handle.execute(
                "UPDATE lti_context SET title = ?, members_url = COALESCE(?, members_url) WHERE id = ?",
                theirs.title(),
                theirs.membersUrl(),
                id);
    }

    Optional<Role> role(Handle handle, String account) {
        return handle.select("SELECT role FROM lti_member WHERE account_id = ? AND context_id = ?", account, id)
                .mapTo(Role.class)
                .findOne();
    }

    /** Their role here is the highest that the connected courses give. It is set only when that changes, so an instructor's own change stays. */
    public void enrol(Handle handle, String account, Person person) {
        Role role = requireNonNull(person.role());
        Optional<Role> last = role(handle, account);
        if (last.equals(Optional.of(role))) {
            return;
        }
        List<Role> elsewhere = handle.select(
                        "SELECT role FROM lti_member WHERE account_id = ? AND course_id = ? AND context_id <> ?",
                        account,
                        courseId,
                        id)
                .mapTo(Role.class)
                .list();
        Role highest = Stream.concat(elsewhere.stream(), Stream.of(role))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        boolean changed = !Stream.concat(elsewhere.stream(), last.stream())
                .max(Comparator.naturalOrder())
                .equals(Optional.of(highest));
        if (changed && !setRole(handle, account, highest)) {
            return;
        }
        handle.execute(
                "UPDATE membership SET student_number = COALESCE(student_number, ?) WHERE course_id = ? AND account_id = ?",
                person.studentNumber(),
                courseId,
                account);
        handle.execute(
                "INSERT INTO lti_member VALUES (?, ?, ?, ?) ON CONFLICT (account_id, context_id) DO UPDATE SET role = excluded.role",
                id,
                account,
                courseId,
                role);
        if (role.isStaff()) {
            handle.execute("DELETE FROM lti_score WHERE account_id = ? AND context_id = ?", account, id);
        } else {
            ResourceLinks.openScores(handle, "member.account_id = ? AND member.context_id = ?", account, id);
        }
    }

    /** False for the last instructor, who stays one. The platform's word is then tried again at their next launch. */
    private boolean setRole(Handle handle, String account, Role role) {
        if (Members.find(handle, courseId, account).isEmpty()) {
            Members.add(handle, courseId, account, role);
            Members.requireRoom(handle, courseId);
            if (role.isStaff()) {
                Audit.by(Audit.PLATFORM, courseId).about(account).note(handle, "Added as " + EnumNames.of(role) + ".");
            }
        } else if (role == Role.INSTRUCTOR || Members.hasAnotherInstructor(handle, courseId, account)) {
            Members.changeRole(
                    handle, new Members.RoleChange(new Lookup.Within(Audit.PLATFORM, courseId, account), role));
        } else {
            return false;
        }
        return true;
    }
}
