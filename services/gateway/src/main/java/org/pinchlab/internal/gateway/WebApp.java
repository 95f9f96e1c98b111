package org.pinchlab.internal.gateway;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.FileSystemAccess;
import io.vertx.ext.web.handler.StaticHandler;
import java.time.Duration;
import java.util.List;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.lti.LtiOperations;

/** Serves the built browser app from the jar. */
final class WebApp {
    private static final String ROOT = "pinchlab-web";
    private static final String POLICY = policy(List.of(), List.of());

    private WebApp() {}

    static void secure(RoutingContext context) {
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        context.next();
    }

    static void mount(Router router, Bus bus) {
        // An asset's name holds a hash of its content, so it can be cached for good.
        router.get("/assets/*")
                .handler(StaticHandler.create(FileSystemAccess.RELATIVE, ROOT + "/assets")
                        // Otherwise scripts are labelled with the server's own character set, which can be ASCII.
                        .setDefaultContentEncoding("UTF-8")
                        .setMaxAgeSeconds(Duration.ofDays(365).toSeconds()));
        for (String page : List.of(
                "/",
                "/welcome",
                "/join",
                "/account",
                "/admin",
                "/admin/platforms",
                LtiRoutes.LAUNCH,
                "/assignments/:assignment",
                "/courses/*",
                "/mistakes/:course",
                "/submissions/:submission",
                "/lab",
                "/lab/:page",
                "/practice/:exercise",
                "/assignments/:assignment/:exercise")) {
            router.get(page)
                    .handler(context -> platformHosts(new Call(context), bus)
                            .compose(hosts -> shell(context)
                                    .compose(html -> context.response()
                                            .putHeader("Content-Security-Policy", policy(hosts, hosts))
                                            .putHeader("Cache-Control", "no-cache")
                                            .putHeader("Vary", "Sec-Fetch-Dest")
                                            .end(html)))
                            .onFailure(context::fail));
        }
    }

    /** Someone who has mistyped a page's address gets the app, which says so, where a script gets a problem document. */
    static void notFound(RoutingContext context) {
        String accepted = context.request().getHeader("Accept");
        if (accepted == null
                || !accepted.contains("text/html")
                || !context.request().method().equals(HttpMethod.GET)
                || context.request().path().startsWith("/api/")) {
            Problems.send(context, 404);
            return;
        }
        shell(context)
                .onSuccess(html -> context.response().setStatusCode(404).end(html))
                .onFailure(failure -> Problems.send(context, 404));
    }

    /** The page that loads the app. */
    static Future<Buffer> shell(RoutingContext context) {
        context.response().putHeader("Content-Type", "text/html; charset=utf-8");
        return context.vertx().fileSystem().readFile(ROOT + "/index.html");
    }

    static String policy(List<String> formTargets, List<String> framers) {
        return "default-src 'self'; base-uri 'none'; object-src 'none'; form-action "
                + ("'self' " + String.join(" ", formTargets)).strip()
                + "; frame-ancestors " + (framers.isEmpty() ? "'none'" : String.join(" ", framers));
    }

    /** An older browser does not say. */
    static boolean mayBeFramed(Call call) {
        return !"document".equals(call.header("Sec-Fetch-Dest"));
    }

    /** Only a frame and a launch have to do with them, so no other page waits for the database. */
    private static Future<List<String>> platformHosts(Call call, Bus bus) {
        return mayBeFramed(call) || call.context().normalizedPath().startsWith(LaunchRoutes.PAGE)
                ? bus.request(LtiOperations.PLATFORMS, new Ping())
                        .map(listing -> listing.platforms().stream()
                                .flatMap(platform -> platform.hosts().stream())
                                .distinct()
                                .toList())
                        .otherwise(List.of())
                : Future.succeededFuture(List.of());
    }
}
