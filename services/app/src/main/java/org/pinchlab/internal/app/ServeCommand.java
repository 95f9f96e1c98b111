package org.pinchlab.internal.app;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.Stored;
import org.pinchlab.internal.gateway.HttpSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs every service in one process, or some of them as a node of a cluster.")
final class ServeCommand extends ConfiguredCommand {
    private static final String PASSWORD_VARIABLE = "PINCHLAB_DEMO_PASSWORD";
    private static final int LONGEST_DRAIN = 300;

    @Option(names = "--demo", description = "Makes a course with the included exercises, a student and an instructor.")
    boolean demo;

    @Option(names = "--no-simulated-class", description = "Leaves the simulated class out of a new demo.")
    boolean noSimulatedClass;

    @Option(names = "--host", description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any free one. Default: ${DEFAULT-VALUE}.")
    int port = 8080;

    @Option(names = "--behind-proxy", description = "Takes a client's address from the last entry of X-Forwarded-For.")
    boolean behindProxy;

    @Option(names = "--log-requests", description = "Logs every request, and not only those that fail.")
    boolean logRequests;

    @Option(names = "--monitor-port", paramLabel = "N", description = "Serves /metrics and /health on this port.")
    @Nullable
    Integer monitorPort;

    @Option(
            names = "--monitor-host",
            paramLabel = "ADDRESS",
            description = "The address for that. Default: ${DEFAULT-VALUE}.")
    String monitorHost = "127.0.0.1";

    @Option(
            names = "--drain-seconds",
            paramLabel = "N",
            description = "How long to go on serving once told to stop. Default: ${DEFAULT-VALUE}.")
    int drainSeconds;

    @Option(
            names = "--roles",
            paramLabel = "ROLE,...",
            description =
                    "In a cluster, what this node runs: gateway, classroom, analytics, grading, and the engines (targeting, rating, network, exergy). Default: ${DEFAULT-VALUE}.")
    String roles = "all";

    @Mixin
    ClusterOptions cluster = new ClusterOptions();

    static int port(String flag, int port, int least) {
        return within(flag, port, least, 65_535);
    }

    @Override
    public Integer call() throws InterruptedException {
        NodeSettings settings = settings();
        Server server = Server.start(settings);
        if (demo) {
            server.settleDemoClass(!noSimulatedClass);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        greet(settings, server);
        Thread.currentThread().join();
        return 0;
    }

    NodeSettings settings() {
        Set<NodeRole> chosen = roles();
        boolean stores = chosen.stream().anyMatch(NodeRole::needsDatabase);
        if (cluster.isWanted() && stores && database == null) {
            throw new InvalidInputException(
                    "--database",
                    "is missing. A cluster cannot run on SQLite, whose file and locks belong to one machine:"
                            + " its nodes would count attempts apart. Give a PostgreSQL database");
        }
        if (!cluster.isWanted() && !chosen.equals(NodeRole.ALL)) {
            throw new InvalidInputException(
                    "--roles", "leaves some out, so this node needs a cluster. Give --members or --members-dns");
        }
        within("--drain-seconds", drainSeconds, 0, LONGEST_DRAIN);
        return new NodeSettings(
                chosen,
                new HttpSettings(host, port("--port", port, 0), behindProxy, logRequests),
                stores ? writableStorage() : null,
                cluster.isWanted() ? cluster.settings() : null,
                monitorPort == null
                        ? null
                        : InetSocketAddress.createUnresolved(monitorHost, port("--monitor-port", monitorPort, 1)),
                demo ? setting(PASSWORD_VARIABLE).orElseGet(() -> Stored.randomText(8)) : null,
                Duration.ofSeconds(drainSeconds));
    }

    private Set<NodeRole> roles() {
        try {
            return NodeRole.parse(roles);
        } catch (InvalidInputException e) {
            throw e.under("--roles");
        }
    }

    private void greet(NodeSettings settings, Server server) {
        String address = settings.has(NodeRole.GATEWAY)
                ? "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port() + "/"
                : "/";
        out().println(
                        settings.has(NodeRole.GATEWAY)
                                ? "Pinchlab is ready at " + address
                                : "Pinchlab is ready, as " + roles + ".");
        if (demo && settings.has(NodeRole.CLASSROOM)) {
            out().println("Sign in as " + DemoCourse.STUDENT + " or " + DemoCourse.INSTRUCTOR);
            out().println(
                            setting(PASSWORD_VARIABLE).isPresent()
                                    ? "The password is the one in " + PASSWORD_VARIABLE + "."
                                    : "Password: " + settings.demoPassword());
        }
        server.setupLink()
                .ifPresent(link -> out().println("Set up the administrator with this link, which works once: " + address
                        + "welcome#" + link.token()));
        if (settings.storage() != null) {
            out().print("The data is in "
                    + (database == null ? data.toAbsolutePath().normalize() : settings.storage()) + ". ");
        }
        out().println("Stop with Ctrl+C.");
    }
}
