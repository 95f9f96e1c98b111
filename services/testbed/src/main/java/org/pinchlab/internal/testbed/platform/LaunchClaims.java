package org.pinchlab.internal.testbed.platform;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a launch says, apart from its nonce and times. */
final class LaunchClaims {
    private final Campus campus;

    LaunchClaims(Campus campus) {
        this.campus = campus;
    }

    Map<String, Object> resourceLink(Person person, Link link) {
        Map<String, Object> claims = common(person, link.course(), link);
        claims.put(Lti.CLAIM + "message_type", Lti.LINK_REQUEST);
        claims.put(
                Lti.CLAIM + "target_link_uri", link.url().orElse(campus.tool().targetUrl()));
        Map<String, Object> resource = new HashMap<>(Map.of("id", link.id(), "title", link.title()));
        // For what is not set, Canvas sends null and Moodle an empty string.
        resource.put("description", campus.dialect == Dialect.CANVAS ? null : "");
        claims.put(Lti.CLAIM + "resource_link", resource);
        return claims;
    }

    Map<String, Object> deepLink(Person person, Course course, Map<String, Object> settings) {
        String target = campus.tool().deepLinkUrl();
        if (target == null) {
            throw Refusal.of(400, "The tool's registration gives deep linking no placement");
        }
        Map<String, Object> claims = common(person, course, null);
        claims.put(Lti.CLAIM + "message_type", Lti.DEEP_LINK_REQUEST);
        claims.put(Lti.CLAIM + "target_link_uri", target);
        claims.put(Lti.DEEP_LINKING + "deep_linking_settings", settings);
        return claims;
    }

    private Map<String, Object> common(Person person, Course course, @Nullable Link link) {
        Dialect dialect = campus.dialect;
        Map<String, Object> claims = campus.tool().details(person);
        if (dialect == Dialect.CANVAS) {
            claims.put("azp", campus.clientId);
        } else {
            claims.values().removeIf(Objects::isNull);
        }
        claims.put("iss", campus.address);
        claims.put("aud", campus.clientId);
        claims.put("sub", person.subject());
        claims.put(Lti.CLAIM + "version", "1.3.0");
        claims.put(Lti.CLAIM + "deployment_id", campus.deploymentId);
        claims.put(
                Lti.CLAIM + "roles",
                course.roleOf(person.subject())
                        .map(role -> role.inLaunch(dialect))
                        .orElse(PlatformRole.ofVisitor(dialect)));
        Map<String, Object> context = new HashMap<>(course.context());
        context.put(
                "type",
                List.of(dialect.pick("http://purl.imsglobal.org/vocab/lis/v2/course#CourseOffering", "CourseSection")));
        claims.put(Lti.CLAIM + "context", context);
        claims.put(
                Lti.CLAIM + "tool_platform",
                Map.of(
                        "guid",
                        campus.clientId + "-site",
                        "name",
                        "Example University",
                        "product_family_code",
                        dialect.pick("canvas", "moodle")));
        claims.put(Lti.CLAIM + "launch_presentation", Map.of("document_target", "iframe", "locale", "en"));
        claims.put(Lti.CLAIM + "custom", custom(link));
        addServices(claims, course, link);
        return claims;
    }

    private Map<String, String> custom(@Nullable Link link) {
        Map<String, String> custom = new HashMap<>(campus.tool().custom());
        if (link != null) {
            custom.putAll(link.custom());
        }
        if (campus.dialect == Dialect.MOODLE) {
            // In Moodle the tool's values beat the link's, and each key comes in a plain form as well.
            custom.putAll(campus.tool().custom());
            Map.copyOf(custom)
                    .forEach((key, value) ->
                            custom.put(key.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "_"), value));
        }
        return custom;
    }

    private void addServices(Map<String, Object> claims, Course course, @Nullable Link link) {
        Set<String> scopes = campus.tool().scopes();
        List<String> gradeScopes = scopes.stream()
                .filter(scope -> scope.startsWith(Lti.GRADE_SCOPE))
                .toList();
        if (!gradeScopes.isEmpty()) {
            String query = campus.dialect.pick("", "?type_id=" + Campus.MOODLE_TYPE_ID);
            Map<String, Object> grades = new HashMap<>();
            grades.put("scope", gradeScopes);
            grades.put("lineitems", campus.url(Endpoint.LINE_ITEMS, course.number()) + query);
            if (link != null && link.maximum().isPresent()) {
                grades.put("lineitem", campus.url(Endpoint.LINE_ITEM, course.number(), link.number()) + query);
            }
            claims.put("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint", grades);
        }
        if (scopes.contains(Lti.MEMBERS_SCOPE)) {
            claims.put(
                    "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice",
                    Map.of(
                            "context_memberships_url", Roster.url(campus, course),
                            "service_versions", campus.dialect.pick(List.of("2.0"), List.of("1.0", "2.0"))));
        }
    }
}
