package org.pinchlab.internal.classroom.privacy;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.classroom.submission.SubmissionStore;

/** Deletes what is stored about a person. The audit trail keeps only that someone was erased. */
public final class Erasure {
    private Erasure() {}

    public static Done ofMember(Handle handle, Lookup.Within member) {
        String account = Members.get(handle, member.parent(), member.id()).id();

        fromCourse(handle, member.parent(), account);
        note(handle, member.user(), member.parent());
        return Done.YES;
    }

    public static void fromCourse(Handle handle, String course, String account) {
        erase(handle, course, account);
        // An account that was made for this course alone would otherwise keep the name and the address.
        if (Administration.user(handle, account).rank() == Rank.MEMBER
                && courses(handle, account).isEmpty()) {
            deleteAccount(handle, account);
        }
    }

    public static Done ofAccount(Handle handle, Lookup lookup) {
        String account = Administration.user(handle, lookup.id()).id();
        Administration.requireAnotherAdministrator(handle, account);
        courses(handle, account).forEach(course -> {
            erase(handle, course, account);
            note(handle, lookup.user(), course);
        });
        deleteAccount(handle, account);
        return Done.YES;
    }

    /** Those that hold anything about the account. Removing a member leaves an entry in the audit trail. */
    static List<String> courses(Handle handle, String account) {
        return handle.createQuery("""
                        SELECT course_id FROM membership WHERE account_id = :id
                        UNION SELECT course_id FROM audit WHERE student_id = :id
                        UNION SELECT course_id FROM exercise WHERE id IN (
                            SELECT exercise_id FROM submission WHERE account_id = :id
                            UNION SELECT exercise_id FROM waiting WHERE account_id = :id
                            UNION SELECT exercise_id FROM hint_use WHERE account_id = :id
                            UNION SELECT exercise_id FROM handout WHERE account_id = :id)
                        """).bind("id", account).mapTo(String.class).list();
    }

    private static void erase(Handle handle, String course, String account) {
        Members.requireAnotherInstructor(handle, course, account);
        String ofExercises = "account_id = ? AND exercise_id IN (SELECT id FROM exercise WHERE course_id = ?)";
        SubmissionStore.delete(handle, ofExercises, account, course);
        for (String table : List.of("hint_use", "handout", "mark_override")) {
            handle.execute("DELETE FROM " + table + " WHERE " + ofExercises, account, course);
        }
        int extensions = handle.execute(
                "DELETE FROM extension WHERE account_id = ? AND assignment_id IN (SELECT id FROM assignment WHERE course_id = ?)",
                account,
                course);
        if (extensions > 0) {
            Unsent.course(handle, course);
        }
        handle.execute("DELETE FROM audit WHERE student_id = ? AND course_id = ?", account, course);
        handle.execute("DELETE FROM membership WHERE account_id = ? AND course_id = ?", account, course);
    }

    private static void note(Handle handle, User actor, String course) {
        Audit.by(actor, course).note(handle, "Erased a member and their work.");
    }

    private static void deleteAccount(Handle handle, String account) {
        for (String table : List.of("session", "link", "api_token")) {
            handle.execute("DELETE FROM " + table + " WHERE account_id = ?", account);
        }
        handle.execute("DELETE FROM account WHERE id = ?", account);
    }
}
