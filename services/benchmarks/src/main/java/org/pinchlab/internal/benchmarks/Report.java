package org.pinchlab.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Progress goes to standard error as it is made, and the table to standard output at the end. */
public final class Report {
    private final long start = System.nanoTime();
    private final List<Row> rows = new ArrayList<>();

    public void progress(String words) {
        System.err.println("[" + seconds() + " s] " + words);
    }

    public void add(Row row) {
        rows.add(row);
        progress(row.markdown());
    }

    void print() throws IOException {
        System.out.println("Measured in " + seconds() + " s on " + hardware() + ", with the client on the same cores.");
        System.out.println();
        System.out.println(Row.HEADING);
        rows.forEach(row -> System.out.println(row.markdown()));
    }

    private long seconds() {
        return (System.nanoTime() - start) / 1_000_000_000;
    }

    private static String hardware() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        String processor = (Files.exists(info) ? Files.readAllLines(info) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return "%d cores (%s), %s, JDK %s"
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        processor,
                        System.getProperty("os.name"),
                        System.getProperty("java.version"));
    }
}
