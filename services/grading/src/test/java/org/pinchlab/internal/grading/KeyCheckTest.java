package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.grading.Grade.NamedMistake;
import org.pinchlab.internal.grading.author.KeyValue;
import org.pinchlab.internal.grading.author.KeyValue.Finding;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.NumberFormat;

/** The published solutions of the course problems, slips and all. */
class KeyCheckTest {
    private static List<KeyValue> check(String id, String answers) {
        return KeyCheck.of(
                        AnswerKey.of(Fixtures.scheme(id), 0, Fixtures.ENGINES),
                        Answers.ofTexts(Fixtures.pairs(answers), NumberFormat.DECIMAL_POINT),
                        Fixtures.ENGINES)
                .values();
    }

    /** The mistakes' ids, else the finding. */
    private static String outcome(KeyValue value) {
        return value.mistakes().isEmpty()
                ? EnumNames.of(value.finding())
                : value.mistakes().stream().map(NamedMistake::id).collect(Collectors.joining(" or "));
    }

    private static List<String> notRight(List<KeyValue> values) {
        return values.stream()
                .filter(value -> value.finding() != Finding.RIGHT)
                .map(value -> value.cell() + ": " + outcome(value))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slingshot          | hotUtility=0; coldUtility=106.4; exitTemperature=50.3 | right, rounded-too-early, rounded-too-early
            slingshot          | coldUtility=109; pinch=none; exitTemperature=50.71    | right, right, right
            slingshot          | pinch=boiling                                         | wrong
            four-streams       | hotUtility=10,000; coldUtility=7,500                  | hot-cold-swapped, hot-cold-swapped
            reactor-retrofit   | lmtdHx1=60.088; areaHx2=33; pinchShifted=176          | right, right, wrong
            counterflow-rating | hotOutlet=116.03                                      | balance-sign-reversed
            counterflow-rating | duty=165710                                           | unit-scale
            counterflow-rating | duty=165710 kJ                                        | unreadable
            counterflow-rating | hotOutlet=24.3; coldOutlet=41.94                      | wrong, follows
            counterflow-rating | hotOutlet=24; duty=2e2                                | right, wrong
            exergy-network     | closestApproach=69.69; exchangerLoss=3003             | hot-cold-swapped, celsius-for-kelvin
            exergy-network     | exchangerLoss=56100; totalLoss=240.71 kJ/kg           | mass-flows-ignored, unreadable
            ammonia-evaporator | liquidFraction=0.2306; duty=2012.7; area=83.55        | right, right, right
            """)
    void eachValueIsJudged(String id, String answers, String outcomes) {
        assertThat(check(id, answers)).map(KeyCheckTest::outcome).containsExactly(outcomes.split(", ", -1));
    }

    @Test
    void itIsStricterThanMarkingAndSaysWhatItAllows() {
        assertThat(check("exergy-network", "coldFlow=1514.1").get(0))
                .extracting(KeyValue::typed, KeyValue::right, KeyValue::finding, KeyValue::cause)
                .containsExactly(
                        "1514.1",
                        "1501.44 kg/s",
                        Finding.WRONG,
                        "No known mistake gives this value. It is close enough for marking to accept it.");
        assertThat(check("counterflow-rating", "lmtd=12.29").get(0).cause())
                .isEqualTo("Right, if up to 0.2% is put down to rounding on the way.");
        assertThat(check("counterflow-rating", "lmtd=12.32").get(0).finding()).isEqualTo(Finding.WRONG);
    }

    @Test
    void theSwappedColumnsAreFoundInEveryRow() {
        List<KeyValue> values = check("counterflow-rating", """
                sweep=[[58.487, 29.909, 144.33], [46.909, 25.152, 161.45], [42.094, 23.970, 165.71], \
                [40.250, 23.594, 167.06], [38.680, 23.301, 168.12], [37.329, 23.068, 168.95]]""");
        assertThat(values).hasSize(18);
        assertThat(values)
                .allSatisfy(value -> assertThat(outcome(value))
                        .isEqualTo(value.cell().endsWith("Duty") ? "right" : "hot-cold-swapped"));
        assertThat(values.get(0))
                .extracting(KeyValue::cell, KeyValue::right, KeyValue::finding)
                .containsExactly("row 1, Hot outlet", "29.9091 °C", Finding.WRONG);
    }

    @Test
    void anUnreadableCellLeavesTheOthersToBeJudged() {
        assertThat(check("counterflow-rating", "sweep=[[29.909, \"hot\", \"-\"], [25.152]]"))
                .map(KeyCheckTest::outcome)
                .containsExactly("right", "unreadable", "right");
    }

    @Test
    void aCascadeFromRoundedCpsIsTracedToItsIntervals() {
        List<String> found = notRight(check("slingshot", """
                cascade=[[153, "", 0, 0], [116, 77.7, 77.7, 77.7], [116, 2208, 2285.7, 2285.7], [115, 2.1, 2287.8, 2287.8], \
                [113, 12.6, 2300.4, 2300.4], [102, 46.2, 2346.6, 2346.6], [101, 0, 2346.6, 2346.6], [101, -2257, 89.6, 89.6], \
                [27, 0, 89.6, 89.6], [23, 16.8, 106.4, 106.4]]"""));
        assertThat(found)
                .startsWith("row 2, Interval heat: rounded-too-early", "row 2, Cascade from zero: follows")
                .endsWith("row 10, With hot utility: follows")
                .noneMatch(cell -> cell.contains("Shifted T") || cell.startsWith("row 3, Interval heat"));
    }

    @Test
    void aCascadeIsReadWithItsOwnSignsAndToItsFigures() {
        String deficits = """
                cascade=[[245, "", 0, 7500], [235, -1500, -1500, 9000], [195, 6000, 4500, 3000], [185, -1000, 3500, 4000], \
                [145, 4000, 7500, 0], [75, -14000, -6500, 14000], [35, 2000, -4500, 12000], [25, 2000, -2500, 10000]]""";
        assertThat(check("four-streams", deficits)).hasSize(31).allMatch(value -> value.finding() == Finding.RIGHT);
        assertThat(notRight(check("four-streams", deficits.replace("4000], [145", "4030], [145"))))
                .containsExactly("row 4, With hot utility: wrong");
        assertThat(notRight(
                        check("four-streams", deficits.replace("[35, 2000, -4500, 12000], [25, 2000", "[25, 4000"))))
                .startsWith("row 7: boundary-missed");
    }
}
