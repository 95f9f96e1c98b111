package org.pinchlab.internal.exercise.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.quantities.Json;

class ExerciseFileTest {
    private static final String FILE = """
            format: 1
            title: A cooler
            text: Oil enters at {{oilIn}}, so $T = {{oilIn}}$.
            givens:
              oilIn: {value: 120 °C, vary: [110, 120, 130, 140]}
              oilCp: {value: 4 kW/K, vary: {from: 3, to: 8, step: 0.5}, label: Oil}
              unused: 3 kg
            streams:
              water: {supply: 20 °C, target: 35 °C, duty: {formula: oilCp * 100 K / 3}}
            steps:
              duty: oilCp * (oilIn - 60 °C)
            require: [duty < 400 kW]
            parts:
              duty: {ask: How much heat?, unit: MW, hints: ['Start from {{oilIn}}.']}
            """;
    private static final Engines ENGINES = new LocalEngines();

    private static Presenter present(String file, long variant) {
        Exercise exercise = ExerciseFile.parse(file);
        return new Presenter(exercise, Variants.key(exercise, variant, ENGINES));
    }

    @Test
    void theProblemStatesEveryGivenThatIsNeededAndNoResult() {
        Problem problem = present(FILE, 0).problem(new LocalEngines());
        assertThat(problem.text()).isEqualTo("Oil enters at 120\u00a0°C, so $T = {120\\,\\mathrm{{}^\\circ{}C}}$.");
        assertThat(problem.data()).containsExactly(new Problem.Datum("Oil", "\\mathit{oilCp}", "4 kW/K"));
        assertThat(problem.streams().get(0).duty()).isEqualTo(new Problem.Cell("133.333", "kW"));
        assertThat(problem.streams().get(0).cp()).isNull();
        assertThat(Json.write(problem)).doesNotContain("240", "0.24", "Start from");
    }

    @Test
    void theSolutionPutsTheNumbersIn() {
        Exercise exercise = ExerciseFile.parse(FILE);
        Solution solution = new SolutionWriter(exercise, Variants.key(exercise, 0, ENGINES), ENGINES).solution();
        assertThat(solution.answers()).containsExactly(new Solution.Key("duty", "a", "0.24 MW"));
        assertThat(solution.sections()).hasSize(1);
        assertThat(solution.sections().get(0).equations().get(0).terms())
                .endsWith(
                        "4\\,\\mathrm{kW/K} \\cdot \\left(120\\,\\mathrm{{}^\\circ{}C} - 60\\,\\mathrm{{}^\\circ{}C}\\right)",
                        "240\\,\\mathrm{kW}",
                        "0.24\\,\\mathrm{MW}");
    }

    /** Worked out apart from this code, from the rule in docs/exercises.md. Stored submissions rest on these. */
    @ParameterizedTest
    @CsvSource({"1, 130, 3", "2, 110, 3.5", "3, 130, 5", "4, 120, 6", "9007199254740991, 130, 3.5"})
    void aVariantNeverChanges(long variant, String oilIn, String oilCp) {
        assertThat(present(FILE, variant).numbers())
                .startsWith("oilIn = " + oilIn + " °C; oilCp = " + oilCp + " kW/K;");
    }

    @Property(seed = "7", tries = 300)
    void everyVariantMeetsTheRequirements(@ForAll @LongRange(min = 1, max = Variants.LAST) long variant) {
        Exercise exercise = ExerciseFile.parse(FILE);
        assertThat(Variants.key(exercise, variant, ENGINES).get(((NumberPart) exercise.part("duty")).answer()))
                .isLessThan(399_999);
    }

    @Test
    void aFigureWithNoValueIsNamed() {
        Presenter presenter = present(FILE + "figure: {steamTable: [oilIn + 1 K / 0]}", 0);
        assertThatThrownBy(() -> presenter.problem(new LocalEngines()))
                .hasMessage("“oilIn + 1 K / 0” has no finite value");
    }

    @Test
    void aRequirementThatNoDrawMeetsIsNamed() {
        assertThatThrownBy(() -> present(FILE.replace("400 kW", "1 kW"), 5))
                .hasMessageContainingAll("variant 5", "“duty < 1 kW” does not hold");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1 | format: 2 | line 1, format: is “2”, but this release reads format 1
            title: | titel: | line 2, titel: is not a field here. Did you mean “title”?
            at {{oilIn}} | at {{duty}} | line 3, text: “duty” is worked out by a step
            from {{oilIn}} | from {{duty}} | line 14, parts.duty.hints[0]: “duty” is worked out by a step
            110, | 110 kg, | line 5, givens.oilIn.vary[0]: this is a mass, but a temperature is wanted
            step: 0.5 | step: 0 | line 6, givens.oilCp.vary: needs a positive step
            step: 0.5 | step: 1e-9 | line 6, givens.oilCp.vary: gives more than 1000 values
            unused: 3 kg | oilIn: 3 kg | line 7, givens.oilIn: appears twice
            unused: 3 kg | duty: 3 kg | line 11, steps.duty: “duty” already names
            unused: 3 kg | unused: 7,500 kg | line 7, givens.unused: “7,500” could mean
            unused: 3 kg | unused: *other | line 7, givens.unused: YAML aliases are not allowed
            unused: 3 kg | unused: a: b | line 7: this is not valid YAML: a sign or the indentation is out of place
            unused: 3 kg | unused 3 kg | line 7: this is not valid YAML: the line needs a colon
            unused: 3 kg | unused: "3 kg | line 7: this is not valid YAML: a quotation mark here is never closed
            unused: 3 kg | unused: "$\\ce$" | line 7: this is not valid YAML: a backslash has a meaning
            unused: 3 kg | unused: [3 kg | the brackets that open on line 7 lack a comma or their end
            unused: 3 kg | unused: [[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]] | nested more than 16
            supply: 20 °C | supply: 20 | line 9, streams.water.supply: must be a temperature, with its unit
            target: 35 °C | target: 20 °C | line 9, streams.water: is isothermal, so it needs a kind
            400 kW | 400 kg | line 12, require[0]: cannot compare
            unit: MW | unit: kJ | line 14, parts.duty.unit: “kJ” measures an energy, but the value is a power
            unit: MW | tolerance: 2 | line 14, parts.duty.tolerance: needs a unit
            unit: MW | answer: oilIn | line 14, parts.duty: asks for oilIn, which is a given
            much heat? | much heat, then? | text with a comma needs quotes
            """)
    void aBadFileIsRefusedWithLineFieldAndCause(String good, String bad, String message) {
        assertThatThrownBy(() -> ExerciseFile.parse(FILE.replace(good, bad)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "8", tries = 3000)
    void aDamagedFileLoadsOrGivesAReason(@ForAll long seed) {
        Random random = new Random(seed);
        int from = random.nextInt(FILE.length());
        String damaged = FILE.substring(0, from)
                + "{}[]:,-&*!#'\"\n\t 0%".charAt(random.nextInt(18))
                + FILE.substring(Math.min(FILE.length(), from + random.nextInt(12)));
        try {
            assertThat(present(damaged, 0).problem(new LocalEngines()).parts()).isNotEmpty();
        } catch (InvalidInputException refused) {
            assertThat(refused.reason()).isNotBlank();
        }
    }
}
