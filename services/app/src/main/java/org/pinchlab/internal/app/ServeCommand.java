package org.pinchlab.internal.app;

import java.nio.file.Path;
import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.classroom.db.Stored;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs every service in one process.")
final class ServeCommand extends Subcommand {
    private static final String PASSWORD_VARIABLE = "PINCHLAB_DEMO_PASSWORD";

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

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the database is kept. Default: ${DEFAULT-VALUE}.")
    Path data = Path.of("pinchlab-data");

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new InvalidInputException("--port", "must be from 0 to 65535");
        }
        Optional<String> chosen =
                Optional.ofNullable(System.getenv(PASSWORD_VARIABLE)).filter(text -> !text.isEmpty());
        String password = chosen.orElseGet(() -> Stored.randomText(8));
        Server server = Server.start(host, port, data, demo ? password : null);
        if (demo) {
            server.settleDemoClass(!noSimulatedClass);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));

        String address = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.port() + "/";
        out().println("Pinchlab is ready at " + address);
        if (demo) {
            out().println("Sign in as " + DemoCourse.STUDENT + " or " + DemoCourse.INSTRUCTOR);
            out().println(
                            chosen.isPresent()
                                    ? "The password is the one in " + PASSWORD_VARIABLE + "."
                                    : "Password: " + password);
        }
        server.setupLink()
                .ifPresent(link -> out().println("Set up the administrator with this link, which works once: " + address
                        + "welcome#" + link.token()));
        out().println("The data is in " + data.toAbsolutePath().normalize() + ". Stop with Ctrl+C.");
        Thread.currentThread().join();
        return 0;
    }
}
