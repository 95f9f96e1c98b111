package org.pinchlab.internal.grading.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Fixtures;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Figures;

/** The two rates of docs/diagnosis.md. {@code -Dpinchlab.variants=100} measures them in full, and prints each mistake's. */
class DiagnosisRatesTest {
    private static final int VARIANTS = Integer.getInteger("pinchlab.variants", 5);
    private static final int GUESSES_PER_PART = 5;

    private static final class Tally {
        int cases;
        int named;
        int listed;
        int misnamed;

        void add(Mistake planted, Grade grade) {
            List<String> ids = grade.parts().values().stream()
                    .flatMap(part -> part.mistakes().stream())
                    .map(Grade.NamedMistake::id)
                    .toList();
            cases++;
            if (ids.contains(planted.id())) {
                named++;
            } else if (!ids.isEmpty()) {
                misnamed++;
            } else if (grade.parts().values().stream()
                    .flatMap(part -> Stream.ofNullable(part.possibleMistakes()))
                    .flatMap(List::stream)
                    .anyMatch(possible -> possible.id().equals(planted.id()))) {
                listed++;
            }
        }

        double rate() {
            return (double) named / cases;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%6.2f%% of %6d named, %5d among the possible, %4d as another",
                    100 * rate(),
                    cases,
                    listed,
                    misnamed);
        }
    }

    /** With its trailing zeros, as a student who keeps three figures writes a number. */
    private static Planting planting(AnswerKey key) {
        return new Planting(
                key, Fixtures.ENGINES, value -> String.format(Locale.ROOT, "%.2e", Figures.round(value, 3)));
    }

    private static void eachVariant(BiConsumer<String, AnswerKey> work) {
        for (String id : Fixtures.INCLUDED) {
            IntStream.rangeClosed(1, VARIANTS)
                    .forEach(variant -> work.accept(id, AnswerKey.of(Fixtures.scheme(id), variant, Fixtures.ENGINES)));
        }
    }

    @Test
    void aPlantedMistakeIsNamed() {
        Map<String, Tally> tallies = new TreeMap<>();
        eachVariant((id, key) -> {
            Planting planting = planting(key);
            Map.of(
                            "working",
                            planting.inTheWorking(mistake -> true),
                            "writing",
                            planting.inTheWriting(),
                            "cascades",
                            planting.inCascades(),
                            "curves",
                            planting.inCurves())
                    .forEach((place, scripts) -> scripts.distinct().forEach(planted -> {
                        Grade grade = Fixtures.mark(key, planted.answers());
                        // A mistake applies only where it costs something.
                        if (grade.parts().values().stream().anyMatch(DiagnosisRatesTest::isWrong)) {
                            Stream.of(
                                            "all",
                                            "in " + place,
                                            "exercise " + id,
                                            "mistake " + planted.mistake().id())
                                    .forEach(name -> tallies.computeIfAbsent(name, each -> new Tally())
                                            .add(planted.mistake(), grade));
                        }
                    }));
        });
        tallies.forEach((name, tally) -> System.out.printf("%-50s %s%n", name, tally));
        assertThat(tallies.keySet().stream().filter(name -> name.startsWith("mistake")))
                .hasSizeGreaterThan(70);
        assertThat(tallies.get("all").rate()).isGreaterThan(0.95);
        assertThat(tallies.get("in working").rate()).isGreaterThan(0.95);
    }

    private static boolean isWrong(Grade.PartGrade part) {
        return part.table() != null
                ? part.table().firstWrongRow() != null
                : part.verdict() == Verdict.INCORRECT || part.verdict() == Verdict.PARTIAL;
    }

    /** One part at a time, which leaves no other answer to speak against a chance match. */
    @Test
    void aRandomWrongAnswerIsSeldomGivenAName() {
        Random random = new Random(4);
        Map<String, List<Boolean>> named = new TreeMap<>();
        eachVariant((id, key) -> {
            for (NumberPart part : key.exercise().numberParts()) {
                for (int i = 0; i < GUESSES_PER_PART; i++) {
                    double guess = part.measure().fromSi(key.right(part), part.unit())
                            * Math.pow(2, 3 * random.nextDouble() - 1.5);
                    Grade.PartGrade grade = Fixtures.mark(key, Map.of(part.id(), Figures.of(guess, 3)))
                            .parts()
                            .get(part.id());
                    if (grade.verdict() == Verdict.INCORRECT) {
                        Stream.of("all", "exercise " + id)
                                .forEach(name -> named.computeIfAbsent(name, each -> new ArrayList<>())
                                        .add(grade.mistake() != null));
                    }
                }
            }
        });
        named.forEach((name, guesses) -> System.out.printf(
                Locale.ROOT, "%-50s %6.2f%% of %6d falsely named%n", name, 100 * share(guesses), guesses.size()));
        assertThat(share(named.get("all"))).isLessThan(0.02);
    }

    private static double share(List<Boolean> guesses) {
        return (double) Collections.frequency(guesses, true) / guesses.size();
    }
}
