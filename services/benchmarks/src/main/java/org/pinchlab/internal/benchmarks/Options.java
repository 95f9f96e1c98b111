package org.pinchlab.internal.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What can be changed from the command line. The defaults give the documented figures. */
public final class Options {
    @Option(
            names = "--warm-up",
            paramLabel = "S",
            description = "Seconds of load before any is timed. Default: ${DEFAULT-VALUE}.")
    int warmUp = 40;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "The length of each timed load. Default: ${DEFAULT-VALUE}.")
    int seconds = 10;

    @Option(names = "--students", paramLabel = "N", description = "Simulated students. Default: ${DEFAULT-VALUE}.")
    public int students = 2000;

    @Option(names = "--connections", paramLabel = "N", description = "For throughput. Default: ${DEFAULT-VALUE}.")
    public int connections = 64;

    @Option(
            names = "--rate",
            paramLabel = "N",
            description = "Submissions a second in a rush. Default: ${DEFAULT-VALUE}.")
    public int rate = 500;

    @Option(names = "--starts", paramLabel = "N", description = "Timed starts of each kind. Default: ${DEFAULT-VALUE}.")
    public int starts = 3;

    @Option(
            names = "--numbers-only",
            description =
                    "Leaves out the second run over HTTP, which also sends the table, the curves and the network.")
    public boolean numbersOnly;

    @Option(names = "--no-baseline", description = "Leaves the bare server out of throughput and the rush.")
    public boolean noBaseline;

    @Option(names = "--server", paramLabel = "PATH", description = "Another jar or class path for the server.")
    String server = "services/app/target/pinchlab.jar";

    @Option(names = "--jvm", paramLabel = "OPTION", description = "An option for the server's JVM. It may be repeated.")
    List<String> jvm = new ArrayList<>();

    @Option(
            names = "--record",
            paramLabel = "DIR",
            description = "Saves a flight recording of the server's timed throughput there.")
    @Nullable
    Path recordings;

    void check(CommandLine command) {
        if (warmUp < 0
                || IntStream.of(seconds, students, connections, rate, starts).anyMatch(value -> value < 1)) {
            throw new CommandLine.ParameterException(
                    command, "Times and counts must be at least 1, though --warm-up may be 0");
        }
    }

    public Launch launch() {
        return new Launch(server, jvm);
    }

    public Duration warmUp() {
        return Duration.ofSeconds(warmUp);
    }

    public Duration timed() {
        return Duration.ofSeconds(seconds);
    }

    public Optional<Path> recordings() {
        return Optional.ofNullable(recordings);
    }
}
