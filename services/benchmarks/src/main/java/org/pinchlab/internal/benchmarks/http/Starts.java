package org.pinchlab.internal.benchmarks.http;

import static org.pinchlab.internal.benchmarks.Row.figure;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pinchlab.internal.benchmarks.ChildServer;
import org.pinchlab.internal.benchmarks.Options;
import org.pinchlab.internal.benchmarks.Report;
import org.pinchlab.internal.benchmarks.Row;
import org.pinchlab.internal.benchmarks.load.Times;

/** The time from starting a process on SQLite until it has printed its address and answers that it is ready. */
public record Starts(Options options, Report report) {
    private interface Start {
        ChildServer run() throws IOException;
    }

    private static final double MOST_SECONDS = 3;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    public void measure() throws IOException, InterruptedException {
        try (Storage storage = Storage.sqlite()) {
            // This one is not timed. It fills the folder with the demo course, and the system's cache with the jar.
            Path existing = storage.newDatabase().folder();
            serve(existing, "--demo", "--no-simulated-class").close();
            String bare = "bare server: " + figure(median(() -> BareServer.start(storage.newDatabase()))) + " s";
            add("an existing data folder", median(() -> serve(existing)), bare);
            add("a new data folder", median(() -> serve(storage.newDatabase().folder())), bare);
            add("a new `--demo`", median(() -> serve(storage.newDatabase().folder(), "--demo")), bare);
        }
    }

    private ChildServer serve(Path data, String... flags) throws IOException {
        return new ChildServer(options.launch().serve(data, List.of(flags)));
    }

    private void add(String what, double seconds, String baseline) {
        report.add(new Row(
                "Start to ready, " + what,
                "under 3 s",
                figure(seconds) + " s",
                baseline,
                Row.Met.of(seconds < MOST_SECONDS)));
    }

    private double median(Start start) throws IOException, InterruptedException {
        DoubleStream.Builder seconds = DoubleStream.builder();
        for (int run = 0; run < options.starts; run++) {
            long begun = System.nanoTime();
            try (ChildServer server = start.run()) {
                while (!isReady(server.port())) {
                    if (System.nanoTime() - begun > PATIENCE.toNanos()) {
                        throw new IOException("The server did not become ready");
                    }
                    Thread.sleep(10);
                }
                seconds.add((System.nanoTime() - begun) / 1e9);
            }
        }
        return Times.of(seconds.build()).median();
    }

    private static boolean isReady(int port) throws IOException {
        HttpURLConnection call = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + "/health/ready").toURL().openConnection(Proxy.NO_PROXY);
        call.setReadTimeout((int) PATIENCE.toMillis());
        try {
            return call.getResponseCode() == 200;
        } finally {
            call.disconnect();
        }
    }
}
