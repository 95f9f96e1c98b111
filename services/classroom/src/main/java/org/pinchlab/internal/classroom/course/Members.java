package org.pinchlab.internal.classroom.course;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.pinchlab.internal.classroom.Done;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Administration;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.account.WaysIn;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.classroom.marks.Unsent;
import org.pinchlab.internal.classroom.submission.Uncounted;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Words;

/** A course's members, their roles and their links. */
public final class Members {
    public record Listing(List<Member> members) {}

    public record RoleChange(Lookup.Within member, Role role) {}

    public record Correction(Lookup.Within member, Identity identity) {}

    public static final int MOST = 5000;
    private static final String OF_COURSE = "SELECT *, password_hash <> '' AS active, " + WaysIn.VIA_PLATFORM
            + " AS via_platform FROM membership JOIN account ON id = account_id WHERE course_id = ?";

    private Members() {}

    public static Listing list(Handle handle, Lookup course) {
        return new Listing(of(handle, course.id()));
    }

    public static List<Member> of(Handle handle, String course) {
        return handle.select(OF_COURSE + " ORDER BY LOWER(name), email", course)
                .mapTo(Member.class)
                .list();
    }

    public static List<Member> students(Handle handle, String course) {
        return of(handle, course).stream()
                .filter(member -> member.role() == Role.STUDENT)
                .toList();
    }

    public static Optional<Member> find(Handle handle, String course, String account) {
        return handle.select(OF_COURSE + " AND id = ?", course, account)
                .mapTo(Member.class)
                .findOne();
    }

    public static Member get(Handle handle, String course, String account) {
        return find(handle, course, account).orElseThrow(() -> Refusals.notFound("The course has no such member."));
    }

    public static void add(Handle handle, String course, String account, Role role) {
        handle.execute("INSERT INTO membership (account_id, course_id, role) VALUES (?, ?, ?)", account, course, role);
        Uncounted.member(handle, course, account);
        // A student who has only been invited keeps the invitation, or a second course would lock them out of the
        // first.
        Member member = get(handle, course, account);
        if (role.isStaff() || member.active() || member.viaPlatform()) {
            Links.revoke(handle, account);
        }
    }

    public static void requireRoom(Handle handle, String course) {
        if (Sql.number(handle, "SELECT COUNT(*) FROM membership WHERE course_id = ?", course) > MOST) {
            throw Refusals.conflict("A course can have at most " + MOST + " members.");
        }
    }

    public static Done changeRole(Handle handle, RoleChange change) {
        String course = change.member.parent();
        Member member = get(handle, course, change.member.id());
        if (member.role() != change.role) {
            requireAnotherInstructor(handle, course, member.id());
            handle.execute(
                    "UPDATE membership SET role = ? WHERE course_id = ? AND account_id = ?",
                    change.role,
                    course,
                    member.id());
            Uncounted.member(handle, course, member.id());
            Unsent.where(
                    handle,
                    "account_id = ? AND assignment_id IN (SELECT id FROM assignment WHERE course_id = ?)",
                    member.id(),
                    course);
            if (change.role.isStaff()) {
                Links.revoke(handle, member.id());
            }
            Audit.by(change.member.user(), course)
                    .about(member.id())
                    .note(
                            handle,
                            "Changed the role from %s to %s."
                                    .formatted(EnumNames.of(member.role()), EnumNames.of(change.role)));
        }
        return Done.YES;
    }

    public static Done remove(Handle handle, Lookup.Within member) {
        String account = get(handle, member.parent(), member.id()).id();
        requireAnotherInstructor(handle, member.parent(), account);
        handle.execute("DELETE FROM membership WHERE course_id = ? AND account_id = ?", member.parent(), account);
        Uncounted.member(handle, member.parent(), account);
        Audit.by(member.user(), member.parent())
                .about(account)
                .note(handle, "Removed from the course. Their work is kept.");
        return Done.YES;
    }

    public static boolean hasAnotherInstructor(Handle handle, String course, String account) {
        return Sql.exists(
                handle,
                "SELECT 1 FROM membership WHERE course_id = ? AND role = ? AND account_id <> ?",
                course,
                Role.INSTRUCTOR,
                account);
    }

    public static void requireAnotherInstructor(Handle handle, String course, String account) {
        if (!hasAnotherInstructor(handle, course, account)) {
            throw Refusals.conflict("This is the only instructor of " + Words.title(Courses.title(handle, course))
                    + ". Make another first.");
        }
    }

    public static Links.Link link(Handle handle, Lookup.Within member) {
        String account = inCharge(handle, member, "make its link").id();
        Audit.by(member.user(), member.parent()).about(account).note(handle, "Made a link to set a password.");
        return Links.forAccount(handle, account);
    }

    public static Done correct(Handle handle, Correction correction) {
        User was = inCharge(handle, correction.member, "correct it");
        Identity is = correction.identity;
        if (!is.equals(new Identity(was.email(), was.name()))) {
            is.replace(handle, was);
            Audit.by(correction.member.user(), correction.member.parent())
                    .about(was.id())
                    .note(
                            handle,
                            "Corrected %s (%s) to %s (%s).".formatted(was.name(), was.email(), is.name(), is.email()));
        }
        return Done.YES;
    }

    private static User inCharge(Handle handle, Lookup.Within member, String deed) {
        String account = get(handle, member.parent(), member.id()).id();
        if (!mayActFor(handle, member.user(), account)) {
            throw Refusals.forbidden((get(handle, member.parent(), account).viaPlatform()
                            ? "This account belongs to a learning platform"
                            : "This account reaches beyond your courses")
                    + ", so only the administrator can " + deed + ".");
        }
        return Administration.user(handle, account);
    }

    /**
     * Whoever holds a link has the account. An instructor can enrol anyone, so they get a link only to an account that
     * opens nothing beyond their own courses, and never to that of a colleague who already uses it. The owner of a
     * platform's account would not notice a password being set, so there is no link to that either.
     */
    public static boolean mayActFor(Handle handle, User instructor, String account) {
        return instructor.rank() == Rank.ADMINISTRATOR
                || handle.createQuery("""
                        WITH taught AS (SELECT course_id FROM membership WHERE account_id = :instructor AND role = 'instructor')
                        SELECT rank = 'member' AND NOT EXISTS (
                            SELECT 1 FROM membership WHERE account_id = :account
                            AND (course_id NOT IN (SELECT * FROM taught) OR (role = 'instructor' AND password_hash <> ''))
                        ) AND NOT EXISTS (
                            SELECT 1 FROM submission JOIN exercise ON exercise.id = exercise_id
                            WHERE account_id = :account AND course_id NOT IN (SELECT * FROM taught)
                        ) AND NOT EXISTS (SELECT 1 FROM lti_user WHERE account_id = :account)
                                FROM account WHERE id = :account
                        """)
                        .bind("instructor", instructor.id())
                        .bind("account", account)
                        .mapTo(Boolean.class)
                        .one();
    }
}
