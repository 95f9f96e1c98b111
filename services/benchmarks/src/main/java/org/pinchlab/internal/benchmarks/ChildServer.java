package org.pinchlab.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A server in a JVM of its own, which prints the address that it is ready at. */
public final class ChildServer implements AutoCloseable {
    public static final String PASSWORD = "a benchmark's password";
    public static final String READY = "is ready at ";

    private static final String HEAP = "-Xmx512m";
    private static final Duration LONGEST_START = Duration.ofMinutes(2);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(30);
    private static final Duration LONGEST_LIFE = Duration.ofHours(1);

    private final Process process;
    private final int port;

    /** Takes what follows {@code java} on the command line. */
    public ChildServer(List<String> arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(tool("java"), HEAP));
        words.addAll(arguments);
        ProcessBuilder command = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
        // The user's own settings must not lead it to a real database, or off loopback.
        command.environment().keySet().removeIf(name -> name.startsWith("PINCHLAB_"));
        command.environment().put("PINCHLAB_DEMO_PASSWORD", PASSWORD);
        this.process = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        killUnless(process.onExit(), LONGEST_LIFE);
        this.port = awaitPort();
    }

    static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private int awaitPort() throws IOException {
        CompletableFuture<Boolean> ready = new CompletableFuture<>();
        killUnless(ready, LONGEST_START);
        BufferedReader output = process.inputReader(UTF_8);
        String line = output.lines()
                .filter(each -> each.contains(READY))
                .findFirst()
                .orElseThrow(() -> new IOException("The server ended before it was ready"));
        ready.complete(true);
        Thread drain = new Thread(() -> discard(output));
        drain.setDaemon(true);
        drain.start();
        return URI.create(line.substring(line.indexOf(READY) + READY.length())).getPort();
    }

    private static void discard(BufferedReader output) {
        try {
            output.transferTo(Writer.nullWriter());
        } catch (IOException expected) {
            // Stopping the process closes its output.
        }
    }

    private void killUnless(CompletableFuture<?> event, Duration within) {
        CompletableFuture.delayedExecutor(within.toSeconds(), TimeUnit.SECONDS).execute(() -> {
            if (!event.isDone()) {
                process.destroyForcibly();
            }
        });
    }

    public int port() {
        return port;
    }

    public long pid() {
        return process.pid();
    }

    /** Of all its threads since it started. */
    public Duration cpuTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    public List<String> jcmd(String... command) throws IOException {
        return new ProcessBuilder(Stream.concat(Stream.of(tool("jcmd"), String.valueOf(pid())), Stream.of(command))
                        .toList())
                .start()
                .inputReader(UTF_8)
                .lines()
                .toList();
    }

    /** What a full collection leaves on its heap. */
    public long liveMegabytes() throws IOException {
        List<String> histogram = jcmd("GC.class_histogram");
        return Long.parseLong(histogram.get(histogram.size() - 1).replaceAll(".* ", "")) >> 20;
    }

    @Override
    public void close() {
        process.destroy();
        killUnless(process.onExit(), LONGEST_STOP);
        process.onExit().join();
    }
}
