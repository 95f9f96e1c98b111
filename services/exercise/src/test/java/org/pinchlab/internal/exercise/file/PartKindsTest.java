package org.pinchlab.internal.exercise.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.LocalEngines;

class PartKindsTest {
    private static final String HEAD = """
            format: 1
            title: T
            text: T
            givens: {dtMin: 10 K, flow: 2 kg/s, twice: {formula: 2 * flow}}
            streams:
              H: {supply: 150 °C, target: 50 °C, cp: 10 kW/K}
              C: {supply: 40 °C, target: 160 °C, cp: 10 kW/K}
            steps:
              targets: targeting(streams, dtMin)
              heat: twice * hfg(100 °C)
            """;

    @Test
    void aSweepReachesThroughDerivedGivensAndMethods() {
        Exercise exercise = ExerciseFile.parse(HEAD + """
                parts:
                  a: {ask: A, table: {sweep: flow, values: [1, 3600 kg/h * 3], columns: {heat: {heading: Q}}}}
                  b: {ask: B, table: {sweep: dtMin, values: [20, 3 * dtMin], columns: {q: {heading: Q, answer: targets.hotUtility}}}}
                """);
        Values key = Variants.key(exercise, 0, new LocalEngines());
        assertThat(exercise.numbers().stream().map(cell -> cell.measure().show(key.get(cell.answer()), cell.unit(), 4)))
                .containsExactly("4513 kW", "13\u202f540 kW", "300 kW", "400 kW");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parts: {a: {ask: A, table: {cascade: heat}}}                                        | must name a step that calls targeting
            parts: {a: {ask: A, table: {cascade: targets, columns: [surpluss]}}}                | Did you mean “surplus”?
            parts: {a: {ask: A, table: {sweep: dtMin, values: [1], columns: {heat: {heading: Q}}}}} | heat does not depend on dtMin
            parts: {a: {ask: A, table: {sweep: flow, values: [1 K], columns: {heat: {heading: Q}}}}} | must be a mass flow
            parts: {a: {ask: A, table: {columns: {x: {heading: X}}, rows: {r: [heat], s: [targets.pinchHot]}}}} | unlike the rest of its column
            parts: {heat: {ask: A}, b: {ask: B, table: {columns: {x: {heading: X}}, rows: {r: [heat]}}}} | asks for the same value as heat
            parts: {a: {ask: A, curve: {kind: composit, of: targets}}}                          | Did you mean “composite”?
            parts: {a: {ask: A, choices: {x: X, y: Y}}}                                         | needs either an answer
            parts: {a: {ask: A, choices: {x: X, y: Y}, answer: z}}                              | is not one of the choices
            '  load: utilityLoad(streams, LP, dtMin)'                                           | utilityLoad needs a utilities section
            '  exit: temperatureFor(streams, H.targt, dtMin, coldUtility = 0 kW)'               | Did you mean “H.target”?
            '  line: fit(points, 1)'                                                            | fit needs a points section
            '  again: {formula: 2 * heat, or: flow}'                                            | is a mass flow, but the step is a power
            """)
    void aFaultNamesItsLineAndCause(String more, String cause) {
        assertThatThrownBy(() -> ExerciseFile.parse(HEAD + more + "\n"))
                .hasMessageStartingWith("line 11")
                .hasMessageContaining(cause);
    }
}
