package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.exercise.Sha256;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.grading.author.ExerciseCheck;

class PoorVariantsTest {
    /** Where the oil's ends are nearly alike, so are the two means. */
    private static final String COOLER =
            Fixtures.source("oil-cooler").replace("vary: [110, 120, 130, 140]", "vary: [76, 80, 120, 140]");

    private static long poor(String source) {
        MarkScheme scheme = MarkScheme.of(ExerciseFile.parse(source));
        Variable oilIn = scheme.exercise().variables().get(1);
        return IntStream.rangeClosed(1, 100)
                .filter(variant ->
                        AnswerKey.of(scheme, variant, Fixtures.ENGINES).values().get(oilIn) < 373)
                .count();
    }

    @Test
    void theyAreReportedUntilTheAuthorAvoidsThem() {
        assertThat(poor(COOLER)).isGreaterThan(30);
        assertThat(new ExerciseCheck(ExerciseFile.parse(COOLER), Fixtures.ENGINES)
                        .run()
                        .notes())
                .singleElement()
                .asString()
                .contains("arithmetic-mean gives the right answer to area");
        assertThat(poor(COOLER + "avoid: common-mistakes\n")).isZero();
    }

    /** If this fails, a change to a common mistake's rule has changed students' numbers. */
    @Test
    void theNumbersThatAreDrawnNeverChange() {
        MarkScheme scheme = MarkScheme.of(ExerciseFile.parse(Fixtures.source("poor-variants")));
        String numbers = IntStream.rangeClosed(1, 100)
                .mapToObj(variant -> new Presenter(
                                scheme.exercise(),
                                AnswerKey.of(scheme, variant, Fixtures.ENGINES).values())
                        .numbers())
                .collect(Collectors.joining("\n"));
        assertThat(Sha256.hex(numbers)).startsWith("7f5d78f01fcaca77");
    }
}
