package org.pinchlab.internal.classroom.course;

import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.assignment.Assignment;
import org.pinchlab.internal.classroom.assignment.Rules;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.privacy.Erasure;
import org.pinchlab.internal.classroom.task.Tasks;
import org.pinchlab.internal.quantities.Words;

/** Students for a program to play. They have sessions and no password, and their names say what they are. */
public final class SimulatedStudents {
    public record Request(Lookup assignment, int count) {}

    /** {@code variants} is by exercise. */
    public record Student(User user, String token, Map<String, Long> variants) {}

    public record Enrolled(List<Student> students) {}

    public record Erased(int erased, int left) {}

    public static final int MOST_AT_ONCE = 100;

    /** Few enough that students' submissions do not wait long for the writer. */
    private static final int ERASED_AT_ONCE = 10;

    /** Once someone has set a password, the account is theirs. */
    private static final String OF_COURSE =
            "FROM membership JOIN account ON id = account_id WHERE course_id = ? AND role = 'student' AND simulated AND password_hash = ''";

    private SimulatedStudents() {}

    public static Enrolled enrol(Handle handle, Request request) {
        Assignment assignment = Assignment.get(handle, request.assignment.id());
        Rules.State state = assignment.rules().at(Stored.now());
        if (state == Rules.State.UPCOMING || state == Rules.State.CLOSED) {
            throw Refusals.conflict(Words.title(assignment.title()) + " is not open, so no student could work on it.");
        }
        String course = assignment.courseId();
        int before = count(handle, course);
        List<Assignment.Item> items = assignment.items(handle);
        List<Student> students = new ArrayList<>();
        for (int i = 1; i <= request.count; i++) {
            String id = new Identity(
                            Stored.randomText(6) + "@simulated.invalid", "Simulated student %03d".formatted(before + i))
                    .create(handle, Rank.MEMBER);
            handle.execute("UPDATE account SET simulated = TRUE WHERE id = ?", id);
            Members.add(handle, course, id, Role.STUDENT);
            Accounts.Session session = Accounts.openSession(handle, id);
            students.add(new Student(
                    session.user(),
                    session.token(),
                    items.stream()
                            .collect(Collectors.toMap(
                                    Assignment.Item::id,
                                    item -> Tasks.variant(session.user(), assignment, item.id())))));
        }
        Members.requireRoom(handle, course);
        Audit.by(request.assignment.user(), course).note(handle, "Added " + counted(request.count) + ".");
        return new Enrolled(students);
    }

    public static Future<Erased> eraseAll(Database database, Lookup course) {
        return eraseFrom(database, course, 0);
    }

    private static Future<Erased> eraseFrom(Database database, Lookup course, int before) {
        return database.write(handle -> eraseSome(handle, course, before))
                .compose(done ->
                        done.left == 0 ? Future.succeededFuture(done) : eraseFrom(database, course, done.erased));
    }

    private static Erased eraseSome(Handle handle, Lookup course, int before) {
        List<String> accounts = handle.select("SELECT id " + OF_COURSE + " LIMIT " + ERASED_AT_ONCE, course.id())
                .mapTo(String.class)
                .list();
        accounts.forEach(account -> Erasure.fromCourse(handle, course.id(), account));
        Erased done = new Erased(before + accounts.size(), count(handle, course.id()));
        if (done.left == 0 && done.erased > 0) {
            Audit.by(course.user(), course.id()).note(handle, "Erased " + counted(done.erased) + ".");
        }
        return done;
    }

    public static int count(Handle handle, String course) {
        return Sql.number(handle, "SELECT COUNT(*) " + OF_COURSE, course);
    }

    private static String counted(int count) {
        return count + (count == 1 ? " simulated student" : " simulated students");
    }
}
