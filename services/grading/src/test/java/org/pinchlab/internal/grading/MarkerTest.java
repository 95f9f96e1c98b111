package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pinchlab.internal.grading.Fixtures.mark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.NumberFormat;

class MarkerTest {
    private static void assertOutcomes(String exercise, String answers, String expected) {
        Grade grade = mark(exercise, answers);
        Fixtures.pairs(expected)
                .forEach((part, outcome) -> assertThat(
                                Fixtures.outcome(grade.parts().get(part)))
                        .as(part)
                        .isEqualTo(outcome));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            four-streams | hotUtility=7575 | true
            four-streams | hotUtility=7.425 MW | true
            four-streams | hotUtility=7575.01 | false
            four-streams | pinchHot=150.5 | true
            four-streams | pinchHot=422.65 K | true
            four-streams | pinchHot=302.9 °F | true
            four-streams | pinchHot=150.51 | false
            four-streams | pinchHot=424 K | false
            reactor-retrofit | lmtdHx1=60.58 | true
            reactor-retrofit | lmtdHx1=60.6 | false
            counterflow-rating | lmtd=12.39 | true
            counterflow-rating | lmtd=12.45 | false
            slingshot | hotUtility=0.2 | true
            slingshot | hotUtility=-1e-9 | true
            slingshot | hotUtility=1 | false
            workshop | work=127 | true
            workshop | work=128 | false
            workshop | water=105.3 | true
            workshop | water=105.5 | false
            """)
    void toleranceIncludesItsEdgeInAnyUnit(String exercise, String answer, boolean right) {
        assertThat(mark(exercise, answer).score() > 0).isEqualTo(right);
    }

    /** Each wrong value was worked out apart from the rules, by doing the problem the wrong way. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            four-streams | cpH1=0.00667 | ratio-inverted
            four-streams | cpH1=6615000 | multiplied-for-divided
            four-streams | cpH1=126 | temperature-for-difference
            four-streams | cpH1=65.2 | offset-on-difference
            four-streams | hotUtility=5500 | half-temperature-shift
            four-streams | hotUtility=4500 | first-deficit-as-target
            four-streams | hotUtility=6000 | interval-deficit-as-target
            four-streams | hotUtility=6500 | cascade-signs-reversed
            four-streams | hotUtility=59000 | no-heat-recovery
            four-streams | heatRecovery=61500 | total-duty-as-recovery
            four-streams | hotUtility=2500 | overall-balance-as-target
            reactor-retrofit | cooler=480 | heat-transfer-omitted
            reactor-retrofit | cooler=840 | heat-transfer-omitted
            counterflow-rating | coldOutlet=20 | heat-transfer-omitted
            workshop | fuel=400 | multiplied-for-divided
            four-streams | heatRecovery=54000 | hot-cold-swapped
            four-streams | pinchHot=155 | pinch-unshifted-by-whole-dtmin
            four-streams | pinchHot=423.15 | kelvin-for-celsius
            four-streams | pinchHot=150 K | celsius-for-kelvin
            problem-table | coldUtility=0 | half-temperature-shift or no-temperature-shift or overall-balance-as-target or reversed-temperature-shift
            reactor-retrofit | effluentAfterHx1=240 | balance-sign-reversed
            reactor-retrofit | lmtdHx2=309.6 | offset-on-difference
            reactor-retrofit | lmtdHx1=35 | one-end-only
            reactor-retrofit | lmtdHx1=155 | inlet-difference-as-driving-force
            reactor-retrofit | lmtdHx1=86.6 | stream-changes-as-ends
            reactor-retrofit | areaHx1=0.0599 | unit-scale
            reactor-retrofit | areaHx2=14.3 | log10-for-ln
            reactor-retrofit | coldUtility=95 | no-temperature-shift
            oil-cooler | area=12.67 | parallel-flow-assumed
            counterflow-rating | duty=675 | inlet-difference-as-driving-force
            counterflow-rating | coldOutlet=26 | guess-as-answer
            counterflow-rating | hotOutlet=116.0 | balance-sign-reversed
            counterflow-rating | hotOutlet=47.9 | capacity-rates-swapped
            counterflow-rating | hotOutlet=32.56 | larger-capacity-in-ntu
            slingshot | coldUtility=158 | latent-heat-omitted
            workshop | area=15.4 | counterflow-assumed
            workshop | work=381.7 | celsius-for-kelvin
            workshop | hotUtility=60 | contributions-ignored
            """)
    void namesTheMistake(String exercise, String answer, String mistake) {
        assertOutcomes(exercise, answer, answer.replaceFirst("=.*", "=" + mistake));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            four-streams | cpH1=140; hotUtility=8500 | cpH1=incorrect; hotUtility=follow-through
            four-streams | cpH1=140; hotUtility=7500 | cpH1=incorrect; hotUtility=correct
            four-streams | cpH1=151.4; hotUtility=7360 | cpH1=correct; hotUtility=follow-through
            four-streams | cpH1=140; hotUtility=4500 | hotUtility=first-deficit-as-target
            four-streams | cpH1=137; hotUtility=4930 | hotUtility=no-temperature-shift
            four-streams | hotUtility=8123; coldUtility=10623; heatRecovery=50877 | hotUtility=incorrect; coldUtility=follow-through; heatRecovery=follow-through
            four-streams | pinchShifted=171; pinchHot=176; pinchCold=166 | pinchShifted=incorrect; pinchHot=follow-through; pinchCold=follow-through
            four-streams | pinchHot=145; pinchCold=145 | pinchHot=shifted-as-actual; pinchCold=follow-through
            four-streams | cpH1=a lot; hotUtility=8500 | cpH1=invalid; hotUtility=incorrect
            four-streams | cpH1=-150; hotUtility=8123 | cpH1=sign-reversed; hotUtility=incorrect
            reactor-retrofit | effluentAfterHx1=127; cooler=402 | cooler=follow-through
            reactor-retrofit | effluentAfterHx1=127; effluentAfterHx2=93; cooler=402 | effluentAfterHx2=incorrect; cooler=incorrect
            reactor-retrofit | lmtdHx1=65; lmtdHx2=40 | lmtdHx1=arithmetic-mean; lmtdHx2=arithmetic-mean
            reactor-retrofit | effluentAfterHx1=127; lmtdHx1=68.5 | lmtdHx1=arithmetic-mean
            reactor-retrofit | effluentAfterHx1=10; lmtdHx1=51 | lmtdHx1=incorrect
            counterflow-rating | hotOutlet=27; coldOutlet=40.6; lmtd=15.6; duty=155 | hotOutlet=incorrect; coldOutlet=follow-through; lmtd=follow-through; duty=follow-through
            counterflow-rating | lmtd=14; duty=189 | lmtd=incorrect; duty=follow-through
            four-streams | hotUtility=-7500; coldUtility=-10000; heatRecovery=-51500 | hotUtility=sign-reversed; coldUtility=follow-through; heatRecovery=follow-through
            four-streams | hotUtility=7.5; coldUtility=10; heatRecovery=51500000 | hotUtility=unit-scale; coldUtility=follow-through; heatRecovery=unit-scale
            counterflow-rating | hotOutlet=297.12; coldOutlet=315.24 | hotOutlet=kelvin-for-celsius; coldOutlet=follow-through
            four-streams | pinchShifted=418.15; pinchHot=423.15 | pinchShifted=kelvin-for-celsius; pinchHot=follow-through
            four-streams | cpH1=126; hotUtility=9900; coldUtility=7360; heatRecovery=54140 | hotUtility=follow-through; coldUtility=follow-through; heatRecovery=follow-through
            four-streams | cpH1=126; hotUtility=9900; coldUtility=12400 | coldUtility=follow-through
            reactor-retrofit | effluentAfterHx1=127; lmtdHx1=62.64; areaHx1=50.77 | lmtdHx1=follow-through; areaHx1=follow-through
            reactor-retrofit | effluentAfterHx1=127; lmtdHx1=62.64; areaHx1=57.47 | areaHx1=follow-through
            reactor-retrofit | effluentAfterHx1=127; lmtdHx1=62.64; areaHx1=54 | areaHx1=incorrect
            oil-cooler | duty=0; area=0 | area=incorrect
            workshop | hotUtility=73.3; bill=586 | hotUtility=incorrect; bill=follow-through
            """)
    void oneSlipCostsOnceAndNoMoreIsForgiven(String exercise, String answers, String expected) {
        assertOutcomes(exercise, answers, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pinchHot=140 | pinchHot=hot-cold-swapped or no-temperature-shift
            pinchHot=140; hotUtility=7500 | pinchHot=hot-cold-swapped
            pinchHot=140; pinchCold=150 | pinchHot=hot-cold-swapped
            pinchHot=140; pinchCold=140 | pinchHot=no-temperature-shift
            pinchShifted=195 | pinchShifted=incorrect
            hotUtility=7500; coldUtility=10000; heatRecovery=59000 | heatRecovery=total-duty-as-recovery
            hotUtility=5500; pinchHot=145 | hotUtility=half-temperature-shift; pinchHot=follow-through
            hotUtility=3500; coldUtility=10000; heatRecovery=51500 | hotUtility=no-temperature-shift
            """)
    void theOtherPartsDecideBetweenMistakes(String answers, String expected) {
        assertOutcomes("four-streams", answers, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            counterflow-rating | hotOutlet=70; coldOutlet=20; lmtd=50; duty=0
            counterflow-rating | hotOutlet=65; coldOutlet=26
            counterflow-rating | hotOutlet=100; coldOutlet=5.6; duty=-108
            four-streams | hotUtility=1e6; coldUtility=1e6; heatRecovery=-941000
            four-streams | pinchShifted=999; pinchHot=1004; pinchCold=994
            problem-table | hotUtility=1; coldUtility=-2299
            shell-and-tube-correction | fFactor=5; area=9.268; verdict=enough
            chiller-exergy | above=1; below=1; refrigerant=1; loss=-3
            reactor-retrofit | hotUtility=1000; coldUtility=1000
            reactor-retrofit | effluentAfterHx1=180; effluentAfterHx2=180
            """)
    void copiedGivensAndImpossibleResultsEarnNothing(String exercise, String answers) {
        assertThat(mark(exercise, answers).score()).isZero();
    }

    @Test
    void aDecimalMarkReadAsGroupingIsSaidAndNotBlamedOnUnits() {
        AnswerKey key = AnswerKey.of(Fixtures.scheme("counterflow-rating"), 0, Fixtures.ENGINES);
        Grade.PartGrade lmtd = Marker.mark(
                        key, Answers.ofTexts(Map.of("lmtd", "12.275"), NumberFormat.DECIMAL_COMMA), Fixtures.ENGINES)
                .parts()
                .get("lmtd");
        assertThat(lmtd.verdict()).isEqualTo(Verdict.INCORRECT);
        assertThat(lmtd.message()).contains("this point groups thousands");
        assertThat(lmtd.mistake()).isNull();
    }

    @Test
    void followThroughNamesNoWrongAnswerThatItDidNotUse() {
        Grade grade = mark("four-streams", "cpC1=200000; hotUtility=3500; coldUtility=6000");
        assertThat(grade.parts().get("coldUtility").message()).contains("your answer to (e)");
    }

    @Test
    void theScoreWeighsPartsAndFollowThroughNamesItsSource() {
        Grade grade = mark("oil-cooler", "duty=263; area=12.59");
        assertThat(grade.score()).isEqualTo(2.0 / 3);
        assertThat(grade.parts().get("area").message()).contains("your answer to (a)");
        assertThat(grade.parts().get("area").reading()).isEqualTo("12.59 m²");
    }

    @Test
    void aJsonNumberIsNotReadByTheStudentsFormat() {
        NumberPart part =
                (NumberPart) Fixtures.scheme("counterflow-rating").exercise().part("coldOutlet");
        assertThat(Reading.of(part, Json.read("42.094", JsonNode.class), NumberFormat.DECIMAL_COMMA))
                .extracting("shown")
                .isEqualTo("42,094 °C");
        assertThat(Reading.of(part, Json.read("[42]", JsonNode.class), NumberFormat.UNKNOWN))
                .isInstanceOf(Reading.Unreadable.class);
    }

    @Test
    void anAnswerToNoPartIsRefusedRatherThanDropped() {
        assertThatThrownBy(() -> mark("four-streams", "hotUtilty=7500"))
                .hasMessageStartingWith("answers:")
                .hasMessageContaining("Did you mean “hotUtility”?");
    }

    @Property(seed = "9", tries = 400)
    void theKeyToThreeFiguresEarnsFullMarks(
            @ForAll @IntRange(max = 999) int exercise, @ForAll @LongRange(max = Variants.LAST) long variant) {
        AnswerKey key = AnswerKey.of(
                Fixtures.scheme(Fixtures.INCLUDED.get(exercise % Fixtures.INCLUDED.size())), variant, Fixtures.ENGINES);
        assertThat(mark(key, Fixtures.roundedKey(key)).parts())
                .allSatisfy((id, part) ->
                        assertThat(part.earned()).as("%s %s", id, part).isEqualTo(1));
    }

    @Property(seed = "10", tries = 400)
    void aScriptWithNoRightAnswerLosesItsFirstPart(@ForAll @IntRange(max = 999) int exercise, @ForAll long seed) {
        Random random = new Random(seed);
        AnswerKey key = AnswerKey.of(
                Fixtures.scheme(Fixtures.INCLUDED.get(exercise % Fixtures.INCLUDED.size())),
                random.nextInt(1000),
                Fixtures.ENGINES);
        double factor = List.of(0.0, -1.0, 1.07, 0.5, 1e-30, 1e30).get(random.nextInt(6));
        Map<String, String> answers = key.exercise().numberParts().stream()
                .filter(part -> !key.isRight(
                        part,
                        part.measure().toSi(factor * part.measure().fromSi(key.right(part), part.unit()), part.unit())))
                .collect(Collectors.toMap(
                        NumberPart::id,
                        part -> Figures.of(factor * part.measure().fromSi(key.right(part), part.unit()))));

        Grade grade = mark(key, answers);

        assertThat(grade.parts()
                        .get(key.scheme().items().stream()
                                .map(item -> item.part().id())
                                .filter(answers::containsKey)
                                .findFirst()
                                .orElseThrow())
                        .verdict())
                .isEqualTo(Verdict.INCORRECT);
        assertThat(grade.parts().values()).noneMatch(part -> part.verdict() == Verdict.CORRECT);
    }

    @ParameterizedTest
    @EnumSource(Mistake.class)
    void anExplanationIsShortAndHoldsNoValue(Mistake mistake) {
        assertThat(mistake.message().replace("base 10", ""))
                .hasSizeBetween(60, 260)
                .doesNotContainPattern("[0-9]");
    }
}
