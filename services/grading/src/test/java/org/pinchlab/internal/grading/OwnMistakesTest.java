package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.grading.Grade.NamedMistake;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.author.ExerciseCheck;

class OwnMistakesTest {
    private static final String PLAIN = Fixtures.source("oil-cooler");
    /** The duty is 240 kW and the area 11.4 m². The ends are 85 K and 40 K apart, so their mean is 62.5 K. */
    private static final String FILE = PLAIN.replace("unit: kW", """
                    unit: kW, mistakes: {toAmbient: {formula: oilCp * (oilIn - 20 °C), message: 'For $5, cool from {{oilIn}} only.'}}""")
            .replace("points: 2", """
                    points: 2, mistakes: {\
                    hot-end: {formula: duty / (u * (oilIn - 35 °C)), message: Use both ends., title: One end only}, \
                    average: {formula: duty / (u * 62.5 K), message: Take the logarithm.}, \
                    crossed: {formula: 'duty / (u * lmtd(oilIn, oilOut, 20 °C, 115 °C))', message: Check the water.}}""")
            .replace("area: arithmetic-mean", "area: authored:average");

    private static AnswerKey key(String source, long variant) {
        return AnswerKey.of(MarkScheme.of(ExerciseFile.parse(source)), variant, Fixtures.ENGINES);
    }

    private static Grade mark(String source, String answers) {
        return Fixtures.mark(key(source, 0), Fixtures.pairs(answers));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duty=400              | authored:toAmbient | unanswered
            duty=400; area=19.15  | authored:toAmbient | follow-through
            duty=240; area=8.067  | correct            | authored:hot-end
            duty=240; area=10.97  | correct            | authored:average
            duty=240; area=40.74  | correct            | authored:crossed
            duty=400; area=13.45  | authored:toAmbient | authored:hot-end
            duty=300; area=10.08  | incorrect          | authored:hot-end
            duty=240; area=8.2    | correct            | incorrect
            """)
    void theyAreNamedAndChangeNoMark(String answers, String duty, String area) {
        Grade grade = mark(FILE, answers);
        assertThat(grade.parts().values()).map(Fixtures::outcome).containsExactly(duty, area);
        Grade without = mark(PLAIN, answers);
        assertThat(grade.score()).isEqualTo(without.score());
        assertThat(grade.parts().values())
                .map(PartGrade::verdict)
                .isEqualTo(without.parts().values().stream()
                        .map(PartGrade::verdict)
                        .toList());
    }

    @Test
    void theMessageShowsTheVariantsGivens() {
        assertThat(mark(FILE, "duty=400").parts().get("duty").mistake())
                .isEqualTo(new NamedMistake("authored:toAmbient", "To ambient", "For $5, cool from 120\u00a0°C only."));
    }

    /** Marking goes by the catalogue's names to charge one slip once. */
    @Test
    void aCurveStillFollowsFromASlipThatTheAuthorHasRenamed() {
        String plain = Fixtures.source("four-streams");
        String renamed = plain.replace(
                "answer: targets.hotUtility",
                "answer: targets.hotUtility\n    mistakes: {own: {formula: 3500 kW, message: Shift.}}");
        String answers = """
                hotUtility=3500; composites={"hot": [[0, 40], [6000, 80], [54000, 200], [61500, 250]], \
                "cold": [[6000, 20], [30000, 140], [50000, 180], [65000, 230]]}""";
        Grade grade = mark(renamed, answers);
        assertThat(Fixtures.outcome(grade.parts().get("hotUtility"))).isEqualTo("authored:own");
        assertThat(grade.parts().get("composites").verdict()).isEqualTo(Verdict.FOLLOW_THROUGH);
        assertThat(grade.score()).isEqualTo(mark(plain, answers).score());
    }

    @Test
    void oneThatHasNoValueOnSomeVariantsTurnsNoneDownAndIsNoted() {
        String avoiding = "avoid: common-mistakes\n";
        for (int variant = 1; variant <= 20; variant++) {
            AnswerKey with = key(FILE + avoiding, variant);
            AnswerKey without = key(PLAIN + avoiding, variant);
            assertThat(new Presenter(with.exercise(), with.values()).numbers())
                    .isEqualTo(new Presenter(without.exercise(), without.values()).numbers());
        }
        Checked checked = new ExerciseCheck(
                        ExerciseFile.parse(FILE.replace("oilCp * (oilIn - 20 °C)", "oilCp * 70 K")), Fixtures.ENGINES)
                .run();
        assertThat(checked.faults()).isEmpty();
        assertThat(checked.notes())
                .anyMatch(note -> note.startsWith("line 16, parts.area.mistakes.crossed: has no value on "))
                .anyMatch(note -> note.startsWith("line 15, parts.duty.mistakes.toAmbient: gives the right answer on "))
                .noneMatch(note -> note.contains("hot-end"));
    }

    @Test
    void twoThatGiveOneValueAreBothPossible() {
        assertThat(Fixtures.outcome(mark(FILE.replace("62.5 K", "85 K"), "area=8.067")
                        .parts()
                        .get("area")))
                .isEqualTo("authored:average or authored:hot-end");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u * 62.5 K | u | line 16, parts.area.mistakes.average.formula: is
            u * 62.5 K | u * drve | mistakes.average.formula: “drve” is not a given or an earlier step. Did you mean “drive”?
            Use both ends. | 'It is {{area}}.' | mistakes.hot-end.message: “area” is worked out by a step
            message: Take | mesage: Take | Did you mean “message”?
            hot-end: | hot end: | a name starts with a letter
            """)
    void aFaultyOneIsRefusedWithItsPlace(String good, String bad, String message) {
        String faulty = FILE.replace(good, bad.contains("{{") ? "\"" + bad + "\"" : bad);
        assertThatThrownBy(() -> ExerciseFile.parse(faulty)).hasMessageContaining(message);
    }

    @Test
    void aTestThatLeavesOutThePrefixIsToldSo() {
        assertThat(new ExerciseCheck(ExerciseFile.parse(FILE.replace("authored:average", "average")), Fixtures.ENGINES)
                        .faults())
                .singleElement()
                .asString()
                .endsWith("Did you mean “authored:average”?");
    }
}
