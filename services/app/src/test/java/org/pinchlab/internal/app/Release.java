package org.pinchlab.internal.app;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.quantities.Json;

/** What one release stored, and what it said of that. {@link ReleaseWriter} makes the folder, and nobody edits it. */
record Release(Path folder) {
    static final Path ALL = Path.of("src/test/releases");

    /** A request to the stored database, and those parts of its reply that must last, by their JSON pointers. */
    record Exchange(String email, String path, String body, Map<String, JsonNode> reply) {
        /** One with no body is a GET. */
        JsonNode sendBy(Client client) {
            return client.send(body.isEmpty() ? HttpMethod.GET : HttpMethod.POST, "/api/v1" + path, body)
                    .await()
                    .ok();
        }
    }

    /** One variant of an exercise file, with its numbers in SI. */
    record Draw(String file, long variant, List<String> parts, Map<String, Double> givens, Map<String, Double> key) {}

    static List<Release> all() {
        return list(ALL).stream().map(Release::new).toList();
    }

    Path database() {
        return folder.resolve("pinchlab.db");
    }

    Path backup() {
        return folder.resolve("backup.db");
    }

    Path exercises() {
        return folder.resolve("exercises");
    }

    Path exchangesFile() {
        return folder.resolve("replies.jsonl");
    }

    Path drawsFile() {
        return folder.resolve("variants.jsonl");
    }

    /** As today's code draws them. */
    List<Draw> draw() {
        return list(exercises()).stream().flatMap(Release::draw).toList();
    }

    private static Stream<Draw> draw(Path file) {
        Exercise exercise = ExerciseFile.parse(text(file));
        MarkScheme scheme = MarkScheme.of(exercise);
        return LongStream.of(0, 1, 999_999, Variants.LAST).mapToObj(variant -> {
            Values values = AnswerKey.of(scheme, variant, new LocalEngines()).values();
            Map<String, Double> givens = new TreeMap<>();
            exercise.givens().forEach(given -> givens.put(given.variable().name(), values.get(given.variable())));
            Map<String, Double> key = new TreeMap<>();
            exercise.numberParts().forEach(part -> key.put(part.id(), values.get(part.answer())));
            List<String> parts = exercise.parts().stream().map(Part::id).toList();
            return new Draw(file.getFileName().toString(), variant, parts, givens, key);
        });
    }

    static <T> List<T> lines(Path file, Class<T> type) {
        return text(file).lines().map(line -> Json.read(line, type)).toList();
    }

    static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
