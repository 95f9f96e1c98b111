package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.grading.author.ExerciseCheck;
import org.pinchlab.internal.quantities.Json;

class GradingCasesTest {
    record Case(String id, String exercise, Map<String, String> answers, Map<String, String> expected) {}

    @TestFactory
    Stream<DynamicTest> theCheckedCasesHold() throws IOException {
        return Arrays.stream(
                        Json.read(Files.readString(Path.of("src/test/resources/grading-cases.json")), Case[].class))
                .map(c -> dynamicTest(c.id, () -> {
                    Grade grade =
                            Fixtures.mark(AnswerKey.of(Fixtures.scheme(c.exercise), 0, Fixtures.ENGINES), c.answers);
                    c.expected.forEach((part, expected) -> assertThat(
                                    Fixtures.outcome(grade.parts().get(part)))
                            .as(part)
                            .isEqualTo(
                                    expected.equals("incorrect:") ? "incorrect" : expected.replace("incorrect:", "")));
                }));
    }

    static Stream<String> exercises() {
        return Stream.concat(Fixtures.INCLUDED.stream(), Stream.of("oil-cooler", "workshop"));
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void theExercisePassesItsCheck(String id) {
        assertThat(new ExerciseCheck(Fixtures.scheme(id).exercise(), Fixtures.ENGINES).faults())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            area: arithmetic-mean | area: correct | line 18, tests[0].expect.area: expected correct for area, but got arithmetic-mean
            area: arithmetic-mean | area: arithmetic-meen | Did you mean “arithmetic-mean”?
            area < 40 m² | area > 12 m² | line 13, require[0]: “area > 12 m²” does not hold (variant 0)
            points: 2 | tolerance: 0% | Is the tolerance too tight?
            """)
    void theCheckFindsFaults(String good, String bad, String fault) {
        Exercise exercise = ExerciseFile.parse(Fixtures.source("oil-cooler").replace(good, bad));
        assertThat(new ExerciseCheck(exercise, Fixtures.ENGINES).faults())
                .singleElement()
                .asString()
                .contains(fault);
    }
}
