package org.pinchlab.internal.testbed;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jar in a process of its own. Its output goes to NAME.log in a folder, and its process id to NAME.pid. */
public final class Node {
    private static final Duration START = Duration.ofMinutes(3);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String name;
    private final Path folder;
    private final int monitorPort = Ports.free();
    private final List<String> command = new ArrayList<>();
    private final String demoPassword;
    private @Nullable Process process;

    /** {@code serve} is the whole command, to which the monitor's port is added. */
    public Node(String name, Path folder, List<String> serve, String demoPassword) {
        this.name = name;
        this.folder = folder;
        this.demoPassword = demoPassword;
        command.addAll(serve);
        command.add("--monitor-port=" + monitorPort);
    }

    /** A program of the running JDK. */
    public static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    public String name() {
        return name;
    }

    public List<String> command() {
        return List.copyOf(command);
    }

    public Path file(String ending) {
        return folder.resolve(name + ending);
    }

    public String monitor() {
        return "http://127.0.0.1:" + monitorPort;
    }

    public Process process() {
        return requireNonNull(process);
    }

    /** Returns at once. */
    public Node start() {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(file(".log").toFile()));
        builder.environment().keySet().removeIf(variable -> variable.startsWith("PINCHLAB_"));
        builder.environment().put("PINCHLAB_DEMO_PASSWORD", demoPassword);
        try {
            process = builder.start();
            Files.writeString(file(".pid"), process.pid() + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** Until {@code /health/PROBE} is 200. */
    public void await(String probe) {
        Instant end = Instant.now().plus(START);
        while (get("/health/" + probe).isEmpty()) {
            if (!process().isAlive() || Instant.now().isAfter(end)) {
                throw new IllegalStateException(name
                        + (process().isAlive()
                                ? " is not " + probe
                                : " has ended with " + process().exitValue()) + ". See " + file(".log"));
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    /** From the monitor's port. Empty unless the status is 200. */
    public Optional<String> get(String path) {
        return HTTP.sendAsync(
                        HttpRequest.newBuilder(URI.create(monitor() + path))
                                .timeout(Duration.ofSeconds(10))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .handle((reply, failure) -> Optional.ofNullable(reply)
                        .filter(any -> any.statusCode() == 200)
                        .map(HttpResponse::body))
                .join();
    }

    /** A series' value, by its name with any labels. It is -1 if the node does not give it. */
    public double metric(String series) {
        return get("/metrics")
                .orElse("")
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .findFirst()
                .orElse(-1);
    }

    /** Whether it has one of these open, as {@code /proc} names them. */
    boolean holdsAny(Set<String> links) {
        File[] open = process == null ? null : new File("/proc/" + process.pid() + "/fd").listFiles();
        return open != null
                && Stream.of(open).anyMatch(file -> {
                    try {
                        return links.contains(
                                Files.readSymbolicLink(file.toPath()).toString());
                    } catch (IOException closed) {
                        return false;
                    }
                });
    }

    /** Such as STOP or CONT. */
    public void signal(String signal) {
        try {
            new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process().pid())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Signal 9. */
    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }
}
