package org.pinchlab.internal.classroom.course;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.classroom.submission.Uncounted;

/** Making a course, and its settings. */
public final class Courses {
    /** Only instructors are told the join code. */
    public record Course(
            String id,
            String title,
            String timeZone,
            Role role,
            @Nullable String joinCode) {}

    public record Settings(String title, CourseClock clock) {}

    public record Creation(User user, Settings settings) {}

    public record Change(User user, String course, Settings settings) {}

    private Courses() {}

    public static Course create(Handle handle, Creation creation) {
        String id = Stored.randomText(6);
        handle.execute(
                "INSERT INTO course (id, title, time_zone) VALUES (?, ?, ?)",
                id,
                creation.settings.title,
                creation.settings.clock.zone());
        handle.execute(
                "INSERT INTO membership (account_id, course_id, role) VALUES (?, ?, ?)",
                creation.user.id(),
                id,
                Role.INSTRUCTOR);
        return get(handle, new Lookup(creation.user, id));
    }

    public static Course get(Handle handle, Lookup course) {
        return of(handle, course.user().id()).stream()
                .filter(each -> each.id.equals(course.id()))
                .findFirst()
                .orElseThrow();
    }

    public static List<Course> of(Handle handle, String account) {
        return handle.select("""
                        SELECT id, title, time_zone, role, CASE WHEN role = 'instructor' THEN join_code END AS join_code
                        FROM course JOIN membership ON course_id = id WHERE account_id = ? ORDER BY title
                        """, account).mapTo(Course.class).list();
    }

    public static Course change(Handle handle, Change change) {
        String zone = change.settings.clock.zone();
        if (!clock(handle, change.course).zone().equals(zone)) {
            Audit.by(change.user, change.course)
                    .note(handle, "Changed the time zone to " + zone + ". No deadline moved.");
            Uncounted.course(handle, change.course);
            // The end of an extended late period follows the course's clock.
            Unsent.course(handle, change.course);
        }
        handle.execute(
                "UPDATE course SET title = ?, time_zone = ? WHERE id = ?", change.settings.title, zone, change.course);
        return get(handle, new Lookup(change.user, change.course));
    }

    public static CourseClock clock(Handle handle, String course) {
        return new CourseClock(handle.select("SELECT time_zone FROM course WHERE id = ?", course)
                .mapTo(String.class)
                .one());
    }

    public static String title(Handle handle, String course) {
        return handle.select("SELECT title FROM course WHERE id = ?", course)
                .mapTo(String.class)
                .one();
    }
}
