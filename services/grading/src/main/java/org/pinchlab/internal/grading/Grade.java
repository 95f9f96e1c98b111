package org.pinchlab.internal.grading;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.grading.mistake.Mistake;

/** The marks for one set of answers: a score from 0 to 1, and every part in the exercise's order. */
public record Grade(double score, Map<String, PartGrade> parts) {
    /**
     * The verdict on one part.
     *
     * @param reading how the answer was read, in the part's unit
     * @param possibleMistakes in place of {@code mistake}, where the answers cannot tell several apart
     * @param design how a network was marked, and likewise {@code table} and {@code curve}
     */
    public record PartGrade(
            Verdict verdict,
            String message,
            @Nullable String reading,
            @Nullable NamedMistake mistake,
            @Nullable List<NamedMistake> possibleMistakes,
            @Nullable DesignMarks design,
            @Nullable TableMarks table,
            @Nullable CurveMarks curve) {

        public static final PartGrade UNANSWERED = new PartGrade(Verdict.UNANSWERED, "Not answered.", null, null, null);

        PartGrade(
                Verdict verdict,
                String message,
                @Nullable String reading,
                @Nullable NamedMistake mistake,
                @Nullable List<NamedMistake> possibleMistakes) {
            this(verdict, message, reading, mistake, possibleMistakes, null, null, null);
        }

        public static String followsFrom(String source) {
            return "This follows correctly from " + source + ", so it earns its points.";
        }

        static PartGrade invalid(String message) {
            return new PartGrade(Verdict.INVALID, message, null, null, null);
        }

        /** The share of the part's points. */
        public double earned() {
            return marks().map(Marks::credit).orElse(verdict.earnsPoints() ? 1.0 : 0.0);
        }

        /** Every mistake that counts. A network, a table or a curve can show several, of which {@code mistake} is the first. */
        public List<NamedMistake> mistakes() {
            return marks().map(Marks::mistakes)
                    .orElseGet(() -> Stream.ofNullable(mistake).toList());
        }

        /** Those of its mistakes that cost points here, and that no other of them explains. */
        public List<NamedMistake> roots() {
            return verdict.earnsPoints() ? List.of() : design == null ? mistakes() : design.roots();
        }

        /** Whether it is a wrong number or choice that no mistake explains. */
        public boolean isStray() {
            return verdict == Verdict.INCORRECT && mistake == null && possibleMistakes == null && marks().isEmpty();
        }

        private Optional<Marks> marks() {
            return Optional.<Marks>ofNullable(design)
                    .or(() -> Optional.ofNullable(table))
                    .or(() -> Optional.ofNullable(curve));
        }
    }

    /** Whether any answer could be judged. */
    public boolean isReadable() {
        return parts.values().stream().anyMatch(part -> part.verdict.costsAttempt());
    }

    /** The ids of the parts whose answers could not be read. */
    public List<String> unreadable() {
        return parts.entrySet().stream()
                .filter(part -> part.getValue().verdict == Verdict.INVALID)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The same marks, with nothing in them that states a target or a pinch. */
    public Grade discreet() {
        Map<String, PartGrade> told = new LinkedHashMap<>();
        parts.forEach((id, part) -> told.put(
                id,
                part.design == null
                        ? part
                        : new PartGrade(
                                part.verdict,
                                part.message,
                                part.reading,
                                part.mistake,
                                part.possibleMistakes,
                                part.design.discreet(),
                                null,
                                null)));
        return new Grade(score, Collections.unmodifiableMap(told));
    }

    public record NamedMistake(String id, String title, String message) {
        public static NamedMistake of(Mistake mistake) {
            return new NamedMistake(mistake.id(), mistake.title(), mistake.message());
        }
    }
}
