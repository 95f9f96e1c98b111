package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.grading.author.ExerciseCheck;

/** Problem tables in which two boundaries almost meet, as they do once °F have been converted and rounded. */
class CloseBoundariesTest {
    /** With 10 K, boundaries meet at the top, at the pinch of 85 °C and at the bottom. */
    private static String source(String dtMin) {
        return """
                format: 1
                title: Close
                text: Close.
                streams:
                  H1: {supply: 150 °C, target: 90 °C, cp: 3 kW/K}
                  H2: {supply: 90 °C, target: 30 °C, cp: 4 kW/K}
                  C1: {supply: 20 °C, target: 140 °C, cp: 2 kW/K}
                  C2: {supply: 80 °C, target: 120 °C, cp: 4 kW/K}
                steps:
                  targets: targeting(streams, %s K)
                parts:
                  table: {ask: Table, table: {cascade: targets}}
                """.formatted(dtMin);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10.00001",
                "9.99999",
                "10.0004",
                "9.9996",
                "10.004",
                "9.996",
                "10.011",
                "9.989",
                "10.02",
                "9.98",
                "10.03"
            })
    void aRowForEachBoundaryEarnsFullMarks(String dtMin) {
        assertThat(new ExerciseCheck(ExerciseFile.parse(source(dtMin)), Fixtures.ENGINES).faults())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "10.00001", "9.99999", "10.004", "9.996"})
    void soDoesOneRowForBothAndAWrongCellIsStillWrong(String dtMin) {
        AnswerKey key = AnswerKey.of(MarkScheme.of(ExerciseFile.parse(source(dtMin))), 0, Fixtures.ENGINES);
        String table =
                "[[145, \"\", \"\", 0, 100], [125, 1, 20, 20, 120], [85, -3, -120, -100, 0], [25, 2, 120, 20, 120]]";
        assertThat(Fixtures.mark(key, Map.of("table", table)).score()).isEqualTo(1);
        assertThat(Fixtures.mark(key, Map.of("table", table.replace("20, 120]]", "20, 125]]")))
                        .score())
                .isLessThan(1);
    }
}
