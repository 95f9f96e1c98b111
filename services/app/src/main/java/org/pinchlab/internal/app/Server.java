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
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.bus.Bus;
import org.pinchlab.internal.classroom.ClassroomVerticle;
import org.pinchlab.internal.classroom.account.Accounts;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.exergy.ExergyVerticle;
import org.pinchlab.internal.gateway.GatewayVerticle;
import org.pinchlab.internal.grading.service.GradingVerticle;
import org.pinchlab.internal.network.NetworkVerticle;
import org.pinchlab.internal.rating.RatingVerticle;
import org.pinchlab.internal.targeting.TargetingVerticle;

/** Every service in one process, on one event bus. Starting and closing block. */
final class Server implements AutoCloseable {
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private int port;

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
        Database database = Database.open(vertx, directory(data).resolve("pinchlab.db"));
        closers.push(database::close);
        Accounts accounts = new Accounts(vertx, database, demoPassword != null);
        closers.push(accounts::close);

        DeploymentOptions worker = new DeploymentOptions().setThreadingModel(ThreadingModel.WORKER);
        for (Deployable calculating : List.of(
                new TargetingVerticle(bus),
                new RatingVerticle(bus),
                new NetworkVerticle(bus),
                new ExergyVerticle(bus),
                new GradingVerticle(bus))) {
            vertx.deployVerticle(calculating, worker).await();
        }
        // The port is taken first: a second start by mistake must not reset the running server's demo password.
        GatewayVerticle gateway = new GatewayVerticle(bus, host, wantedPort);
        String deployment = vertx.deployVerticle(gateway)
                .recover(cause -> Future.failedFuture(new InvalidInputException(
                        "", "cannot listen on %s port %d: %s".formatted(host, wantedPort, cause.getMessage()))))
                .await();
        closers.push(() -> vertx.undeploy(deployment).await());
        port = gateway.port();
        if (demoPassword != null) {
            DemoCourse.install(database, IncludedExercises.all(), demoPassword).await();
        }
        vertx.deployVerticle(new ClassroomVerticle(bus, database, accounts)).await();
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
