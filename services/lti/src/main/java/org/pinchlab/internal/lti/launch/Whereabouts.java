package org.pinchlab.internal.lti.launch;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.marks.Gradebook;
import org.pinchlab.internal.lti.course.Connection;
import org.pinchlab.internal.lti.course.PlatformUsers;
import org.pinchlab.internal.lti.course.ResourceLink;
import org.pinchlab.internal.lti.course.ResourceLinks;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;
import org.pinchlab.internal.quantities.Words;

/** How far an open launch has come, as the database has it now. It changes nothing. */
record Whereabouts(Handle handle, Platform platform, Message message) {
    static Whereabouts of(Handle handle, Secret secret) {
        Message message = Launches.open(handle, secret);
        return new Whereabouts(handle, Platforms.get(handle, message.platform()), message);
    }

    /** Before anything is stored about someone who cannot go on. */
    void requireAPlace() {
        if (message.person().role() == null) {
            throw Refusals.forbidden(
                    "The platform gives you no role of student, assistant or instructor in this course.");
        }
        if (connection().isEmpty() && message.person().role() != Role.INSTRUCTOR) {
            throw Refusals.conflict("Pinchlab has not been set up for "
                    + Words.title(message.course().title()) + " yet. An instructor must open it first.");
        }
    }

    Optional<String> assignment(Connection connection) {
        ResourceLink link = message.link();
        if (link == null || isToCourse(link)) {
            return Optional.empty();
        }
        return ResourceLinks.assignment(handle, connection, link)
                .or(() -> Optional.ofNullable(link.assignment())
                        .filter(id -> Sql.exists(
                                handle,
                                "SELECT 1 FROM assignment WHERE id = ? AND course_id = ?",
                                id,
                                connection.courseId())));
    }

    private static boolean isToCourse(ResourceLink link) {
        return link.assignment() == null && link.lineItem() == null;
    }

    Step step() {
        String account = account().orElse(null);
        Connection connection = connection().orElse(null);
        if (account == null) {
            return step(Step.Need.ACCOUNT, message.course().title(), List.of(), null, null);
        }
        if (connection == null) {
            requireAPlace();
            return step(
                    Step.Need.COURSE,
                    message.course().title(),
                    Courses.of(handle, account).stream()
                            .filter(course -> course.role() == Role.INSTRUCTOR)
                            .map(course -> new Step.Choice(course.id(), course.title(), null))
                            .toList(),
                    null,
                    null);
        }
        String course = connection.courseId();
        Role role = Members.find(handle, course, account)
                .orElseThrow(Launches::ended)
                .role();
        String home = role.isStaff() ? "/courses/" + course : "/";
        ResourceLink link = message.link();
        if (link == null) {
            if (role != Role.INSTRUCTOR) {
                throw Refusals.forbidden("Only the course's instructors may link an assignment.");
            }
            return step(Step.Need.SELECTION, message.course().title(), assignments(course), course, home);
        }
        Optional<String> assignment = assignment(connection);
        if (assignment.isEmpty() && !isToCourse(link) && role == Role.INSTRUCTOR) {
            return step(Step.Need.ASSIGNMENT, link.title(), assignments(course), course, home);
        }
        return step(
                Step.Need.NOTHING,
                link.title(),
                List.of(),
                course,
                assignment
                        .map(id -> (role.isStaff() ? home : "") + "/assignments/" + id)
                        .orElse(home));
    }

    private Step step(
            Step.Need need,
            String title,
            List<Step.Choice> choices,
            @Nullable String course,
            @Nullable String destination) {
        return new Step(
                need,
                platform.name(),
                message.person().shownName(),
                message.person().email(),
                need == Step.Need.ACCOUNT && message.person().namesake(handle).isPresent(),
                title,
                choices,
                course,
                destination);
    }

    private List<Step.Choice> assignments(String course) {
        return Assignment.ofCourse(handle, course, "").stream()
                .map(assignment -> new Step.Choice(
                        assignment.id(), assignment.title(), Gradebook.points(assignment.items(handle))))
                .toList();
    }

    Optional<String> account() {
        return PlatformUsers.find(handle, platform, message.person());
    }

    Optional<Connection> connection() {
        return Connection.find(handle, platform, message.course());
    }
}
