package org.pinchlab.internal.lti.course;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.Lookup;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.account.Rank;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.account.WaysIn;
import org.pinchlab.internal.classroom.course.Audit;
import org.pinchlab.internal.classroom.course.Member;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Platforms;
import org.pinchlab.internal.quantities.Words;

/**
 * Adds a platform's people to its course. Like an imported file, it removes nobody and changes no role: Moodle lists as learners
 * some who launch as instructors.
 */
public record RosterSync(Database database, NamesAndRoles service) {
    /** The instructor's word that a platform's user is a member who has the same address. */
    public record Match(String subject, String account) {}

    public record Request(Lookup.Within connection, List<Match> matches) {}

    /** Someone who was not added, since an account has their address. {@code member} is that one, if the instructor may vouch for it. */
    public record Namesake(
            String subject,
            String name,
            String email,
            @Nullable Member member) {}

    /** {@code absent} are the members who came from this course of the platform, and are in it no longer. */
    public record Reply(int listed, int added, List<Namesake> namesakes, List<Member> absent) {}

    private record Source(Platform platform, String url) {}

    private record Outcome(int added, List<Namesake> namesakes) {}

    /** Reading the roster, and then storing it. */
    public static final Duration TIME_LIMIT = NamesAndRoles.TIME_LIMIT.plusSeconds(30);

    /** So that no submission waits long for the writer. */
    private static final int BATCH = 50;

    public Future<Reply> sync(Request request) {
        return database.read(handle -> source(handle, request.connection))
                .compose(source -> service.read(source.platform, source.url)
                        .compose(people -> store(request, source.platform, people)));
    }

    private static Source source(Handle handle, Lookup.Within lookup) {
        Connection connection = Connection.get(handle, lookup);
        if (connection.membersUrl() == null) {
            throw Refusals.conflict(
                    "The platform has not offered its roster. Its administrator can turn on Names and Roles. Then open Pinchlab from there again.");
        }
        return new Source(Platforms.get(handle, connection.platformId()), connection.membersUrl());
    }

    private Future<Reply> store(Request request, Platform platform, List<Person> people) {
        if (people.size() > Members.MOST) {
            throw Refusals.conflict(
                    "The roster has " + people.size() + " people, and a course can have at most " + Members.MOST + ".");
        }
        List<Outcome> outcomes = new ArrayList<>();
        Future<?> stored = Future.succeededFuture();
        for (int from = 0; from < people.size(); from += BATCH) {
            List<Person> batch = people.subList(from, Math.min(from + BATCH, people.size()));
            stored = stored.compose(last -> database.write(handle -> add(handle, request, platform, batch)))
                    .map(outcomes::add);
        }
        return stored.compose(all -> database.write(handle -> finish(handle, request.connection, people, outcomes)));
    }

    private static Outcome add(Handle handle, Request request, Platform platform, List<Person> people) {
        Connection connection = Connection.get(handle, request.connection);
        List<Namesake> namesakes = new ArrayList<>();
        int added = 0;
        for (Person person : people) {
            String account = PlatformUsers.find(handle, platform, person).orElse(null);
            User namesake = account == null ? person.namesake(handle).orElse(null) : null;
            if (namesake != null) {
                Member member = vouchable(handle, request.connection, person, namesake);
                if (member == null || !request.matches.contains(new Match(person.subject(), member.id()))) {
                    namesakes.add(new Namesake(person.subject(), person.shownName(), namesake.email(), member));
                    continue;
                }
                account = PlatformUsers.attach(handle, platform, person, member.id());
                WaysIn.dropPassword(handle, account);
                Audit.by(request.connection.user(), connection.courseId())
                        .about(account)
                        .note(handle, "Confirmed as a user of " + platform.name() + ".");
            } else if (account == null) {
                account = PlatformUsers.create(handle, platform, person);
            }
            PlatformUsers.refresh(handle, account, person);
            boolean sameRole = Members.find(handle, connection.courseId(), account)
                    .map(member -> member.role() == person.role())
                    .orElse(true);
            if (sameRole && connection.role(handle, account).isEmpty()) {
                connection.enrol(handle, account, person);
                added++;
            }
        }
        return new Outcome(added, namesakes);
    }

    /** Only a student whose account the instructor could give away in any case, with a link. */
    private static @Nullable Member vouchable(Handle handle, Lookup.Within connection, Person person, User account) {
        return Members.find(handle, connection.parent(), account.id())
                .filter(member ->
                        member.role() == Role.STUDENT && person.role() == Role.STUDENT && !member.viaPlatform())
                .filter(member ->
                        account.rank() == Rank.MEMBER && Members.mayActFor(handle, connection.user(), member.id()))
                .orElse(null);
    }

    private static Reply finish(Handle handle, Lookup.Within lookup, List<Person> people, List<Outcome> outcomes) {
        Connection connection = Connection.get(handle, lookup);
        Set<String> listed = people.stream().map(Person::subject).collect(Collectors.toSet());
        Set<String> gone = handle.select("""
                        SELECT member.account_id, subject FROM lti_member member
                        JOIN lti_user ON lti_user.account_id = member.account_id AND issuer = (SELECT issuer FROM lti_platform WHERE id = ?)
                        WHERE context_id = ?
                        """, connection.platformId(), connection.id())
                .map((row, context) -> new Match(row.getString("subject"), row.getString("account_id")))
                .filter(known -> !listed.contains(known.subject))
                .map(Match::account)
                .set();
        int added = outcomes.stream().mapToInt(Outcome::added).sum();
        handle.execute("UPDATE lti_context SET synced_at = ? WHERE id = ?", Stored.now(), connection.id());
        if (added > 0) {
            Audit.by(lookup.user(), connection.courseId())
                    .note(
                            handle,
                            "Added " + added + (added == 1 ? " person" : " people") + " from the roster of "
                                    + Words.title(connection.title()) + ".");
        }
        return new Reply(
                people.size(),
                added,
                outcomes.stream().flatMap(outcome -> outcome.namesakes.stream()).toList(),
                Members.of(handle, connection.courseId()).stream()
                        .filter(member -> gone.contains(member.id()))
                        .toList());
    }
}
