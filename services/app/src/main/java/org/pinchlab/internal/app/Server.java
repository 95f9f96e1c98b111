package org.pinchlab.internal.app;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Deployable;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.ext.web.Router;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.analytics.AnalyticsVerticle;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.ClassroomVerticle;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Schema;
import org.pinchlab.internal.classroom.regrade.RegradeVerticle;
import org.pinchlab.internal.classroom.submission.WaitingVerticle;
import org.pinchlab.internal.cluster.Cluster;
import org.pinchlab.internal.exergy.ExergyVerticle;
import org.pinchlab.internal.gateway.GatewayVerticle;
import org.pinchlab.internal.gateway.Health;
import org.pinchlab.internal.gateway.HttpSettings;
import org.pinchlab.internal.gateway.RequestLog;
import org.pinchlab.internal.grading.service.AuthoringVerticle;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.lti.LtiVerticle;
import org.pinchlab.internal.network.NetworkVerticle;
import org.pinchlab.internal.rating.RatingVerticle;
import org.pinchlab.internal.targeting.TargetingVerticle;
import org.slf4j.LoggerFactory;

/** The services that one process runs, on one event bus. Starting and closing block. */
final class Server implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final NodeSettings settings;
    private final Vertx vertx;
    private final Bus bus;
    private final Optional<Cluster> cluster;
    private final Health health;
    private final Optional<Metrics> metrics;
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private @Nullable GatewayVerticle gateway;
    private @Nullable Database database;
    private Optional<Links.Link> setupLink = Optional.empty();

    private Server(NodeSettings settings) {
        this.settings = settings;
        // On two cores, handing each request to and fro between two event loops costs more than it gains.
        VertxOptions options = new VertxOptions()
                .setEventLoopPoolSize(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
        this.cluster = Optional.ofNullable(settings.cluster()).map(joining -> Cluster.join(joining, options));
        this.vertx = cluster.map(Cluster::vertx).orElseGet(() -> Vertx.vertx(options));
        this.bus = cluster.map(Cluster::bus).orElseGet(() -> new Bus(vertx));
        this.health = new Health(bus, settings.has(NodeRole.GATEWAY));
        this.metrics = Optional.ofNullable(settings.monitor()).map(address -> new Metrics(bus));
        closers.push(() -> vertx.close().await());
    }

    static Server start(NodeSettings settings) {
        // Two threads that both found logging unready would have it print a warning.
        LoggerFactory.getILoggerFactory();
        // Each of these takes about as long as starting Vert.x.
        CompletableFuture<Void> migrated = CompletableFuture.runAsync(
                () -> Optional.ofNullable(settings.storage()).ifPresent(Schema::migrate));
        CompletableFuture<Optional<DemoCourse.Makings>> demo =
                CompletableFuture.supplyAsync(() -> Optional.ofNullable(settings.demoPassword())
                        .filter(password -> settings.has(NodeRole.CLASSROOM))
                        .map(password -> DemoCourse.Makings.of(IncludedExercises.all(), password)));
        Server server = new Server(settings);
        try {
            server.wire(migrated, demo);
        } catch (Throwable e) {
            server.stopServices();
            migrated.exceptionally(too -> null).join();
            throw e;
        }
        return server;
    }

    private void wire(CompletableFuture<Void> migrated, CompletableFuture<Optional<DemoCourse.Makings>> demo) {
        metrics.ifPresent(this::monitor);
        calculate();
        // The port is taken first: a second start by mistake must not reset the running server's demo password.
        Optional<String> listening = settings.has(NodeRole.GATEWAY) ? Optional.of(listen()) : Optional.empty();
        Future.fromCompletionStage(migrated)
                .recover(wrapped -> Future.failedFuture(wrapped.getCause()))
                .await();
        if (settings.storage() != null) {
            store(new Database(vertx, settings.storage()), demo.join());
        }
        cluster.ifPresent(member -> {
            member.offer();
            closers.push(() -> member.withdraw(PATIENCE));
        });
        listening.ifPresent(this::undeployOnClose);
        health.started();
    }

    private void monitor(Metrics figures) {
        InetSocketAddress address = requireNonNull(settings.monitor());
        closers.push(figures::close);
        cluster.ifPresent(figures::watch);
        Router router = Router.router(vertx);
        router.get("/metrics").handler(figures::serve);
        health.mount(router);
        listening(
                vertx.createHttpServer().requestHandler(router).listen(address.getPort(), address.getHostString()),
                address.getHostString(),
                address.getPort());
    }

    private void calculate() {
        DeploymentOptions worker = new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER);
        settings.roles().stream()
                .<Deployable>flatMap(role -> switch (role) {
                    case TARGETING -> Stream.of(new TargetingVerticle(bus));
                    case RATING -> Stream.of(new RatingVerticle(bus));
                    case NETWORK -> Stream.of(new NetworkVerticle(bus));
                    case EXERGY -> Stream.of(new ExergyVerticle(bus));
                    case GRADING -> Stream.of(new GradingVerticle(bus), new AuthoringVerticle(bus));
                    case GATEWAY, CLASSROOM, ANALYTICS -> Stream.empty();
                })
                .forEach(verticle -> vertx.deployVerticle(verticle, worker).await());
    }

    private String listen() {
        HttpSettings http = settings.http();
        RequestLog.Observer observer =
                metrics.<RequestLog.Observer>map(figures -> figures::request).orElse((route, status, nanos) -> {});
        gateway = new GatewayVerticle(bus, IncludedExercises::starters, http, health, observer);
        return listening(vertx.deployVerticle(gateway), http.host(), http.port());
    }

    private static <T> T listening(Future<T> started, String host, int port) {
        return started.recover(cause -> Future.failedFuture(new InvalidInputException(
                        "", "cannot listen on %s port %d: %s".formatted(host, port, cause.getMessage()))))
                .await();
    }

    private void store(Database opened, Optional<DemoCourse.Makings> demo) {
        database = opened;
        closers.push(opened::close);
        metrics.ifPresent(figures -> figures.watch(opened));
        if (settings.has(NodeRole.CLASSROOM)) {
            Accounts accounts = new Accounts(vertx, opened, demo.isPresent());
            closers.push(accounts::close);
            if (demo.isPresent()) {
                opened.write(handle -> DemoCourse.install(handle, demo.get())).await();
            } else {
                setupLink = opened.write(Links::forSetup).await();
            }
            vertx.deployVerticle(new ClassroomVerticle(bus, opened, accounts)).await();
            undeployOnClose(
                    vertx.deployVerticle(new LtiVerticle(bus, opened, accounts)).await());
            undeployOnClose(
                    vertx.deployVerticle(new RegradeVerticle(bus, opened)).await());
            undeployOnClose(
                    vertx.deployVerticle(new WaitingVerticle(bus, opened)).await());
        }
        if (settings.has(NodeRole.ANALYTICS)) {
            undeployOnClose(
                    vertx.deployVerticle(new AnalyticsVerticle(bus, opened)).await());
        }
    }

    private void undeployOnClose(String deployment) {
        closers.push(() -> vertx.undeploy(deployment).await());
    }

    /** Sets a new demo's simulated class to work and returns at once, or leaves it out for good. */
    void settleDemoClass(boolean wanted) {
        if (database == null || !settings.has(NodeRole.CLASSROOM)) {
            return;
        }
        if (wanted) {
            closers.push(new DemoClass(bus, database)::close);
        } else {
            database.write(DemoCourse::endSimulation).await();
        }
    }

    List<String> routes() {
        return requireNonNull(gateway).routes();
    }

    /** For a server with no demo and no administrator yet. */
    Optional<Links.Link> setupLink() {
        return setupLink;
    }

    int port() {
        return requireNonNull(gateway).port();
    }

    /** Gives a load balancer time to notice, lets the requests under way finish, and then closes the database. */
    @Override
    public void close() {
        health.stopping();
        long end = System.nanoTime() + settings.drain().toNanos();
        while (end - System.nanoTime() > 0) {
            LockSupport.parkNanos(end - System.nanoTime());
        }
        stopServices();
    }

    private void stopServices() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }
}
