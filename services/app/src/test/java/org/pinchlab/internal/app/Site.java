package org.pinchlab.internal.app;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.gateway.HttpSettings;
import org.pinchlab.internal.testbed.BusCertificate;
import org.pinchlab.internal.testbed.ClusterPlan;
import org.pinchlab.internal.testbed.Postgres;
import picocli.CommandLine;

/**
 * Pinchlab within the test's JVM. With {@code -Dpinchlab.clustered=true} it is three members on PostgreSQL, with the roles shared
 * out so that every message between two services crosses the wire.
 */
final class Site implements AutoCloseable {
    static final boolean CLUSTERED = Boolean.getBoolean("pinchlab.clustered");

    private static BusCertificate certificate;

    final Path data;
    private final String database = CLUSTERED ? Postgres.shared().newDatabase() : null;
    private final List<Server> servers = new ArrayList<>();
    private Supplier<Server> grader;

    Site() throws IOException {
        data = Files.createTempDirectory(Path.of("target"), "data");
    }

    static synchronized BusCertificate certificate() {
        if (certificate == null) {
            certificate = BusCertificate.make(
                    Path.of("target", "bus-" + ProcessHandle.current().pid()));
        }
        return certificate;
    }

    /** As {@code serve} would with these flags, on any free port. */
    static Server serve(String demoPassword, List<String> clusterFlags, String... flags) {
        ServeCommand command = new ServeCommand();
        command.main = new Main(demoPassword == null ? Map.of() : Map.of("PINCHLAB_DEMO_PASSWORD", demoPassword));
        new CommandLine(command)
                .parseArgs(Stream.concat(
                                clusterFlags.stream(),
                                Stream.concat(
                                        Stream.of(flags), Stream.of("--port=0", "--demo=" + (demoPassword != null))))
                        .toArray(String[]::new));
        return Server.start(command.settings());
    }

    void start(String demoPassword) {
        if (!CLUSTERED) {
            servers.add(serve(demoPassword, List.of(), storageFlag()));
            return;
        }
        ClusterPlan plan = new ClusterPlan(certificate(), 3);
        List<String> roles = List.of("gateway", "grading", "classroom,analytics,engines");
        List<Supplier<Server>> members = IntStream.range(0, roles.size())
                .<Supplier<Server>>mapToObj(
                        i -> () -> serve(demoPassword, plan.flags(i), "--roles=" + roles.get(i), storageFlag()))
                .toList();
        grader = members.get(1);
        servers.addAll(together(members));
        awaitReady();
    }

    /** Takes the graders away, or brings them back, on a site with no demo. One process is started again for it. */
    void setGrading(boolean present) {
        if (!CLUSTERED) {
            HttpSettings http = new HttpSettings("127.0.0.1", gateway().port(), false, false);
            close();
            Set<NodeRole> roles = present ? NodeRole.ALL : EnumSet.complementOf(EnumSet.of(NodeRole.GRADING));
            servers.add(
                    Server.start(new NodeSettings(roles, http, SqliteFile.in(data), null, null, null, Duration.ZERO)));
        } else if (present) {
            servers.add(1, grader.get());
            awaitReady();
        } else {
            servers.remove(1).close();
        }
    }

    private void awaitReady() {
        Vertx vertx = Vertx.vertx();
        Client client = Client.of(vertx, gateway().port());
        Await.until(
                "a ready cluster",
                () -> client.send(HttpMethod.GET, "/health/ready", "").await().status() == 200);
        // The members learn of each other within one look.
        Await.pause(Duration.ofMillis(500));
        vertx.close().await();
    }

    static <T> List<T> together(List<Supplier<T>> works) {
        return works.stream()
                .map(work -> CompletableFuture.supplyAsync(work, task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    static void close(List<Server> servers) {
        together(servers.stream()
                .<Supplier<Server>>map(server -> () -> {
                    server.close();
                    return server;
                })
                .toList());
    }

    Server gateway() {
        return servers.get(0);
    }

    Server classroom() {
        return servers.get(servers.size() - 1);
    }

    /** What leads a command to its database. */
    String storageFlag() {
        return CLUSTERED ? "--database=" + database : "--data=" + data;
    }

    Jdbi jdbi() {
        return Jdbi.create(CLUSTERED ? Postgres.jdbc(database) : "jdbc:sqlite:" + SqliteFile.in(data));
    }

    /** All that the database holds, as text. */
    String everyRow() {
        return jdbi().withHandle(handle -> handle
                .select(
                        CLUSTERED
                                ? "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
                                : "SELECT name FROM sqlite_master WHERE type = 'table'")
                .mapTo(String.class)
                .list()
                .stream()
                .map(table -> handle.select("SELECT * FROM " + table)
                        .mapToMap()
                        .list()
                        .toString())
                .collect(Collectors.joining()));
    }

    @Override
    public void close() {
        close(servers);
        servers.clear();
    }
}
