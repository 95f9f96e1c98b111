package org.pinchlab.internal.lti.course;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pinchlab.internal.bus.RefusedException;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.classroom.course.Members;
import org.pinchlab.internal.lti.calls.CallFailure;
import org.pinchlab.internal.lti.calls.Request;
import org.pinchlab.internal.lti.calls.Services;
import org.pinchlab.internal.lti.platform.Claims;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Tool;

/** Reads a course's roster from its platform, page by page. */
public record NamesAndRoles(Vertx vertx, Services services) {
    private static final String MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

    /** Moodle sends everyone at once. */
    private static final int PAGE_BYTES = 4 << 20;

    private static final int MOST_PAGES = 500;
    private static final int MOST_ENTRIES = 4 * Members.MOST;
    static final Duration TIME_LIMIT = Duration.ofSeconds(80);

    /** A link and its parameters, in which a quoted value may hold any sign. */
    private static final Pattern LINK = Pattern.compile("<([^>]*+)>((?:[^<\"]++|\"[^\"]*+\")*+)");

    private static final Pattern RELATION = Pattern.compile("(?i);\\s*rel\\s*=\\s*(?:\"([^\"]*)\"|([^\\s;,]+))");

    private static final class Reading {
        final Instant deadline = Instant.now().plus(TIME_LIMIT);
        final Set<String> pages = new HashSet<>();
        final Map<String, Person> people = new LinkedHashMap<>();
    }

    /** Those who learn or teach in it now. A roster that breaks off is not used at all. */
    Future<List<Person>> read(Platform platform, String url) {
        return read(platform, url, new Reading())
                .recover(failure -> CallFailure.told("The roster could not be read, so nothing has changed.", failure));
    }

    private Future<List<Person>> read(Platform platform, String url, Reading reading) {
        if (!reading.pages.add(url)
                || reading.pages.size() > MOST_PAGES
                || reading.people.size() > MOST_ENTRIES
                || Instant.now().isAfter(reading.deadline)) {
            return Future.failedFuture(
                    Refusals.conflict("The platform's roster did not come to an end, so nothing has changed."));
        }
        return services.call(
                        platform,
                        Tool.ROSTER_SCOPE,
                        Request.get(url, MEDIA_TYPE).upTo(PAGE_BYTES))
                .compose(reply -> vertx.executeBlocking(
                                () -> people(reply.body().getBytes()), false)
                        .compose(people -> {
                            people.forEach(person -> reading.people.putIfAbsent(person.subject(), person));
                            return next(url, reply.links())
                                    .map(next -> read(platform, next, reading))
                                    .orElseGet(() -> Future.succeededFuture(List.copyOf(reading.people.values())));
                        }));
    }

    private static List<Person> people(byte[] body) {
        try {
            Claims page = Claims.parse("The platform's roster", body);
            if (!page.json().path("members").isArray()) {
                throw page.fault("has no list of members");
            }
            return page.each("members").stream()
                    .filter(member -> Objects.requireNonNullElse(member.textOrNull("status"), "Active")
                            .equalsIgnoreCase("Active"))
                    .map(member -> Person.of(member, "user_id", "roles", member.words("lis_person_sourcedid")))
                    .filter(person -> person.role() != null)
                    .toList();
        } catch (RefusedException fault) {
            throw Refusals.conflict(fault.getMessage() + " Nothing has changed.");
        }
    }

    /** RFC 8288. Canvas puts several links in one header, and a link may be relative. */
    static Optional<String> next(String page, List<String> headers) {
        return headers.stream()
                .flatMap(header -> LINK.matcher(header).results())
                .filter(link -> RELATION.matcher(link.group(2))
                        .results()
                        .limit(1)
                        .flatMap(rel -> Stream.of(Objects.requireNonNullElse(rel.group(1), rel.group(2))
                                .split("\\s+", -1)))
                        .anyMatch("next"::equalsIgnoreCase))
                .map(link -> link.group(1).strip())
                .findFirst()
                .map(link -> resolved(page, link));
    }

    private static String resolved(String page, String link) {
        try {
            // URI.resolve would drop the last segment of the path before a bare query.
            return link.startsWith("?")
                    ? page.replaceFirst("\\?.*", "") + link
                    : new URI(page).resolve(new URI(link)).toString();
        } catch (URISyntaxException e) {
            throw Refusals.conflict(
                    "The platform's link to the roster's next page is not an address, so nothing has changed.");
        }
    }
}
