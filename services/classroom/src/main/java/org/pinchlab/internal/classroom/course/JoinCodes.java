package org.pinchlab.internal.classroom.course;

import java.security.SecureRandom;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.User;

/** The code with which students enrol themselves. */
public final class JoinCodes {
    public record Joined(String id, String title) {}

    public record Request(User user, String code, String client) {}

    /** Nothing that could be misread from a slide: no I, L, O, 0 or 1. */
    private static final String LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789";

    private static final int HALF = 5;
    private static final SecureRandom RANDOM = new SecureRandom();

    private JoinCodes() {}

    public static Courses.Course renew(Handle handle, Lookup course) {
        StringBuilder code = new StringBuilder();
        RANDOM.ints(2 * HALF, 0, LETTERS.length()).forEach(index -> code.append(LETTERS.charAt(index)));
        return set(handle, course, code.insert(HALF, '-').toString());
    }

    public static Courses.Course withdraw(Handle handle, Lookup course) {
        return set(handle, course, null);
    }

    private static Courses.Course set(Handle handle, Lookup course, @Nullable String code) {
        handle.execute("UPDATE course SET join_code = ? WHERE id = ?", code, course.id());
        return Courses.get(handle, course);
    }

    public static Joined course(Handle handle, String typed) {
        return handle.select(
                        "SELECT id, title FROM course WHERE REPLACE(join_code, '-', '') = ?",
                        typed.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""))
                .mapTo(Joined.class)
                .findOne()
                .orElseThrow(() -> new InvalidInputException(
                        "code", "belongs to no course. It may have been mistyped, or withdrawn"));
    }

    /** Someone who is a member already keeps their role. */
    public static Joined join(Handle handle, String account, String code) {
        Joined course = course(handle, code);
        if (Members.find(handle, course.id, account).isEmpty()) {
            Members.add(handle, course.id, account, Role.STUDENT);
            Members.requireRoom(handle, course.id);
        }
        return course;
    }
}
