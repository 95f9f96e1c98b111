package org.pinchlab.internal.gateway;

import static java.util.Objects.requireNonNull;
import static org.pinchlab.internal.gateway.Call.json;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.BodyHandler;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.bus.Ping;
import org.pinchlab.internal.classroom.ClassroomVerticle;

/** The HTTP server and its route table. See docs/api.md. */
public final class GatewayVerticle extends VerticleBase {
    static final int MAX_BODY = 4 << 20;
    private static final String API = "/api/v1";

    private record Health(String status) {}

    private final Bus bus;
    private final HttpServerOptions options;
    private @Nullable HttpServer server;

    public GatewayVerticle(Bus bus, String host, int port) {
        this.bus = bus;
        this.options = new HttpServerOptions()
                .setHost(host)
                .setPort(port)
                .setCompressionSupported(true)
                .setCompressionLevel(3)
                .setHttp2ClearTextEnabled(false)
                .setMaxHeaderSize(32 * 1024)
                .setIdleTimeout(120);
    }

    /** The port in use, which the system chose if 0 was asked for. */
    public int port() {
        return requireNonNull(server).actualPort();
    }

    @Override
    public Future<?> start() {
        server =
                vertx.createHttpServer(options).requestHandler(routes()).invalidRequestHandler(Problems::sendMalformed);
        return server.listen();
    }

    @Override
    public Future<?> stop() {
        return requireNonNull(server).shutdown(5, TimeUnit.SECONDS);
    }

    private Router routes() {
        SessionRoutes sessions = new SessionRoutes(bus);
        ClassroomRoutes classroom = new ClassroomRoutes(bus);
        Router router = Router.router(vertx);
        router.route().handler(WebApp::secure);
        router.route(API + "/*").handler(Call::arrive);
        router.route(API + "/*").handler(BodyHandler.create(false).setBodyLimit(MAX_BODY));

        router.get("/health/ready")
                .handler(json(
                        call -> bus.request(ClassroomVerticle.READY, new Ping()).map(new Health("ready"))));
        router.post(API + "/sessions").handler(json(sessions::signIn));

        router.route(API + "/*").handler(sessions::authenticate);
        router.get(API + "/sessions/current").handler(json(sessions::current));
        router.delete(API + "/sessions/current").handler(json(sessions::signOut));
        router.put(API + "/settings").handler(json(sessions::saveSettings));

        new EngineRoutes(bus, router, API).mount();
        FileRoutes.mount(router, API);
        new WorkbookRoutes(bus).mount(router, API);

        String practice = API + "/exercises/:exercise";
        String assigned = API + "/assignments/:assignment/exercises/:exercise";
        router.get(API + "/courses").handler(json(classroom::overview));
        for (String task : List.of(practice, assigned)) {
            router.get(task).handler(json(classroom::sheet));
            router.get(task + "/solution").handler(json(classroom::solution));
            router.post(task + "/hints").handler(json(classroom::hints));
            router.post(task + "/reading").handler(json(classroom::reading));
        }
        router.post(practice + "/practice").handler(json(classroom::practise));
        router.post(assigned + "/submissions").handler(json(classroom::submit));
        router.get(API + "/submissions/:submission").handler(json(classroom::submission));
        router.get(API + "/assignments/:assignment/mistakes").handler(json(classroom::mistakes));

        router.put(API + "/assignments/:assignment/settings").handler(json(classroom::changeAssignment));

        WebApp.mount(router, vertx);
        router.route().failureHandler(Problems::send);
        List.of(400, 404, 405)
                .forEach(status -> router.errorHandler(status, context -> Problems.send(context, status)));
        return router;
    }
}
