package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.Words;

/** One course's exercises on a server. See docs/authoring-api.md. */
record RemoteCourse(ApiClient api, String id) {
    /** {@code unpublished} is whether it has a draft that differs from its latest version. */
    record Exercise(String id, String name, int version, boolean unpublished) {
        static Exercise of(JsonNode json) {
            return new Exercise(
                    json.path("id").asText(),
                    json.path("name").asText(),
                    json.path("version").asInt(),
                    json.path("unpublished").asBoolean());
        }
    }

    record Use(String assignment, int version) {}

    /** {@code line} is 0 for a fault of the whole file. */
    record Fault(int line, String field, String cause) {}

    record Publication(List<Fault> faults, List<String> notes, Exercise exercise, List<Use> uses) {}

    /** Among the courses in which the user has one of the roles. */
    static RemoteCourse choose(ApiClient api, @Nullable String wanted, List<String> roles) {
        List<JsonNode> mine = api.get("/courses")
                .path("courses")
                .valueStream()
                .filter(course -> roles.contains(course.path("role").asText()))
                .toList();
        if (mine.isEmpty()) {
            throw new ApiClient.Failure("the token's user is " + Words.or(roles) + " in no course");
        }
        return new RemoteCourse(api, named(mine, wanted, "--course must name one of your courses: "));
    }

    /** The id of the one that has this id or title. */
    static String named(List<JsonNode> all, @Nullable String wanted, String refusal) {
        List<JsonNode> byId = all.stream()
                .filter(each -> each.path("id").asText().equals(wanted))
                .toList();
        List<JsonNode> found = !byId.isEmpty()
                ? byId
                : all.stream()
                        .filter(each ->
                                wanted == null || each.path("title").asText().equalsIgnoreCase(wanted))
                        .toList();
        if (found.size() != 1) {
            List<String> choices = (found.isEmpty() ? all : found)
                    .stream()
                            .map(each -> each.path("id").asText() + " ("
                                    + Words.quote(each.path("title").asText()) + ")")
                            .toList();
            throw new ApiClient.Failure(refusal + Words.or(choices));
        }
        return found.get(0).path("id").asText();
    }

    List<Exercise> exercises() {
        return api.get(path("/exercises"))
                .path("exercises")
                .valueStream()
                .map(Exercise::of)
                .toList();
    }

    /** Its latest version, with the figures that the server still has. */
    ExerciseText published(Exercise exercise) {
        return ExerciseText.of(source(exercise.id(), exercise.version()), this::figure);
    }

    String source(String exercise, int version) {
        return api.get(path("/exercises/" + encoded(exercise) + "/versions/" + version))
                .path("source")
                .asText();
    }

    int eraseSimulated() {
        return api.json(HttpMethod.DELETE, path("/simulated-students"), Buffer.buffer())
                .path("erased")
                .asInt();
    }

    Exercise create(String name, String source) {
        return Exercise.of(api.post(path("/exercises"), Map.of("name", name, "source", source)));
    }

    void delete(Exercise exercise) {
        api.bytes(HttpMethod.DELETE, path(exercise), Buffer.buffer());
    }

    /** The server refuses if the exercise has had another version since it was listed. */
    Publication publish(Exercise exercise, String source, String note) {
        JsonNode reply = api.post(
                path(exercise) + "/versions", Map.of("source", source, "note", note, "base", exercise.version()));
        return new Publication(
                reply.at("/check/faults")
                        .valueStream()
                        .map(fault -> new Fault(
                                fault.path("line").asInt(),
                                fault.path("field").asText(),
                                fault.path("cause").asText()))
                        .toList(),
                reply.at("/check/notes").valueStream().map(JsonNode::asText).toList(),
                Exercise.of(reply.path("exercise")),
                uses(reply.path("exercise")));
    }

    List<Use> uses(Exercise exercise) {
        return uses(api.get(path(exercise)));
    }

    /** Gives the server's name for it. */
    String upload(String name, byte[] figure) {
        return api.json(HttpMethod.POST, path("/figures?name=" + encoded(name)), Buffer.buffer(figure))
                .path("name")
                .asText();
    }

    private Optional<byte[]> figure(String name) {
        try {
            return ExerciseText.isPlainName(name)
                    ? Optional.of(api.bytes(HttpMethod.GET, "/figures/" + name, Buffer.buffer()))
                    : Optional.empty();
        } catch (ApiClient.Refusal e) {
            if (e.status == 404) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private String path(Exercise exercise) {
        return path("/exercises/" + encoded(exercise.id()));
    }

    private String path(String rest) {
        return "/courses/" + encoded(id) + rest;
    }

    private static List<Use> uses(JsonNode exercise) {
        return exercise.path("assignments")
                .valueStream()
                .map(use ->
                        new Use(use.path("title").asText(), use.path("version").asInt()))
                .toList();
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
