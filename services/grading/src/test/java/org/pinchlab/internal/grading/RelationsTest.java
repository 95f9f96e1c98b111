package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.FormulaParser;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.grading.relation.Candidates;
import org.pinchlab.internal.grading.relation.Relation;
import org.pinchlab.internal.grading.relation.Relations;
import org.pinchlab.internal.grading.relation.WrongNumbers;
import org.pinchlab.internal.quantities.NumberFormat;

/** A cluster is named by its relation's formula, so the two must give the same number. */
class RelationsTest {
    private static final String ODD_UNITS = """
            format: 1
            title: Odd units
            text: Work it out.
            givens:
              inlet: 300 °F
              cold: 250 K
              drop: {value: 400 K, kind: difference}
              share: 40 %
              film: 350 W/(m² K)
              area: 12 ft²
              price: 0.00002 kg/kJ
            steps:
              outlet: inlet - share * drop + 3 K
              frost: cold - (-2) * 5 K
              gap: outlet - (cold + -5 °C - 0 °C)
              duty: film * area * (inlet - cold) / (1 - share)^2
              fuel: max(duty, 1 W) * price
              part: share / (1 + share)
            parts:
              outlet: {ask: Outlet?, unit: °F}
              frost: {ask: Frost?, unit: K}
              gap: {ask: Gap?, unit: °F}
              duty: {ask: Duty?, unit: Btu/h}
              fuel: {ask: Fuel?, unit: kg/h}
              part: {ask: Part?, unit: '%'}
            """;

    static Stream<MarkScheme> schemes() {
        return Stream.concat(
                Fixtures.INCLUDED.stream().map(Fixtures::scheme),
                Stream.of(MarkScheme.of(ExerciseFile.parse(ODD_UNITS))));
    }

    @Test
    void everyRelationHasAFormulaThatGivesItsValue() {
        assertThat(schemes().mapToInt(RelationsTest::checked).sum()).isGreaterThan(3000);
    }

    private static int checked(MarkScheme scheme) {
        Exercise exercise = scheme.exercise();
        Values key = Variants.key(exercise, 0, Fixtures.ENGINES);
        Candidates candidates = new Candidates(exercise);
        Relations relations = candidates.relations();
        List<Double> values = candidates.values(key);
        int count = 0;
        for (NumberPart part : exercise.numberParts()) {
            Relations.OfPart of = relations.parts().get(part.id());
            List<Double> reworked = candidates.reworked(part, key);
            double right = part.measure().fromSi(key.get(part.answer()), part.unit());
            Map<String, Double> expected = new HashMap<>(Map.of(
                    of.times(-1.25),
                    -1.25 * right,
                    of.plus(-250),
                    right - 250,
                    of.plus(0.5),
                    right + 0.5,
                    of.constant(-5),
                    -5.0,
                    of.constant(900),
                    900.0));
            of.relations()
                    .forEach(relation -> expected.put(
                            relation.formula(),
                            relation.gives(
                                    right,
                                    (relation.form() == Relation.Form.REWORKED ? reworked : values)
                                            .get(relation.slot()))));
            expected.forEach((formula, value) -> {
                Expr parsed = parse(exercise, formula);
                assertThat(parsed.type().measure()).as(formula).isEqualTo(part.measure());
                if (Double.isFinite(value)) {
                    assertThat(part.measure().fromSi(parsed.evaluate(key), part.unit()))
                            .as(exercise.title() + ": " + formula)
                            .isCloseTo(value, within(1e-5 * (Math.abs(value) + Math.abs(right)) + 1e-9));
                }
            });
            count += expected.size();
        }
        return count;
    }

    private static Expr parse(Exercise exercise, String formula) {
        Map<String, Variable> byName = new HashMap<>();
        exercise.variables().forEach(variable -> byName.putIfAbsent(variable.name(), variable));
        return new FormulaParser(formula, new FormulaParser.Scope() {
                    @Override
                    public boolean knows(String name) {
                        return byName.containsKey(name);
                    }

                    @Override
                    public Variable variable(String name) {
                        return byName.get(name);
                    }

                    @Override
                    public Expr call(String method, FormulaParser parser, boolean opensFormula) {
                        throw new AssertionError(formula);
                    }
                })
                .formula();
    }

    @Test
    void aTermIsLeftOutOfAnEarlierStep() {
        assertThat(new Candidates(Fixtures.scheme("first-energy-balance").exercise())
                        .relations()
                        .parts()
                        .get("steam")
                        .relations())
                .filteredOn(relation -> relation.form() == Relation.Form.REWORKED)
                .extracting(Relation::subject, Relation::formula)
                .contains(
                        tuple("cold", "rate * (hot - 0 °C) / latentHeat"),
                        tuple("flow", "1 kg/s * cp * (hot - cold) / latentHeat"));
    }

    @Test
    void aValueMayBeCopiedInTheUnitThatItWasAskedIn() {
        assertThat(new Candidates(ExerciseFile.parse(ODD_UNITS))
                        .relations()
                        .parts()
                        .get("outlet")
                        .relations())
                .extracting(Relation::formula)
                .contains(
                        "duty / 1 Btu/h * 0.5555555556 K + 0 °F",
                        "duty / 1 kW * 0.5555555556 K + 0 °F",
                        "gap / 0.5555555556 K * 0.5555555556 K + 0 °F");
    }

    @Test
    void aWrongNumberIsComparedWithWhatFollowsFromTheStudentsOwnAnswers() {
        MarkScheme scheme = Fixtures.scheme("first-energy-balance");
        WrongNumbers compared = Comparing.of(
                AnswerKey.of(scheme, 0, Fixtures.ENGINES),
                new Candidates(scheme.exercise()),
                Answers.ofTexts(Map.of("rate", "11.9", "duty", "1.1 MW", "steam", "0.75"), NumberFormat.DECIMAL_POINT),
                Fixtures.ENGINES);

        // 3 kg/s at 3.9 kJ/(kg K); their 11.9 kW/K over 68 K; their 1100 kW over 2200 kJ/kg.
        assertThat(compared.answers())
                .extracting(
                        WrongNumbers.Wrong::part,
                        WrongNumbers.Wrong::answer,
                        WrongNumbers.Wrong::right,
                        WrongNumbers.Wrong::near)
                .containsExactly(
                        tuple("rate", 11.9, 11.7, true),
                        tuple("duty", 1100.0, 809.2, false),
                        tuple("steam", 0.75, 0.5, false));
    }
}
