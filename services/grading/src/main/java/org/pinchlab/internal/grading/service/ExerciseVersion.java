package org.pinchlab.internal.grading.service;

import org.pinchlab.internal.exercise.Sha256;

/** One immutable text of an exercise, known by its hash. */
public record ExerciseVersion(String hash, String source) {
    public static ExerciseVersion of(String source) {
        return new ExerciseVersion(Sha256.hex(source), source);
    }
}
