package org.pinchlab.internal.exercise.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.exercise.view.SolutionWriter;

class FormulaTest {
    private static Exercise withStep(String formula) {
        return ExerciseFile.parse("""
                format: 1
                title: T
                text: T
                givens: {hot: 120 °C, cold: 20 °C, steam: 400 K, dt: 10 K, cp: 4 kW/K, m: 2 kg/s, cryogen: {value: 77 K, kind: temperature}}
                steps:
                  x: "%s"
                parts: {x: {ask: X}}
                """.formatted(formula));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2 | −4
            2^3^2 | 512
            8 / 4 / 2 - 1 - 1 | −1
            hot - cold | 100 K
            hot - dt | 110 °C
            (hot + cold) / 2 | 70 °C
            (cp * hot + 3 * cp * cold) / (4 * cp) | 45 °C
            hot + cold - steam | 13.15 °C
            cold - -5 °C | 25 K
            cryogen + dt | −186.15 °C
            1 - cold / steam | 0.267125
            cp × (hot − 68 °F) | 400 kW
            8 kW / m | 4 kJ/kg
            sqrt(9 m²) | 3 m
            max(cold, hot, 50 °C) | 120 °C
            ln(exp(2)) + log10(100) + abs(-1) | 5
            cp * lmtd(hot, 60 °C, cold, cold + 60 K) | 160 kW
            lmtd(hot, 60 °C, cold, 35 °C, arrangement = parallel) | 54.1011 K
            """)
    void evaluatesWithUnitsAndKeepsTemperaturesApartFromDifferences(String formula, String expected) {
        Exercise exercise = withStep(formula);
        NumberPart part = exercise.numberParts().get(0);
        assertThat(part.measure()
                        .show(Variants.key(exercise, 0, new LocalEngines()).get(part.answer()), part.unit(), 6))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hot + cp | cannot add a temperature and a power per degree
            hot + 5 °C | neither a temperature nor a difference
            min(hot, dt) | cannot compare a temperature and a temperature difference
            ln(cp) | ln needs a pure number
            cp^0.5 | has no unit
            cp^(dt / dt) | must be a fixed number
            colt - hot | Did you mean “cold”?
            lmdt(hot) | is not a method or a function
            lmtd(hot, hot, cold) | lmtd needs coldOut
            lmtd(hot, dt, cold, cold) | needs a temperature for hotOut, but gets a temperature difference
            lmtd(hotInn = hot) | Did you mean “hotIn”?
            2 * rating(hot, cp, cold, cp, cp) | needs a step of its own
            targeting(streams, dt) | needs a streams section
            (hot - cold | closing bracket
            3 furlongs | not a known unit
            """)
    void aBadFormulaIsRefusedWithItsLineAndCause(String formula, String reason) {
        assertThatThrownBy(() -> withStep(formula))
                .hasMessageStartingWith("line 6, steps.x: ")
                .hasMessageContaining(reason);
    }

    @Test
    void longAndDeepFormulasAreRefused() {
        assertThatThrownBy(() -> withStep("1+".repeat(501) + "1")).hasMessageContaining("longer than 1000");
        assertThatThrownBy(() -> withStep("(".repeat(40) + "1" + ")".repeat(40)))
                .hasMessageContaining("nested more than 32");
        assertThatThrownBy(() -> withStep("-".repeat(900) + "1")).hasMessageContaining("nested more than 32");
        assertThatThrownBy(() -> withStep("dt / " + "2".repeat(400))).hasMessageEndingWith("22…” is too large");
    }

    @Test
    void aStepWithNoValueIsNamed() {
        assertThatThrownBy(() -> Variants.key(withStep("lmtd(hot, 10 °C, cold, 35 °C)"), 0, new LocalEngines()))
                .hasMessageStartingWith("steps.x: temperature cross");
        assertThatThrownBy(() -> Variants.key(withStep("dt / 0"), 0, new LocalEngines()))
                .hasMessage("steps.x: has no finite value");
    }

    @Property(seed = "6", tries = 5000)
    void anyFormulaGivesASolutionOrAReason(@ForAll("jumble") String formula) {
        try {
            Exercise exercise = withStep(formula);
            Engines engines = new LocalEngines();
            assertThat(new SolutionWriter(exercise, Variants.key(exercise, 0, engines), engines)
                            .solution()
                            .answers())
                    .hasSize(1);
        } catch (InvalidInputException refused) {
            assertThat(refused.field()).isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> jumble() {
        return Arbitraries.of(
                        "hot", "cold", "cp", "dt", "2", "0", " K", " °C", "+", "-", "*", "/", "^", "(", ")", ",",
                        "lmtd(", "min(", "ln(", "=", ".", "rating(")
                .list()
                .ofMaxSize(9)
                .map(pieces -> String.join("", pieces));
    }
}
