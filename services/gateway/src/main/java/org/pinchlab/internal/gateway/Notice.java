package org.pinchlab.internal.gateway;

import io.vertx.ext.web.RoutingContext;
import java.util.List;
import org.pinchlab.internal.bus.Refusal;
import org.pinchlab.internal.lti.platform.Platform;

/**
 * A page that says how a platform's request ended. It is written here, so that it has its status and needs no script.
 *
 * @param actions HTML
 */
record Notice(int status, String title, String text, String actions) {
    private static final String AGAIN =
            "<p class=\"help\">Go back to your learning platform and try again. If this page comes back, pass its words on to your instructor or administrator.</p>";

    static Notice ofFailure(String title, RoutingContext context) {
        Throwable failure = context.failure();
        if (failure == null || context.statusCode() / 100 == 4) {
            return new Notice(context.statusCode(), title, "The request is malformed or too large.", AGAIN);
        }
        Refusal refusal = Refusal.of(failure);
        return new Notice(Problems.status(refusal.reason()), title, refusal.detail(), AGAIN);
    }

    static Notice newWindow(String cause, String address) {
        // The window hands a choice of assignment back to this frame, since Moodle takes it nowhere else.
        return new Notice(
                200,
                "Open Pinchlab in its own window",
                cause,
                "<p><a class=\"button\" target=\"_blank\" rel=\"opener\" href=\"%s\">Open in a new window</a></p>"
                        .formatted(escaped(address)));
    }

    static Notice registered(Platform platform) {
        return new Notice(
                200,
                "Pinchlab is registered",
                "Close this, and then turn Pinchlab on in " + platform.name() + "."
                        + (platform.deployments().isEmpty()
                                ? " Once it is installed, enter its deployment id in Pinchlab, under Admin."
                                : ""),
                "<p><button type=\"button\" class=\"primary\" id=\"close-registration\">Close</button></p>");
    }

    /** Any site may frame it, since it knows no user. Its forms may go to {@code hosts}. */
    void send(RoutingContext context, List<String> hosts) {
        String body =
                "<main id=\"notice\"><div class=\"doorway\"><h1>%s</h1><p class=\"%s\">%s</p>%s</div></main></body>"
                        .formatted(escaped(title), status == 200 ? "muted" : "failure", escaped(text), actions);
        if (status == 401) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
        }
        WebApp.shell(context)
                .onSuccess(html -> context.response()
                        .setStatusCode(status)
                        .putHeader("Content-Security-Policy", WebApp.policy(hosts, List.of("*")))
                        .putHeader("Cache-Control", "no-store")
                        .end(html.toString()
                                .replaceFirst("<noscript>.*</noscript>", "")
                                .replace("</body>", body)))
                .onFailure(unreadable -> context.response().setStatusCode(500).end());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
