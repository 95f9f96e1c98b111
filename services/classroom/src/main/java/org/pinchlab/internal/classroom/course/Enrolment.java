package org.pinchlab.internal.classroom.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.account.WaysIn;
import org.pinchlab.internal.classroom.db.Sql;
import org.pinchlab.internal.quantities.EnumNames;

/** Adds people to a course, or says what that would do. Nobody is ever removed by it. */
public final class Enrolment {
    public enum Outcome {
        NEW_ACCOUNT,
        ENROLLED,
        UPDATED,
        UNCHANGED,
        REFUSED
    }

    /** A line of a roster. What is null is left as it is. {@code problem} is what reading the line found. */
    public record Person(
            @Nullable Integer row,
            String email,
            String name,
            @Nullable Role role,
            @Nullable String studentNumber,
            @Nullable String lmsId,
            @Nullable String login,
            @Nullable String section,
            @Nullable Outcome outcome,
            @Nullable String problem,
            Links.@Nullable Link link) {
        Person with(Outcome found, @Nullable String cause, Links.@Nullable Link invitation) {
            return new Person(row, email, name, role, studentNumber, lmsId, login, section, found, cause, invitation);
        }
    }

    public record Request(User user, String course, List<Person> people, List<String> notes) {}

    public record Reply(List<Person> people, List<String> notes, List<Member> absent) {}

    /** {@code account} is null for a new one, and {@code member} for someone who is not in the course yet. */
    private record Plan(
            Identity identity,
            @Nullable String account,
            @Nullable Member member,
            Outcome outcome) {}

    private final Handle handle;
    private final Request request;
    private final List<Member> members;
    private final Map<String, Member> byEmail = new HashMap<>();
    private final Set<String> listed = new HashSet<>();

    private Enrolment(Handle handle, Request request) {
        this.handle = handle;
        this.request = request;
        this.members = Members.of(handle, request.course);
        members.forEach(member -> byEmail.put(member.email(), member));
    }

    public static Reply preview(Handle handle, Request request) {
        return new Enrolment(handle, request).run(false);
    }

    public static Reply apply(Handle handle, Request request) {
        Reply reply = new Enrolment(handle, request).run(true);
        Members.requireRoom(handle, request.course);
        long added = reply.people.stream()
                .filter(person -> person.outcome == Outcome.NEW_ACCOUNT || person.outcome == Outcome.ENROLLED)
                .count();
        if (added > 0) {
            Audit.by(request.user, request.course)
                    .note(handle, "Added " + added + (added == 1 ? " person." : " people."));
        }
        return reply;
    }

    private Reply run(boolean store) {
        List<Person> people = new ArrayList<>();
        for (Person person : request.people) {
            try {
                Plan plan = plan(person);
                people.add(person.with(plan.outcome, null, store ? store(person, plan) : null));
            } catch (InvalidInputException e) {
                people.add(person.with(Outcome.REFUSED, e.getMessage(), null));
            }
        }
        return new Reply(
                people,
                request.notes,
                members.stream()
                        .filter(member -> member.role() == Role.STUDENT && !listed.contains(member.email()))
                        .toList());
    }

    private Plan plan(Person person) {
        if (person.problem != null) {
            throw new InvalidInputException("", person.problem);
        }
        Identity identity = new Identity(person.email, person.name);
        Member member = byEmail.containsKey(identity.email()) ? byEmail.get(identity.email()) : knownAs(person);
        if (!listed.add(member == null ? identity.email() : member.email())) {
            throw new InvalidInputException("", "This person is listed twice.");
        }
        if (member != null) {
            if (changes(person.role, member.role())) {
                throw new InvalidInputException(
                        "",
                        "They are in the course as " + EnumNames.of(member.role())
                                + ". Change a role in the list of people.");
            }
            boolean updated = changes(person.studentNumber, member.studentNumber())
                    || changes(person.lmsId, member.lmsId())
                    || changes(person.login, member.login())
                    || changes(person.section, member.section());
            return new Plan(identity, member.id(), member, updated ? Outcome.UPDATED : Outcome.UNCHANGED);
        }
        requireNoOtherAddress(person);
        String account = identity.find(handle).map(User::id).orElse(null);
        if (account != null && person.role != null && person.role.isStaff()) {
            requireVouchedFor(account);
        }
        return new Plan(identity, account, null, account == null ? Outcome.NEW_ACCOUNT : Outcome.ENROLLED);
    }

    private void requireNoOtherAddress(Person person) {
        members.stream()
                .filter(known -> same(person.name, known.name())
                        && (same(person.studentNumber, known.studentNumber()) || same(person.lmsId, known.lmsId())))
                .findFirst()
                .ifPresent(known -> {
                    throw new InvalidInputException(
                            "",
                            "They are in the course as " + known.email()
                                    + ". Correct the address in the list of people.");
                });
    }

    private void requireVouchedFor(String account) {
        String plain = "SELECT 1 FROM account WHERE id = ? AND rank = 'member' AND ";
        String advice =
                ", and nobody has vouched for it. Add them as a student, make sure that it is them, and then change their role.";
        if (Sql.exists(handle, plain + "self_registered", account)) {
            throw new InvalidInputException("", "Someone registered this address with a join code" + advice);
        }
        if (Sql.exists(handle, plain + "password_hash = '' AND " + WaysIn.VIA_PLATFORM, account)) {
            throw new InvalidInputException("", "A learning platform gave this address for one of its users" + advice);
        }
    }

    /** Some exports have a login and no address, and others the reverse. One person must not get an account for each. */
    private @Nullable Member knownAs(Person person) {
        return members.stream()
                .filter(member -> !person.email.contains("@") || !member.email().contains("@"))
                .filter(member -> same(person.lmsId, member.lmsId())
                        || same(person.studentNumber, member.studentNumber())
                        || same(person.login, member.login()))
                .findFirst()
                .orElse(null);
    }

    private Links.@Nullable Link store(Person person, Plan plan) {
        String account = plan.account == null ? plan.identity.create(handle, Rank.MEMBER) : plan.account;
        if (plan.member == null) {
            Role role = Objects.requireNonNullElse(person.role, Role.STUDENT);
            Members.add(handle, request.course, account, role);
            if (role.isStaff()) {
                Audit.by(request.user, request.course)
                        .about(account)
                        .note(handle, "Added as " + EnumNames.of(role) + ".");
            }
        }
        handle.execute("""
                UPDATE membership SET student_number = COALESCE(?, student_number), lms_id = COALESCE(?, lms_id),
                    login = COALESCE(?, login), section = COALESCE(?, section)
                WHERE course_id = ? AND account_id = ?
                """, person.studentNumber, person.lmsId, person.login, person.section, request.course, account);
        boolean invited = plan.account == null
                || (!Members.get(handle, request.course, account).active()
                        && Members.mayActFor(handle, request.user, account));
        return invited ? Links.forAccount(handle, account) : null;
    }

    private static boolean changes(@Nullable Object given, @Nullable Object stored) {
        return given != null && !given.equals(stored);
    }

    private static boolean same(@Nullable String given, @Nullable String stored) {
        return given != null && given.equalsIgnoreCase(stored);
    }
}
