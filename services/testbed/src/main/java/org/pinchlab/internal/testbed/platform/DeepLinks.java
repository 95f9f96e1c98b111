package org.pinchlab.internal.testbed.platform;

import static org.pinchlab.internal.testbed.platform.Refusal.require;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Deep Linking 2.0: the settings that go out, and the response that comes back. */
final class DeepLinks {
    private record Item(String title, @Nullable String url, Map<String, String> custom, OptionalDouble maximum) {}

    private final Campus campus;
    private final ToolKeys toolKeys;
    private final Map<String, Course> byTicket = new ConcurrentHashMap<>();
    private final Set<String> nonces = ConcurrentHashMap.newKeySet();

    DeepLinks(Campus campus, ToolKeys toolKeys) {
        this.campus = campus;
        this.toolKeys = toolKeys;
    }

    Map<String, Object> settings(Course course) {
        String ticket = Campus.randomHex(20);
        byTicket.put(ticket, course);
        Map<String, Object> settings = new HashMap<>();
        settings.put(
                "deep_link_return_url",
                campus.url(Endpoint.DEEP_LINK_RETURN, course.number())
                        + campus.dialect.pick(
                                "?data=", "?course=" + course.number() + "&id=" + Campus.MOODLE_TYPE_ID + "&sesskey=")
                        + ticket);
        settings.put("accept_types", List.of("ltiResourceLink"));
        settings.put("accept_presentation_document_targets", List.of("iframe", "window"));
        // Canvas takes one item for an assignment.
        settings.put("accept_multiple", campus.dialect == Dialect.MOODLE);
        settings.put("auto_create", false);
        // The real Canvas has this in the URL alone. It is a setting here too, so that one dialect tests its return.
        if (campus.dialect == Dialect.CANVAS) {
            settings.put("data", ticket);
        }
        return settings;
    }

    Reply receive(Request request) {
        String ticket = request.query(campus.dialect.pick("data", "sesskey"));
        Course course = byTicket.get(ticket);
        if (course == null) {
            throw Refusal.violation(400, "The return URL must keep its query");
        }
        List<Item> items = read(request.form().getOrDefault("JWT", ""), ticket);
        // Moodle's page hands the items to a function in the window around it. With no such window they are lost.
        if (campus.dialect == Dialect.MOODLE && request.header("Sec-Fetch-Dest").equals("document")) {
            return Reply.page("Not added", "<p>Nothing was added: this page works only in the course's frame.</p>");
        }
        items.forEach(item -> course.add(item.title(), item.url(), item.custom(), item.maximum()));
        return Reply.page(
                "Added",
                "<p>Content selected</p><script>"
                        + campus.dialect.pick(
                                "(opener || window).top.postMessage('linked', location.origin)",
                                "parent.processContentItemReturnData()")
                        + "</script>");
    }

    private List<Item> read(String token, String ticket) {
        JsonNode claims = toolKeys.verify(token, List.of(campus.address));
        Json.expect(claims, Lti.CLAIM + "message_type", "LtiDeepLinkingResponse");
        Json.expect(claims, Lti.CLAIM + "version", "1.3.0");
        Json.expect(claims, Lti.CLAIM + "deployment_id", campus.deploymentId);
        if (campus.dialect == Dialect.CANVAS) {
            Json.expect(claims, Lti.DEEP_LINKING + "data", ticket);
        } else {
            require(!claims.has(Lti.DEEP_LINKING + "data"), "data must be absent where none was sent");
        }
        JsonNode given = claims.path(Lti.DEEP_LINKING + "content_items");
        require(given.isMissingNode() || given.isArray(), "content_items must be an array");
        require(given.size() <= 1 || campus.dialect == Dialect.MOODLE, "Only one item is accepted");
        List<Item> items = new ArrayList<>();
        given.forEach(item -> items.add(item(item)));
        // A browser can post the same form twice, so this is no violation.
        if (!nonces.add(Json.text(claims, "nonce"))) {
            throw Refusal.of(400, "The nonce is used");
        }
        return items;
    }

    private static Item item(JsonNode item) {
        Json.expect(item, "type", "ltiResourceLink");
        OptionalDouble maximum = OptionalDouble.empty();
        if (item.has("lineItem")) {
            maximum = OptionalDouble.of(Json.number(item.path("lineItem"), "scoreMaximum"));
            require(maximum.getAsDouble() > 0, "scoreMaximum must be above zero");
        }
        return new Item(
                item.has("title") ? Json.text(item, "title") : "External tool",
                item.has("url") ? Json.url(item, "url") : null,
                Json.textMap(item, "custom"),
                maximum);
    }
}
