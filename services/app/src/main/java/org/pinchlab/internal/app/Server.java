package org.pinchlab.internal.app;

import io.vertx.core.Deployable;
import io.vertx.core.DeploymentOptions;
import io.vertx.core.Future;
import io.vertx.core.ThreadingModel;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.analytics.AnalyticsVerticle;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.ClassroomVerticle;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.regrade.RegradeVerticle;
import org.pinchlab.internal.exergy.ExergyVerticle;
import org.pinchlab.internal.gateway.GatewayVerticle;
import org.pinchlab.internal.grading.service.AuthoringVerticle;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.network.NetworkVerticle;
import org.pinchlab.internal.rating.RatingVerticle;
import org.pinchlab.internal.targeting.TargetingVerticle;

/** Every service in one process, on one event bus. Starting and closing block. */
final class Server implements AutoCloseable {
    static final String DATABASE = "pinchlab.db";

    private final Deque<Runnable> closers = new ArrayDeque<>();
    private int port;
    private List<String> routes = List.of();
    private Optional<Links.Link> setupLink = Optional.empty();

    private Consumer<Boolean> demoClass = wanted -> {};

    private Server() {}

    /** With a {@code demoPassword}, the demo course is installed and its accounts can sign in. */
    static Server start(String host, int port, Path data, @Nullable String demoPassword) {
        Server server = new Server();
        try {
            server.wire(host, port, data, demoPassword);
        } catch (Throwable e) {
            server.close();
            throw e;
        }
        return server;
    }

    private void wire(String host, int wantedPort, Path data, @Nullable String demoPassword) {
        Vertx vertx = Vertx.vertx();
        closers.push(() -> vertx.close().await());
        Bus bus = new Bus(vertx);
        Database database = Database.open(vertx, directory(data).resolve(DATABASE));
        closers.push(database::close);
        Accounts accounts = new Accounts(vertx, database, demoPassword != null);
        closers.push(accounts::close);

        DeploymentOptions worker = new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER);
        for (Deployable calculating : List.of(
                new TargetingVerticle(bus),
                new RatingVerticle(bus),
                new NetworkVerticle(bus),
                new ExergyVerticle(bus),
                new GradingVerticle(bus),
                new AuthoringVerticle(bus))) {
            vertx.deployVerticle(calculating, worker).await();
        }
        // The port is taken first: a second start by mistake must not reset the running server's demo password.
        GatewayVerticle gateway = new GatewayVerticle(bus, IncludedExercises::starters, host, wantedPort);
        String deployment = vertx.deployVerticle(gateway)
                .recover(cause -> Future.failedFuture(new InvalidInputException(
                        "", "cannot listen on %s port %d: %s".formatted(host, wantedPort, cause.getMessage()))))
                .await();
        closers.push(() -> vertx.undeploy(deployment).await());
        port = gateway.port();
        routes = gateway.routes();
        if (demoPassword != null) {
            DemoCourse.install(database, IncludedExercises.all(), demoPassword).await();
        } else {
            setupLink = database.write(Links::forSetup).await();
        }
        vertx.deployVerticle(new ClassroomVerticle(bus, database, accounts)).await();
        String counting =
                vertx.deployVerticle(new AnalyticsVerticle(bus, database)).await();
        closers.push(() -> vertx.undeploy(counting).await());
        String regrading =
                vertx.deployVerticle(new RegradeVerticle(bus, database)).await();
        closers.push(() -> vertx.undeploy(regrading).await());
        demoClass = wanted -> {
            if (wanted) {
                closers.push(new DemoClass(bus, database)::close);
            } else {
                database.write(DemoCourse::endSimulation).await();
            }
        };
    }

    private static Path directory(Path data) {
        try {
            if (!Files.isDirectory(data)) {
                Files.createDirectories(data);
            }
        } catch (IOException e) {
            throw new InvalidInputException("--data", data + " is not a folder and cannot be made one");
        }
        if (!Files.isWritable(data)) {
            throw new InvalidInputException("--data", data + " cannot be written to");
        }
        return data;
    }

    /** Sets a new demo's simulated class to work and returns at once, or leaves it out for good. */
    void settleDemoClass(boolean wanted) {
        demoClass.accept(wanted);
    }

    List<String> routes() {
        return routes;
    }

    /** For a server with no demo and no administrator yet. */
    Optional<Links.Link> setupLink() {
        return setupLink;
    }

    int port() {
        return port;
    }

    /** Lets the requests under way finish, then closes the database. */
    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }
}
