package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.pinchlab.internal.classroom.course.DemoCourse;

/** The exercises that the jar holds, in the order of their course.txt. */
final class IncludedExercises {
    private IncludedExercises() {}

    static List<DemoCourse.Source> all() {
        return read("course.txt")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(id -> new DemoCourse.Source(id, read(id + ".yaml")))
                .toList();
    }

    private static String read(String name) {
        try (InputStream stream = IncludedExercises.class.getResourceAsStream("/exercises/" + name)) {
            return new String(requireNonNull(stream, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
