package org.pinchlab.internal.grading;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.grading.mistake.Mistake;

/** The marks for one set of answers: a score from 0 to 1, and every part in the exercise's order. */
public record Grade(double score, Map<String, PartGrade> parts) {
    /**
     * The verdict on one part.
     *
     * @param reading how the answer was read, in the part's unit
     * @param possibleMistakes in place of {@code mistake}, where the answers cannot tell several apart
     */
    public record PartGrade(
            Verdict verdict,
            String message,
            @Nullable String reading,
            @Nullable NamedMistake mistake,
            @Nullable List<NamedMistake> possibleMistakes) {}

    public record NamedMistake(String id, String title, String message) {
        static NamedMistake of(Mistake mistake) {
            return new NamedMistake(mistake.id(), mistake.title(), mistake.message());
        }
    }
}
