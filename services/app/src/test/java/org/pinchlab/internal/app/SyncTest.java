package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.pinchlab.internal.quantities.Json;

/** Push and pull against a real server, each test in a course of its own. */
class SyncTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final String SVG = "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"10\" height=\"10\"/>";
    private static String token;

    @TempDir
    Path folder;

    private String course;
    private Path file;

    @BeforeAll
    static void makeToken() {
        token = post("/tokens", Map.of("name", "git")).get("token").asText();
    }

    @BeforeEach
    void makeCourse() {
        course = post("/courses", Map.of("title", folder.getFileName().toString(), "timeZone", "UTC"))
                .get("id")
                .asText();
        file = folder.resolve("duty.yaml");
    }

    private static String exercise(String text) {
        return """
                format: 1
                title: A duty
                text: "%s Water warms by 10 °C."
                givens:
                  cp: 4 kW/K
                steps:
                  duty: cp * 10 K
                parts:
                  duty: {ask: Find the duty., unit: kW}
                """.formatted(text);
    }

    private static JsonNode post(String path, Map<String, Object> request) {
        return SERVER.instructor.post(path, Json.write(request)).ok();
    }

    private static Map<String, String> environment() {
        return Map.of("PINCHLAB_TOKEN", token, "PINCHLAB_SERVER", "http://127.0.0.1:" + SERVER.port() + "/");
    }

    private String run(int exit, String command, Path path, String... flags) {
        return Terminal.run(
                exit,
                environment(),
                Stream.concat(Stream.of(command, path, "--course", course), Stream.of(flags))
                        .toArray());
    }

    private String route() {
        return "/courses/" + course + "/exercises/duty";
    }

    private JsonNode onServer() {
        return SERVER.instructor.get(route()).ok();
    }

    private void publishInBrowser(String text) {
        assertThat(post(route() + "/versions", Map.of("source", exercise(text))).at("/check/faults"))
                .isEmpty();
    }

    /** An assignment keeps its version only once a student has seen it. */
    private void handOut() {
        String id = onServer().get("id").asText();
        String assignment = post(
                        "/courses/" + course + "/assignments",
                        Map.of("title", "Week 1", "exercises", List.of(Map.of("id", id))))
                .get("id")
                .asText();
        String code = post("/courses/" + course + "/join-code", Map.of())
                .get("joinCode")
                .asText();
        SERVER.student.post("/enrolments", Json.write(Map.of("code", code))).ok();
        SERVER.student.get("/assignments/" + assignment + "/exercises/" + id).ok();
    }

    @Test
    void pushPublishesOnlyWhatChanged() throws IOException {
        Files.writeString(file, exercise("One."));
        Files.writeString(Files.createDirectory(folder.resolve(".github")).resolve("ci.yml"), "on: push");
        assertThat(run(0, "push", folder)).contains("created   " + file + " (version 1)");
        handOut();

        Files.writeString(file, exercise("One.").replace("\n", "\r\n"), UTF_16);
        assertThat(run(0, "push", file))
                .contains("unchanged " + file + " (version 1)")
                .doesNotContain("Week 1");

        Files.writeString(file, "\ufeff" + exercise("Two.").replace("\n", "\r\n"));
        assertThat(run(0, "push", file, "--note", "Reworded"))
                .contains("published " + file + " (version 2)", "“Week 1” still uses version 1");
        assertThat(onServer().get("source").asText()).isEqualTo(exercise("Two."));
        assertThat(onServer().at("/versions/0/note").asText()).isEqualTo("Reworded");
    }

    @Test
    void aFaultyFileLeavesNothingBehindAndHoldsUpNoOther() throws IOException {
        Files.writeString(file, exercise("One.").replace("cp * 10", "cq * 10"));
        Files.writeString(folder.resolve("a b.yaml"), exercise("One."));
        Files.writeString(folder.resolve("sound.yml"), exercise("One."));
        assertThat(run(1, "push", folder))
                .contains("FAULT     " + file + ":7: ", "a b.yaml: its name must be", "created ");
        assertThat(SERVER.instructor
                        .get("/courses/" + course + "/exercises")
                        .ok()
                        .findValuesAsText("name"))
                .containsExactly("sound");
    }

    @Test
    void neitherSideOverwritesTheOtherUnlessForced() throws IOException {
        Files.writeString(file, exercise("One."));
        run(0, "push", file);
        publishInBrowser("Theirs.");
        assertThat(run(0, "push", file)).contains("behind");
        assertThat(run(0, "pull", folder)).contains("pulled    " + file + " (version 2)");
        assertThat(Files.readString(file)).isEqualTo(exercise("Theirs."));

        Files.writeString(file, exercise("Mine."));
        assertThat(run(0, "pull", folder)).contains("ahead");
        publishInBrowser("Theirs again.");
        assertThat(run(1, "pull", folder)).contains("CONFLICT");
        assertThat(run(1, "push", file)).contains("CONFLICT", "version 3 has changed since your version 2");
        Files.delete(folder.resolve(SyncState.FILE));
        assertThat(run(1, "pull", folder)).contains("CONFLICT");
        assertThat(run(1, "push", file)).contains("never pulled here");
        assertThat(Files.readString(file)).isEqualTo(exercise("Mine."));
        assertThat(onServer().get("version").asInt()).isEqualTo(3);

        assertThat(run(0, "push", file, "--force")).contains("version 4");
        Files.writeString(file, exercise("A slip."));
        run(0, "pull", folder, "--force");
        assertThat(Files.readString(file)).isEqualTo(exercise("Mine."));

        SERVER.instructor
                .send(HttpMethod.DELETE, "/api/v1" + route(), "")
                .await()
                .ok();
        assertThat(run(1, "push", file)).contains("deleted on the server");
    }

    @Test
    void aDraftInTheBrowserIsKeptAndMentioned() throws IOException {
        Files.writeString(file, exercise("One."));
        assertThat(run(0, "push", file)).doesNotContain("draft");
        String draft = Json.write(Map.of(
                "source",
                exercise("Half done"),
                "serial",
                onServer().get("serial").asInt()));
        SERVER.instructor
                .send(HttpMethod.PUT, "/api/v1" + route() + "/draft", draft)
                .await()
                .ok();
        Files.writeString(file, exercise("Two."));
        assertThat(run(0, "push", file)).contains("version 2", "unpublished draft");
        assertThat(onServer().get("source").asText()).isEqualTo(exercise("Half done"));
        assertThat(run(0, "pull", folder.resolve("copy"))).contains("unpublished draft");
        assertThat(Files.readString(folder.resolve("copy/duty.yaml"))).isEqualTo(exercise("Two."));
    }

    @Test
    void figuresTravelBothWays(@TempDir Path copy) throws IOException {
        Path figure = Files.createDirectory(folder.resolve("figures")).resolve("the plant.svg");
        Files.writeString(figure, SVG);
        Files.writeString(file, exercise("![Plant](figures/the%20plant.svg)"));
        run(0, "push", file);
        String published = onServer().get("source").asText();
        String name = published.replaceFirst("(?s).*figures/([^)]+).*", "$1");
        assertThat(SERVER.instructor.get("/figures/" + name).text()).isEqualTo(SVG);

        run(0, "pull", copy);
        assertThat(copy.resolve("figures").resolve(name)).hasContent(SVG);
        assertThat(run(0, "push", copy)).contains("unchanged");
        Files.writeString(copy.resolve("duty.yaml"), published.replace("Water", "Oil"));
        run(0, "push", copy);
        assertThat(onServer().get("source").asText()).isEqualTo(published.replace("Water", "Oil"));

        run(0, "pull", folder);
        assertThat(Files.readString(file)).contains("Oil", "(figures/the%20plant.svg)");
        Files.writeString(figure, SVG.replace("10", "20"));
        assertThat(run(0, "push", file)).contains("version 3");
        assertThat(onServer().get("source").asText()).doesNotContain(name);
    }

    @Test
    void nothingOutsideTheFolderIsReadOrWritten(@TempDir Path outside, @TempDir Path copy) throws IOException {
        Path figures = Files.createDirectory(folder.resolve("figures"));
        Path other = Files.writeString(outside.resolve("other.svg"), SVG);
        Files.createSymbolicLink(figures.resolve("link.svg"), other);
        for (String name : List.of("link.svg", figures.relativize(other).toString(), other.toString(), "absent.svg")) {
            Files.writeString(file, exercise("![](figures/" + name + ")"));
            assertThat(run(1, "push", file)).contains(file + ":3: ", "is not a file in the folder “figures”");
        }

        Files.writeString(figures.resolve("own.svg"), SVG);
        Files.writeString(file, exercise("![](figures/own.svg)"));
        run(0, "push", file);
        Files.createSymbolicLink(copy.resolve("figures"), outside);
        assertThat(run(1, "pull", copy, "--force")).contains("a link would lead it elsewhere");
        Files.createSymbolicLink(copy.resolve("duty.yaml"), other);
        assertThat(run(1, "pull", copy, "--force")).contains("it is a link");
        assertThat(outside.toFile().list()).containsExactly("other.svg");
        assertThat(other).hasContent(SVG);
    }

    @Test
    void theCourseIsNamedByIdOrTitle() {
        assertThat(Terminal.run(1, environment(), "pull", folder)).contains("--course must name one", course);
        assertThat(Terminal.run(0, environment(), "pull", folder, "--course", folder.getFileName()))
                .isEmpty();
        assertThat(Terminal.run(
                        1,
                        Map.of("PINCHLAB_TOKEN", "stale"),
                        "pull",
                        folder,
                        "--server",
                        "http://127.0.0.1:" + SERVER.port()))
                .contains("does not accept the token");
    }
}
