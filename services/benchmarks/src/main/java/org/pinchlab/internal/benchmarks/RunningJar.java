package org.pinchlab.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.quantities.Json;

/** The jar, serving the demo on loopback in a process of its own, and its instructor. */
final class RunningJar implements AutoCloseable {
    private static final String PASSWORD = "a benchmark's password";
    private static final String HEAP = "-Xmx512m";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path jar;
    private final Process process;
    private final String address;
    private String token = "";

    RunningJar(Path jar, Path data) throws IOException, InterruptedException {
        this.jar = jar;
        ProcessBuilder command = new ProcessBuilder(
                        tool("java"),
                        HEAP,
                        "-jar",
                        jar.toString(),
                        "serve",
                        "--demo",
                        "--no-simulated-class",
                        "--port",
                        "0",
                        "--data",
                        data.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("PINCHLAB_DEMO_PASSWORD", PASSWORD);
        this.process = command.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        this.address = requireNonNull(process.inputReader(UTF_8).readLine()).replaceAll(".* |/$", "");
        this.token = post("/sessions", Map.of("email", DemoCourse.INSTRUCTOR, "password", PASSWORD))
                .path("token")
                .asText();
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    String get(String path) throws IOException, InterruptedException {
        return send(token, request(path));
    }

    String getAs(String otherToken, String path) throws IOException, InterruptedException {
        return send(otherToken, request(path));
    }

    JsonNode json(String path) throws IOException, InterruptedException {
        return Json.read(get(path), JsonNode.class);
    }

    JsonNode post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        return Json.read(
                send(token, request(path).POST(HttpRequest.BodyPublishers.ofString(Json.write(body)))), JsonNode.class);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + "/api/v1" + path)).timeout(Duration.ofMinutes(1));
    }

    private String send(String bearer, HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> reply = http.send(
                request.header("Authorization", "Bearer " + bearer).build(), HttpResponse.BodyHandlers.ofString());
        if (reply.statusCode() != 200) {
            throw new IOException(reply.uri() + ": " + reply.body());
        }
        return reply.body();
    }

    void simulate(String... options) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                                Stream.of(tool("java"), "-jar", jar.toString(), "simulate", "--server", address),
                                Stream.of(options))
                        .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("PINCHLAB_TOKEN", token);
        Process simulation = command.start();
        if (!simulation.waitFor(30, TimeUnit.MINUTES) || simulation.exitValue() != 0) {
            simulation.destroy();
            throw new IOException("The simulation failed");
        }
    }

    /** What a full collection leaves on its heap. */
    long liveMegabytes() throws IOException {
        List<String> histogram = new ProcessBuilder(tool("jcmd"), String.valueOf(process.pid()), "GC.class_histogram")
                .start()
                .inputReader(UTF_8)
                .lines()
                .toList();
        return Long.parseLong(histogram.get(histogram.size() - 1).replaceAll(".* ", "")) >> 20;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
