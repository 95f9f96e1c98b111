package org.pinchlab.internal.benchmarks.http;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.pinchlab.internal.benchmarks.ChildServer;

/** The baseline: one Vert.x route that inserts the body as a row, and replies once the group it is in has been committed. */
public final class BareServer {
    private record Waiting(RoutingContext call, Context eventLoop, String body) {}

    private BareServer() {}

    static ChildServer start(Storage.Database database) throws IOException {
        return new ChildServer(List.of(
                "-Dvertx.disableDnsResolver=true",
                "-cp",
                System.getProperty("java.class.path"),
                BareServer.class.getName(),
                database.jdbc()));
    }

    /** Takes the JDBC address of an empty database. */
    public static void main(String[] arguments) throws SQLException, InterruptedException {
        try (Connection connection = open(arguments[0])) {
            BlockingQueue<Waiting> queue = new LinkedBlockingQueue<>();
            Vertx vertx = Vertx.vertx();
            Router router = Router.router(vertx);
            router.get("/health/ready").handler(call -> call.response().end("{}"));
            router.post()
                    .handler(BodyHandler.create(false))
                    .handler(call -> queue.add(new Waiting(
                            call, vertx.getOrCreateContext(), call.body().asString())));
            int port = vertx.createHttpServer()
                    .requestHandler(router)
                    .listen(0, "127.0.0.1")
                    .await()
                    .actualPort();
            System.out.println("The bare server " + ChildServer.READY + "http://127.0.0.1:" + port + "/");
            write(connection, queue);
        }
    }

    private static Connection open(String jdbc) throws SQLException {
        boolean sqlite = jdbc.startsWith("jdbc:sqlite:");
        Properties settings = new Properties();
        if (sqlite) {
            settings.setProperty("journal_mode", "WAL");
            settings.setProperty("synchronous", "FULL");
        } else {
            settings.setProperty("options", "-c synchronous_commit=on");
            settings.setProperty("reWriteBatchedInserts", "true");
        }
        Connection connection = DriverManager.getConnection(jdbc, settings);
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE submission (id %s PRIMARY KEY, body TEXT NOT NULL)"
                    .formatted(sqlite ? "INTEGER" : "BIGSERIAL"));
        }
        connection.setAutoCommit(false);
        return connection;
    }

    private static void write(Connection connection, BlockingQueue<Waiting> queue)
            throws SQLException, InterruptedException {
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO submission (body) VALUES (?)")) {
            while (true) {
                List<Waiting> group = new ArrayList<>(List.of(queue.take()));
                queue.drainTo(group);
                for (Waiting waiting : group) {
                    insert.setString(1, waiting.body);
                    insert.addBatch();
                }
                insert.executeBatch();
                connection.commit();
                // One event loop serves every connection, so one task can answer the whole group.
                group.get(0)
                        .eventLoop
                        .runOnContext(now -> group.forEach(waiting -> waiting.call
                                .response()
                                .putHeader("content-type", "application/json")
                                .end("{\"stored\":true}")));
            }
        }
    }
}
