package org.pinchlab.internal.lti.launch;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.Courses;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.lti.course.Connection;
import org.pinchlab.internal.lti.course.Person;
import org.pinchlab.internal.lti.course.PlatformUsers;
import org.pinchlab.internal.lti.course.ResourceLink;
import org.pinchlab.internal.lti.course.ResourceLinks;
import org.pinchlab.internal.lti.platform.Platform;

/** Moves a launch on, from the platform's word to a page: whose account, which course, which assignment. */
public final class Launch {
    /** There is no session until the account is known. */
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
    private final Whereabouts now;
    private final Message message;
    private final Person person;
    private final Platform platform;

    private Launch(Handle handle, Secret secret) {
        this.handle = handle;
        this.secret = secret;
        this.now = Whereabouts.of(handle, secret);
        this.message = now.message();
        this.person = message.person();
        this.platform = now.platform();
    }

    public static Arrival arrive(Handle handle, Secret secret) {
        Launch launch = new Launch(handle, secret);
        launch.now.requireAPlace();
        // An instructor may have prepared a course under another address.
        boolean mayHaveAccount = launch.person.role() == Role.INSTRUCTOR
                || launch.person.namesake(handle).isPresent();
        return launch.now
                .account()
                .or(() -> mayHaveAccount
                        ? Optional.empty()
                        : Optional.of(PlatformUsers.create(handle, launch.platform, launch.person)))
                .map(account -> {
                    Accounts.Session session = launch.signIn(account);
                    return new Arrival(launch.endIfDone(), session);
                })
                .orElseGet(() -> new Arrival(launch.now.step(), null));
    }

    public static Step step(Handle handle, Secret secret) {
        return Whereabouts.of(handle, secret).step();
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
        if (now.account().isPresent()) {
            throw Launches.ended();
        }
        now.requireAPlace();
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
        launch.note(launch.now.connection().orElseThrow(), launch.chosen("assignment", choice.assignment));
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

    private Accounts.Session signIn(String account) {
        PlatformUsers.refresh(handle, account, person);
        enrol(account);
        // It refuses what this user may not do.
        now.step();
        return Accounts.openSession(handle, account, SESSION_LIFE);
    }

    private void enrol(String account) {
        now.connection().ifPresent(connection -> {
            connection.refresh(handle, message.course());
            connection.enrol(handle, account, person);
            now.assignment(connection).ifPresent(assignment -> note(connection, assignment));
        });
    }

    private void note(Connection connection, String assignment) {
        ResourceLink link = requireNonNull(message.link());
        // Canvas gives a course's navigation and its plain links one id, so a link that needs no row gets none.
        if (link.lineItem() != null || !assignment.equals(link.assignment())) {
            ResourceLinks.note(handle, connection, link, assignment);
        }
    }

    private Step endIfDone() {
        Step step = now.step();
        if (step.need() == Step.Need.NOTHING) {
            Launches.end(handle, secret);
        }
        return step;
    }

    private Step require(User user, Step.Need need) {
        Step step = now.step();
        if (step.need() != need || !now.account().equals(Optional.of(user.id()))) {
            throw Launches.ended();
        }
        return step;
    }

    private String chosen(String field, @Nullable String id) {
        return now.step().choices().stream()
                .map(Step.Choice::id)
                .filter(each -> each.equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(field, "is not one of those that you may choose"));
    }
}
