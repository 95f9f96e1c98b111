package org.pinchlab.internal.lti.launch;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.marks.Gradebook;
import org.pinchlab.internal.lti.course.Connection;
import org.pinchlab.internal.lti.course.Person;
import org.pinchlab.internal.lti.course.PlatformUsers;
import org.pinchlab.internal.lti.course.ResourceLink;
import org.pinchlab.internal.lti.course.ResourceLinks;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;
import org.pinchlab.internal.quantities.Words;

/** A launch on its way from the platform's word to a page: whose account, which course, which assignment. */
public final class Launch {
    /** The launch ends with its session, unless the step needs more. There is no session until the account is known. */
    public record Arrival(Step step, Accounts.@Nullable Session session) {}

    /** With no credentials, a new account is made. */
    public record AccountChoice(Secret secret, Accounts.@Nullable Credentials credentials) {}

    /** One that the user teaches, or else a new one. */
    public record CourseChoice(
            Secret secret, User user, @Nullable String course, Courses.@Nullable Settings settings) {}

    /** Deep linking can also choose the {@code wholeCourse}, or neither. */
    public record AssignmentChoice(
            Secret secret, User user, @Nullable String assignment, boolean wholeCourse) {}

    /** A launch costs one click, and many begin on shared computers. */
    private static final Duration SESSION_LIFE = Duration.ofHours(12);

    private final Handle handle;
    private final Secret secret;
    private final Message message;
    private final Person person;
    private final Platform platform;

    private Launch(Handle handle, Secret secret) {
        this.handle = handle;
        this.secret = secret;
        this.message = Launches.open(handle, secret);
        this.person = message.person();
        this.platform = Platforms.get(handle, message.platform());
    }

    public static Arrival arrive(Handle handle, Secret secret) {
        Launch launch = new Launch(handle, secret);
        launch.requireAPlace();
        // An instructor may have prepared a course under another address.
        boolean mayHaveAccount = launch.person.role() == Role.INSTRUCTOR
                || launch.person.namesake(handle).isPresent();
        return launch.account()
                .or(() -> mayHaveAccount
                        ? Optional.empty()
                        : Optional.of(PlatformUsers.create(handle, launch.platform, launch.person)))
                .map(account -> {
                    Accounts.Session session = launch.signIn(account);
                    return new Arrival(launch.endIfDone(), session);
                })
                .orElseGet(() -> new Arrival(launch.step(), null));
    }

    public static Step step(Handle handle, Secret secret) {
        return new Launch(handle, secret).step();
    }

    public static Future<Accounts.Session> chooseAccount(Database database, Accounts accounts, AccountChoice choice) {
        // The launch is looked up first, so that this is no second place to guess passwords.
        return database.read(handle -> step(handle, choice.secret))
                .compose(open -> choice.credentials == null
                        ? database.write(handle -> new Launch(handle, choice.secret).becomes(null))
                        : accounts.withPassword(
                                choice.credentials,
                                (handle, account) -> new Launch(handle, choice.secret).becomes(account)));
    }

    private Accounts.Session becomes(@Nullable String known) {
        if (account().isPresent()) {
            throw Launches.ended();
        }
        requireAPlace();
        return signIn(
                known == null
                        ? PlatformUsers.create(handle, platform, person)
                        : PlatformUsers.attach(handle, platform, person, known));
    }

    public static Step chooseCourse(Handle handle, CourseChoice choice) {
        Launch launch = new Launch(handle, choice.secret);
        launch.require(choice.user, Step.Need.COURSE);
        String course = choice.settings == null
                ? launch.chosen("course", choice.course)
                : Courses.create(handle, new Courses.Creation(choice.user, choice.settings))
                        .id();
        Connection.make(handle, launch.platform, launch.message.course(), course, choice.user);
        launch.enrol(choice.user.id());
        return launch.endIfDone();
    }

    public static Step chooseAssignment(Handle handle, AssignmentChoice choice) {
        Launch launch = new Launch(handle, choice.secret);
        launch.require(choice.user, Step.Need.ASSIGNMENT);
        launch.note(launch.connection().orElseThrow(), launch.chosen("assignment", choice.assignment));
        return launch.endIfDone();
    }

    /** The launch stays open, since the platform may not be there to take the reply. */
    static DeepLinking.Chosen select(Handle handle, AssignmentChoice choice) {
        Launch launch = new Launch(handle, choice.secret);
        Step step = launch.require(choice.user, Step.Need.SELECTION);
        String id = choice.assignment == null ? null : launch.chosen("assignment", choice.assignment);
        return new DeepLinking.Chosen(
                launch.platform,
                launch.message,
                step.choices().stream()
                        .filter(each -> each.id().equals(id))
                        .findFirst()
                        .orElse(null));
    }

    /** Before anything is stored about someone who cannot go on. */
    private void requireAPlace() {
        if (person.role() == null) {
            throw Refusals.forbidden(
                    "The platform gives you no role of student, assistant or instructor in this course.");
        }
        if (connection().isEmpty() && person.role() != Role.INSTRUCTOR) {
            throw Refusals.conflict("Pinchlab has not been set up for "
                    + Words.title(message.course().title()) + " yet. An instructor must open it first.");
        }
    }

    private Accounts.Session signIn(String account) {
        PlatformUsers.refresh(handle, account, person);
        enrol(account);
        // It refuses what this user may not do.
        step();
        return Accounts.openSession(handle, account, SESSION_LIFE);
    }

    private void enrol(String account) {
        connection().ifPresent(connection -> {
            connection.refresh(handle, message.course());
            connection.enrol(handle, account, person);
            assignment(connection).ifPresent(assignment -> note(connection, assignment));
        });
    }

    private void note(Connection connection, String assignment) {
        ResourceLink link = requireNonNull(message.link());
        // Canvas gives a course's navigation and its plain links one id, so a link that needs no row gets none.
        if (link.lineItem() != null || !assignment.equals(link.assignment())) {
            ResourceLinks.note(handle, connection, link, assignment);
        }
    }

    private Optional<String> assignment(Connection connection) {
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

    private Step step() {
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
                person.shownName(),
                person.email(),
                need == Step.Need.ACCOUNT && person.namesake(handle).isPresent(),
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

    private Step endIfDone() {
        Step step = step();
        if (step.need() == Step.Need.NOTHING) {
            Launches.end(handle, secret);
        }
        return step;
    }

    private Step require(User user, Step.Need need) {
        Step step = step();
        if (step.need() != need || !account().equals(Optional.of(user.id()))) {
            throw Launches.ended();
        }
        return step;
    }

    private String chosen(String field, @Nullable String id) {
        return step().choices().stream()
                .map(Step.Choice::id)
                .filter(each -> each.equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(field, "is not one of those that you may choose"));
    }

    private Optional<String> account() {
        return PlatformUsers.find(handle, platform, person);
    }

    private Optional<Connection> connection() {
        return Connection.find(handle, platform, message.course());
    }
}
