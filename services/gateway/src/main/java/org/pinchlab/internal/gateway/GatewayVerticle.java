package org.pinchlab.internal.gateway;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.BodyHandler;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.bus.Bus;

/** The HTTP server and its route table. See docs/api.md. */
public final class GatewayVerticle extends VerticleBase {
    static final int MAX_BODY = 4 << 20;

    private final Bus bus;
    private final Supplier<Starters> starters;
    private final HttpServerOptions options;
    private final HttpSettings settings;
    private final Health health;
    private final RequestLog.Observer observer;
    private final LiveUpdates live;
    private @Nullable HttpServer server;
    private List<String> routes = List.of();

    public GatewayVerticle(
            Bus bus, Supplier<Starters> starters, HttpSettings settings, Health health, RequestLog.Observer observer) {
        this.settings = settings;
        this.health = health;
        this.observer = observer;
        this.bus = bus;
        this.starters = starters;
        this.live = new LiveUpdates(bus);
        this.options = new HttpServerOptions()
                .setHost(settings.host())
                .setPort(settings.port())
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

    /** Each as its method and path. */
    public List<String> routes() {
        return routes;
    }

    @Override
    public Future<?> start() {
        Router router = router(vertx);
        routes = router.getRoutes().stream()
                .filter(route -> route.methods() != null)
                .flatMap(route -> route.methods().stream().map(method -> method + " " + route.getPath()))
                .toList();
        server = vertx.createHttpServer(options).requestHandler(router).invalidRequestHandler(Problems::sendMalformed);
        return Future.all(live.start(vertx), server.listen());
    }

    @Override
    public Future<?> stop() {
        live.stop();
        return requireNonNull(server).shutdown(10, TimeUnit.SECONDS);
    }

    Router router(Vertx vertx) {
        Router router = Router.router(vertx);
        Api api = new Api(router, bus);
        Capacity capacity = new Capacity();
        router.route()
                .handler(new RequestLog(vertx, settings.logRequests(), observer))
                .handler(WebApp::secure);
        router.route(Api.ROOT + "/*")
                .handler(context -> Call.begin(context, settings.behindProxy()))
                .handler(capacity::announce);
        router.route(Api.ROOT + "/*")
                .handler(BodyHandler.create(false).setBodyLimit(MAX_BODY))
                .handler(Call::arrive)
                .handler(capacity::admit)
                .handler(health::awaitStart);
        health.mount(router);
        DocumentRoutes.mount(router);
        new LaunchRoutes(bus).mount(router, settings.behindProxy(), capacity, health);

        new SessionRoutes(api).mount();
        StudyRoutes.mount(api);
        new EngineRoutes(api).mount();
        FileRoutes.mount(api);
        new WorkbookRoutes(bus).mount(api);
        AccountRoutes.mount(api);
        CourseRoutes.mount(api);
        AssignmentRoutes.mount(api);
        InsightRoutes.mount(api, live);
        LibraryRoutes.mount(api, starters);
        new PreviewRoutes(api).mount();

        LtiRoutes.mount(api);
        WebApp.mount(router, bus);
        router.route().failureHandler(Problems::send);
        List.of(400, 405).forEach(status -> router.errorHandler(status, context -> Problems.send(context, status)));
        router.errorHandler(404, WebApp::notFound);
        return router;
    }
}
