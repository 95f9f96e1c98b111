package org.pinchlab.internal.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pinchlab.internal.testbed.Node;

/** Notes what each fault cost, for docs/cluster.md. Times are reported and never asserted. */
final class FaultTable {
    static final boolean LONG = Boolean.getBoolean("pinchlab.faults.long");

    private static final Duration SLOW = Duration.ofSeconds(1);

    private FaultTable() {}

    /** Service is back at the end of the last submission that failed, was left unmarked or took over a second. */
    static void note(String fault, Traffic traffic, Instant began, Instant clockStart) {
        List<Traffic.Sent> during = traffic.sent.stream()
                .filter(sent -> sent.ended().isAfter(began))
                .toList();
        Instant back = during.stream()
                .filter(sent -> sent.reply() == null
                        || sent.has(202)
                        || Duration.between(sent.began(), sent.ended()).compareTo(SLOW) > 0)
                .map(Traffic.Sent::ended)
                .filter(clockStart::isBefore)
                .max(Comparator.naturalOrder())
                .orElse(clockStart);
        String line = String.format(
                Locale.ROOT,
                "| %s | %d | %d | %d | %.1f s |%n",
                fault,
                during.stream().filter(sent -> sent.has(200) || sent.has(202)).count(),
                during.stream().filter(sent -> sent.has(202)).count(),
                during.stream().filter(sent -> sent.reply() == null).count(),
                Duration.between(clockStart, back).toMillis() / 1000.0);
        System.out.print(line);
        try {
            Files.writeString(
                    Path.of("target", "faults.md"), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The start of a command that serves the built jar. Four optimising compilers would take two cores for minutes. */
    static List<String> serve(List<String> flags, String... more) {
        return Stream.of(
                        List.of(Node.tool("java"), "-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                        List.of("-jar", "target/pinchlab.jar", "serve", "--demo", "--no-simulated-class"),
                        flags,
                        List.of(more))
                .flatMap(List::stream)
                .toList();
    }
}
