package org.pinchlab.internal.testbed.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pinchlab.internal.testbed.platform.Reply.escape;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One course's pages for a browser, and the controls that its test needs. */
final class Pages {
    private static final String FRAME = "style='width: 100%; height: 800px; border: 0'";

    private final MockPlatform platform;
    private final Course course;

    Pages(MockPlatform platform, Course course) {
        this.platform = platform;
        this.course = course;
    }

    void serve() {
        Server server = platform.server();
        server.route("GET", "/admin", this::admin);
        server.route("GET", "/course", this::course);
        server.route(
                "GET",
                "/course/add",
                request -> platform.deepLink(person(request), course).page());
        server.route("GET", "/course/activity/%s", this::activity);
        server.route("GET", "/grades", request -> grades());
        server.route("GET", "/control/violations", request -> Reply.json(platform.violations()));
        control("down", platform::down);
        control("up", platform::up);
        control(
                "refuse-score",
                () -> platform.failNext(
                        Service.SCORES,
                        1,
                        new Fault.Status(
                                422,
                                Json.write(Map.of("error", "The assignment is not published")),
                                Map.of("Content-Type", "application/json"))));
    }

    private void control(String name, Runnable action) {
        platform.server().route("POST", "/control/" + name, request -> {
            action.run();
            return Reply.empty();
        });
    }

    private Reply admin(Request request) {
        String url = request.query("url");
        if (!url.matches("|https?://127\\.0\\.0\\.1(:\\d+)?/.*")) {
            throw Refusal.of(400, "This platform opens no host but 127.0.0.1");
        }
        String frame = url.isEmpty()
                ? ""
                : "<iframe title='Registration' src='%s' %s></iframe>"
                        .formatted(escape(platform.registrationUrl(url)), FRAME);
        return Reply.page("Administration", """
                <form><label for='url'>Registration URL</label> <input id='url' name='url' size='80'>
                <button>Register</button></form>
                <p role='status'></p>
                <script>
                addEventListener('message', event => {
                  const frame = document.querySelector('iframe');
                  if (event.source === frame?.contentWindow && event.data?.subject === 'org.imsglobal.lti.close') {
                    frame.remove();
                    document.querySelector('p').textContent = 'Registration closed';
                  }
                });
                </script>
                """ + frame);
    }

    private Reply course(Request request) {
        String as = "?as=" + URLEncoder.encode(String.valueOf(person(request).email()), UTF_8);
        StringBuilder items = new StringBuilder(item("/course/add" + as, "Add an activity"));
        course.links().forEach(link -> items.append(item("/course/activity/" + link.number() + as, link.title())));
        return Reply.page(course.title(), """
                <h1>%s</h1><ul>%s</ul><iframe title='Tool' name='tool' %s></iframe>
                <script>
                function processContentItemReturnData() { location.reload(); }
                addEventListener('message', event => {
                  if (event.origin === location.origin && event.data === 'linked') location.reload();
                });
                </script>
                """.formatted(escape(course.title()), items, FRAME));
    }

    private static String item(String href, String text) {
        return "<li><a target='tool' href='%s'>%s</a></li>".formatted(escape(href), escape(text));
    }

    private Reply activity(Request request) {
        Link link = course.links().stream()
                .filter(each -> each.number() == request.numbers().get(0))
                .findFirst()
                .orElseThrow(() -> Refusal.of(404, "No such activity"));
        return platform.launch(person(request), link).page();
    }

    private Reply grades() {
        StringBuilder rows = new StringBuilder();
        for (Course.Member member : course.members()) {
            for (Link link : member.role() == PlatformRole.LEARNER ? course.links() : List.<Link>of()) {
                String grade = link.score(member.person())
                        .map(score -> plain(score.given()) + " / " + plain(score.maximum()))
                        .orElse("-");
                rows.append("<tr><td>%s</td><td>%s</td><td>%s</td></tr>"
                        .formatted(escape(String.valueOf(member.person().name())), escape(link.title()), grade));
            }
        }
        return Reply.page("Grades", "<h1>Grades</h1><table>" + rows + "</table>");
    }

    private static String plain(@Nullable Double number) {
        return String.valueOf(number).replaceFirst("\\.0$", "");
    }

    private Person person(Request request) {
        return course.members().stream()
                .map(Course.Member::person)
                .filter(person -> request.query("as").equals(person.email()))
                .findFirst()
                .orElseThrow(() -> Refusal.of(404, "Nobody in the course has that email"));
    }
}
