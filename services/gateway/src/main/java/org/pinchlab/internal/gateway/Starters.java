package org.pinchlab.internal.gateway;

import java.util.List;
import org.pinchlab.internal.exercise.file.ExerciseTitle;

/** The exercises in the jar that an author can start from. */
public record Starters(List<Starter> templates, List<Starter> included) {
    public record Starter(String id, String title, String source) {
        public static Starter of(String id, String source) {
            return new Starter(id, ExerciseTitle.of(source).orElse(id), source);
        }
    }
}
