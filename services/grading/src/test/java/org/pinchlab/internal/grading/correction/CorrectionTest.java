package org.pinchlab.internal.grading.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pinchlab.internal.exercise.SeenNumbers;
import org.pinchlab.internal.exercise.StatedNumbers;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Fixtures;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.quantities.NumberFormat;

/** Right answers to one version, marked by another. */
class CorrectionTest {
    private static final String COOLER = """
            format: 1
            title: Cooler
            text: Oil of {{cp}} is cooled from {{oilIn}} to 60 °C.
            givens:
              cp: {value: 4 kW/K, vary: {from: 5, to: 30, step: 0.5}}
              oilIn: {value: 120 °C, vary: [110, 130, 140]}
            steps:
              duty: cp * (oilIn - 60 °C)
              third: duty / 3
              fifth: duty / 5
            parts:
              duty: {ask: The duty, unit: kW}
              way: {ask: Which way, choices: {counter: Against, along: With}, answer: counter}
              shares:
                ask: Share it out
                table: {columns: {q: {heading: Q, unit: kW}}, rows: {Third: [third], Fifth: [fifth]}}
              sweep:
                ask: Again
                table: {sweep: cp, values: [1, 2], columns: {duty: {heading: Duty}, third: {heading: Third}}}
            """;

    private static Grade regraded(String source, UnaryOperator<String> change) {
        String corrected = change.apply(source);
        assertThat(corrected).isNotEqualTo(source);
        AnswerKey shown = AnswerKey.of(MarkScheme.of(ExerciseFile.parse(source)), 7, Fixtures.ENGINES);
        Map<String, String> answers = new HashMap<>();
        new SolutionWriter(shown.exercise(), shown.values(), Fixtures.ENGINES)
                .solution()
                .answers()
                .forEach(answer -> answers.put(answer.part(), answer.value().replaceFirst(" kW$", "")));
        String numbers = new Presenter(shown.exercise(), shown.values()).numbers();
        Correction correction = new Correction(shown.exercise(), ExerciseFile.parse(corrected));
        AnswerKey key = AnswerKey.of(
                MarkScheme.of(correction.inAnsweredUnits()), 7, new SeenNumbers(numbers, false), Fixtures.ENGINES);
        return Marker.mark(
                key,
                correction.carried(
                        Answers.ofTexts(answers, NumberFormat.DECIMAL_POINT), StatedNumbers.of(numbers), key.values()),
                Fixtures.ENGINES);
    }

    /** Each edit is {@code old => new}, with {@code &&} between them. */
    private static Grade regraded(String source, String edits) {
        return regraded(source, text -> {
            for (String edit : edits.replace("\\n", "\n").split(" && ", -1)) {
                String[] sides = edit.split(" => ", -1);
                assertThat(text).contains(sides[0]);
                text = text.replace(sides[0], sides[1]);
            }
            return text;
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cp => oilCp                                                                                 | 1
            cp => oilCp && oilIn => start                                                               | 1
            - 60 °C => - oilOut && steps: =>   oilOut: {value: 60 °C, vary: [40, 50]}\\nsteps:               | 1
            duty: {ask => heat: {answer: duty, ask && unit: kW} => unit: MW}                            | 1
            counter => against                                                                          | 1
            Against => In counterflow                                                                   | 1
            counter: Against, along: With}, answer: counter => counter: With, along: Against}, answer: along | 1
            counter: Against, along: With}, answer: counter => cross: Across, along: With}, answer: cross | 0.75
            Third: [third], Fifth: [fifth] => Fifth: [fifth], Third: [third]                            | 1
            Third: [third], Fifth => Fifth                                                              | 1
            Third: [third] => One in three: [third]                                                     | 1
            {q: {heading => {heat: {heading                                                             | 1
            duty: {heading: Duty}, third: {heading: Third} => third: {heading: Third}, duty: {heading: Duty} | 1
            values: [1, 2] => values: [2, 1]                                                            | 1
            values: [1, 2] => values: [2]                                                               | 1
            values: [1, 2] => values: [1, 9]                                                            | 1
            values: [1, 2] => values: [3, 1, 4, 2]                                                      | 0.875
            """)
    void anAnswerFindsItsPlaceAndItsNumbers(String edits, double score) {
        assertThat(regraded(COOLER, edits).score()).isEqualTo(score);
    }

    @ParameterizedTest
    @CsvSource({"four-streams, H1, Reactor", "four-streams, rateC2, recycle", "slingshot, preheat, warming"})
    void aStreamOrAGivenCanBeRenamedUnderTablesAndNetworks(String id, String name, String other) {
        assertThat(regraded(Fixtures.source(id), text -> text.replace(name, other))
                        .score())
                .isEqualTo(1);
    }

    static List<String> included() {
        return Fixtures.INCLUDED;
    }

    @ParameterizedTest
    @MethodSource("included")
    void aNewTitleChangesNoMark(String id) {
        assertThat(regraded(Fixtures.source(id), text -> text.replaceFirst("(?m)^title: .*", "title: New"))
                        .score())
                .isEqualTo(1);
    }

    @Test
    void aNewNameWithNewValuesIsNotGuessedAt() {
        assertThatThrownBy(() -> regraded(COOLER, "oilIn => start && [110, 130, 140] => [200, 210]"))
                .hasMessageStartingWith("givens.start: may be a new name for oilIn");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t = 60 °C; cp = 4 kW/K                      | true
            cp = 4000 W/K; t = 333.15 K                 | true
            oilCp = 4 kW/K; t = 60 °C; spare = 3        | true
            cp = 4 kW/K; t = 60 °C; sweep.1.cp = 9 kW/K | true
            cp = 5 kW/K; t = 60 °C; spare = 4 kW/K      | false
            oilCp = 5 kW/K; t = 60 °C                   | false
            """)
    void oneProblemIsKnownThroughAnotherVersion(String line, boolean same) {
        assertThat(StatedNumbers.of("cp = 4 kW/K; t = 60 °C; sweep.1.cp = 1 kW/K")
                        .poseTheSameAs(StatedNumbers.of(line)))
                .isEqualTo(same);
    }
}
