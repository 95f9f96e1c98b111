package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.author.ExerciseCheck;
import org.pinchlab.internal.quantities.Calculation;

/** The faults that show only when variants are worked: where they are, and when the work is too much. */
class CheckingTest {
    private static final String HEAD = "format: 1\ntitle: Large\ntext: Large.\n";
    private static final String VARIED = "givens:\n  x: {value: 1, vary: {from: 2, to: 999, step: 1}}\n";
    private static final String OPTIMUM = """
            utilities:
              Steam: {kind: hot, supply: 500 °C, pricePerKwYear: 100}
              Water: {kind: cold, supply: -200 °C, pricePerKwYear: 10}
            steps:
            """;

    private static List<String> faults(String source) {
        return new ExerciseCheck(ExerciseFile.parse(source), Fixtures.ENGINES).faults();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count)
                .mapToObj(i -> "  " + line.apply(i) + "\n")
                .collect(Collectors.joining());
    }

    private static String streams(int count) {
        return "streams:\n"
                + lines(
                        count,
                        i ->
                                "S%d: {supply: %d °C, target: %d °C, cp: {value: 3 kW/K, vary: {from: 1, to: 99, step: 1}}}"
                                        .formatted(i, i % 2 == 0 ? 250 + i : 30 + i, i % 2 == 0 ? 40 + i : 240 + i));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            oil-cooler | coldOut = 35 | coldOut = 135 | line 11, steps.drive:
            oil-cooler | u * drive | u * lmtd(oilIn, oilOut, 70 °C, 80 °C) | line 12, steps.area: (lmtd)
            oil-cooler | u * drive | u * drive * 0 | line 12, steps.area: has no finite value (variant 0)
            oil-cooler | [area < 40 m²] | [area < 40 m², area > 99 m²] | line 13, require[1]: “area > 99 m²” does not hold
            oil-cooler | [area < 40 m²] | [area < 40 m², 'lmtd(oilIn, oilOut, 70 °C, 80 °C) > 1 K'] | line 13, require: (lmtd)
            oil-cooler | value: 4 kW/K | value: 4.1 kW/K, label: Oil; area < 40 m² => 4.05 kW/K < oilCp < 4.2 kW/K | line 13, require[0]: none of 1023 draws for variant 1
            oil-cooler | points: 2 | tolerance: 0% | line 16, parts.area: the key as shown
            oil-cooler | expect: {duty | expect: {dutty | line 18, tests[0].expect.dutty: this exercise has no part “dutty”. Did you mean “duty”?
            oil-cooler | area: 10.97 m² | area: 10.97 kg | line 18, tests[0].expect.area: expected arithmetic-mean for area, but got invalid. This cannot be read
            counterflow-rating | values: [2.5 | values: [-2.5 | line 38, steps.exchanger: cp: must be positive
            four-streams | rateH1 * (H1 | -rateH1 * (H1 | line 23, streams.H1.duty: must be positive
            slingshot | answer: targets.hotUtility | answer: targets.pinchHot; unit: kJ/kg => unit: K; unit: K\\n    points: 2 => unit: kJ/kg\\n    points: 2 | parts.hotUtility: targets.pinchHot has no value
            """)
    void aFaultHasItsLineAndField(String id, String good, String edits, String fault) {
        String[] each = edits.replace("\\n", "\n").split("; ", -1);
        String source = Fixtures.source(id).replace(good, each[0]);
        for (int i = 1; i < each.length; i++) {
            String[] edit = each[i].split(" => ", -1);
            source = source.replace(edit[0], edit[1]);
        }
        assertThat(faults(source).get(0)).startsWith("line ").contains(fault);
    }

    @Test
    void anUnknownMistakeOfAChoiceHasItsLine() {
        String source = HEAD
                + "parts:\n  way:\n    ask: Which?\n    answer: a\n    choices:\n      a: A\n      b: {text: B, mistake: zones-ignord}\n";
        assertThatThrownBy(() -> faults(source))
                .hasMessageStartingWith("line 10, parts.way.choices.b: ")
                .hasMessageContaining("Did you mean “zones-ignored”?");
    }

    /** Engines that count their calls, so that a test can see that work has stopped. */
    private static final class Counting implements Engines {
        private int calls;

        @Override
        public <Q extends Record, R extends Record> R solve(Calculation<Q, R> calculation, Q input) {
            calls++;
            return calculation.solve(input);
        }
    }

    private static String tooCostly(String source, int mostCalls) {
        Counting engines = new Counting();
        List<String> faults = new ExerciseCheck(ExerciseFile.parse(source), engines).faults();
        assertThat(engines.calls).isLessThanOrEqualTo(mostCalls);
        assertThat(faults).hasSize(1);
        return faults.get(0);
    }

    private static String optimum(int step) {
        return "s%d: bestDtMin(streams, %d K, 190 K, 100, 100, 0.8, u = 1 kW/(m² K))".formatted(step, step + 1);
    }

    @Test
    void manyCostlyStepsAreStopped() {
        assertThat(tooCostly(
                        HEAD + streams(20) + OPTIMUM + lines(150, CheckingTest::optimum)
                                + "parts: {a: {ask: Cost, answer: s0.totalCost}}",
                        80))
                .startsWith("working variant 0 takes more work than the limit");
    }

    @Test
    void costlyDrawsThatNeverMeetTheRequirementsAreStopped() {
        String source = HEAD + VARIED + streams(10) + OPTIMUM + lines(1, CheckingTest::optimum)
                + "require: [x < 1.5]\nparts: {a: {ask: Cost, answer: s0.totalCost}}";
        assertThat(tooCostly(source, 150)).startsWith("line 22, require: so many draws are turned down");
    }

    @Test
    void hugeDesignsAreNotBegun() {
        assertThat(tooCostly(
                        HEAD + streams(200)
                                + "parts: {n: {ask: Design, design: {dtMin: 10 K, rubric: {units: {atMost: 9}}}}}",
                        0))
                .contains("give each design a solution of your own");
    }

    @Test
    void anExerciseThatIsCheapToSolveButCostlyToMarkIsAFault() {
        String source = HEAD + VARIED + "steps:\n"
                + lines(200, i -> "s" + i + ": " + (i == 0 ? "x" : "s" + (i - 1)) + " * x / x + 1") + "parts:\n"
                + lines(200, i -> "s" + i + ": {ask: Next}");
        assertThat(tooCostly(source, 0))
                .startsWith("marking wrong answers to variant 0 takes more work than the limit");
    }

    /** Crossflow is counted at its worst, which these exchangers are far from, so the test itself is quick. */
    @Test
    void variantsThatAreEachAffordableCanBeTooMuchTogether() {
        String source = HEAD + "givens:\n  ua: {value: 9e5 kW/K, vary: {from: 9e5, to: 9.9e5, step: 100}}\nsteps:\n"
                + lines(
                        9,
                        i -> "s%d: rating(400 °C, 1 kW/K, 20 °C, %d kW/K, ua, crossflow-unmixed)"
                                .formatted(i, 100_000 + i))
                + "parts: {a: {ask: Duty, answer: s0.duty}}";
        assertThat(tooCostly(source, 2000))
                .startsWith("checking 200 variants and the tests takes more work than the limit");
    }
}
