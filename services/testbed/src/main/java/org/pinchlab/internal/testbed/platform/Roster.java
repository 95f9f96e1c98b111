package org.pinchlab.internal.testbed.platform;

import static org.pinchlab.internal.testbed.platform.Refusal.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Names and Role Provisioning Services 2.0. */
final class Roster {
    private static final String TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

    private final Campus campus;
    private final Tokens tokens;
    private volatile int pageSize = 2;

    Roster(Campus campus, Tokens tokens) {
        this.campus = campus;
        this.tokens = tokens;
    }

    static String url(Campus campus, Course course) {
        return campus.url(Endpoint.MEMBERS, course.number(), Campus.MOODLE_TYPE_ID);
    }

    static String link(String url, String relation) {
        return "<" + url + ">; rel=\"" + relation + "\"";
    }

    void setPageSize(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("A page holds at least one member");
        }
        pageSize = size;
    }

    Reply page(Request request) {
        tokens.check(request, Lti.MEMBERS_SCOPE);
        // Moodle compares the whole header, so a list of types will not do.
        require(request.header("Accept").equals(TYPE), "Accept must be " + TYPE);
        Course course = campus.course(request.numbers().get(0));
        String url = url(campus, course);
        List<Course.Member> all = course.members();
        int size = Math.min(pageSize, number(request, "limit", Integer.MAX_VALUE));
        int from = campus.dialect.pick((number(request, "page", 1) - 1) * size, number(request, "from", 0));
        List<Map<String, Object>> members =
                all.stream().skip(from).limit(size).map(this::describe).toList();
        Reply reply = Reply.json(Map.of("id", url, "context", course.context(), "members", members))
                .with("Content-Type", TYPE);
        if (campus.dialect == Dialect.CANVAS) {
            return reply.with("Link", canvasLinks(url, size, from / size + 1, Math.max(0, all.size() - 1) / size + 1));
        }
        return all.size() - from > size
                ? reply.with("Link", link(url + "?limit=" + size + "&from=" + (from + size), "next"))
                : reply;
    }

    /** Canvas puts every relation in one header, and next is not the first. */
    private static String canvasLinks(String url, int size, int page, int last) {
        String start = url + "?per_page=" + size + "&page=";
        List<String> links = new ArrayList<>(List.of(link(start + page, "current")));
        if (page < last) {
            links.add(link(start + (page + 1), "next"));
        }
        if (page > 1) {
            links.add(link(start + (page - 1), "prev"));
        }
        links.add(link(start + 1, "first"));
        links.add(link(start + last, "last"));
        return String.join(",", links);
    }

    private Map<String, Object> describe(Course.Member member) {
        Map<String, Object> described = campus.tool().details(member.person());
        described.values().removeIf(Objects::isNull);
        // Neither platform lists those who have left.
        described.put("status", "Active");
        described.put("user_id", member.person().subject());
        described.put("roles", member.role().inRoster(campus.dialect));
        return described;
    }

    private static int number(Request request, String name, int absent) {
        String text = request.query(name);
        require(text.matches("|[1-9]\\d{0,8}"), name + " must be a whole number above zero");
        return text.isEmpty() ? absent : Integer.parseInt(text);
    }
}
