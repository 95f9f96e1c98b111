package org.pinchlab.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.quantities.Json;

/** The jar, serving the demo on loopback in a process of its own, and its instructor. */
public final class RunningJar implements AutoCloseable {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Launch launch;
    private final ChildServer process;
    private final String address;
    private String token = "";

    RunningJar(Path jar, Path data) throws IOException, InterruptedException {
        this(new Launch(jar.toString(), List.of()), data, List.of());
    }

    public RunningJar(Launch launch, Path data, List<String> flags) throws IOException, InterruptedException {
        this.launch = launch;
        this.process = new ChildServer(launch.serve(
                data,
                Stream.concat(Stream.of("--demo", "--no-simulated-class"), flags.stream())
                        .toList()));
        this.address = "http://127.0.0.1:" + process.port();
        this.token = post("/sessions", Map.of("email", DemoCourse.INSTRUCTOR, "password", ChildServer.PASSWORD))
                .path("token")
                .asText();
    }

    public ChildServer process() {
        return process;
    }

    /** The instructor's. */
    public String token() {
        return token;
    }

    String get(String path) throws IOException, InterruptedException {
        return send(token, request(path));
    }

    String getAs(String otherToken, String path) throws IOException, InterruptedException {
        return send(otherToken, request(path));
    }

    public int status(String path) throws IOException, InterruptedException {
        return reply(token, request(path)).statusCode();
    }

    JsonNode json(String path) throws IOException, InterruptedException {
        return Json.read(get(path), JsonNode.class);
    }

    public JsonNode post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        return Json.read(
                send(token, request(path).POST(HttpRequest.BodyPublishers.ofString(Json.write(body)))), JsonNode.class);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + "/api/v1" + path)).timeout(Duration.ofMinutes(1));
    }

    private HttpResponse<String> reply(String bearer, HttpRequest.Builder request)
            throws IOException, InterruptedException {
        return http.send(
                request.header("Authorization", "Bearer " + bearer).build(), HttpResponse.BodyHandlers.ofString());
    }

    private String send(String bearer, HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> reply = reply(bearer, request);
        if (reply.statusCode() != 200) {
            throw new IOException(reply.uri() + ": " + reply.body());
        }
        return reply.body();
    }

    void simulate(String... options) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(ChildServer.tool("java")));
        words.addAll(launch.command(List.of("simulate", "--server", address)));
        words.addAll(List.of(options));
        ProcessBuilder command = new ProcessBuilder(words)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("PINCHLAB_TOKEN", token);
        Process simulation = command.start();
        if (!simulation.waitFor(30, TimeUnit.MINUTES) || simulation.exitValue() != 0) {
            simulation.destroy();
            throw new IOException("The simulation failed");
        }
    }

    @Override
    public void close() {
        process.close();
    }
}
