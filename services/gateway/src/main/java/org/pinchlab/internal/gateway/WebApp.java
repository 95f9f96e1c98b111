package org.pinchlab.internal.gateway;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.FileSystemAccess;
import io.vertx.ext.web.handler.StaticHandler;
import java.time.Duration;
import java.util.List;

/** Serves the built browser app from the jar. */
final class WebApp {
    private static final String ROOT = "pinchlab-web";
    private static final String POLICY =
            "default-src 'self'; base-uri 'none'; object-src 'none'; form-action 'self'; frame-ancestors 'none'";

    private WebApp() {}

    static void secure(RoutingContext context) {
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        context.next();
    }

    static void mount(Router router, Vertx vertx) {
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
                "/courses/*",
                "/mistakes/:course",
                "/submissions/:submission",
                "/lab",
                "/lab/:page",
                "/practice/:exercise",
                "/assignments/:assignment/:exercise")) {
            router.get(page)
                    .handler(context -> vertx.fileSystem()
                            .readFile(ROOT + "/index.html")
                            .onSuccess(html -> context.response()
                                    .putHeader("Content-Type", "text/html; charset=utf-8")
                                    .putHeader("Cache-Control", "no-cache")
                                    .end(html))
                            .onFailure(context::fail));
        }
    }
}
