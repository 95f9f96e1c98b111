package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pinchlab.internal.classroom.course.DemoCourse;
import org.pinchlab.internal.gateway.Starters;

/** The exercises that the jar holds, in the order of their course.txt. */
final class IncludedExercises {
    private IncludedExercises() {}

    static List<DemoCourse.Source> all() {
        return listed("", "course.txt", DemoCourse.Source::new);
    }

    static Starters starters() {
        return new Starters(
                listed("templates/", "list.txt", Starters.Starter::of), listed("", "course.txt", Starters.Starter::of));
    }

    private static <T> List<T> listed(String folder, String list, BiFunction<String, String, T> ofIdAndSource) {
        return lines(folder + list)
                .map(id -> ofIdAndSource.apply(id, read(folder + id + ".yaml")))
                .toList();
    }

    static List<String> demoClass() {
        return lines("demo-class.txt").toList();
    }

    private static Stream<String> lines(String name) {
        return read(name).lines().map(String::strip).filter(line -> !line.isEmpty() && !line.startsWith("#"));
    }

    private static String read(String name) {
        try (InputStream stream = IncludedExercises.class.getResourceAsStream("/exercises/" + name)) {
            return new String(requireNonNull(stream, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
