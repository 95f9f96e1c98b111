package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.targeting.Targets;

class CurveMarkerTest {
    private static final String HOT = "0 40, 6000 80, 54000 200, 61500 250";
    private static final String COLD = "10000 20, 34000 140, 54000 180, 69000 230";

    private static String points(String pairs) {
        return pairs.isEmpty() ? "[]" : "[[" + pairs.replace(", ", "],[").replace(' ', ',') + "]]";
    }

    private static Grade.PartGrade composites(String hot, String cold, String... more) {
        Map<String, String> answers = new HashMap<>(more.length == 0 ? Map.of() : Fixtures.pairs(more[0]));
        answers.put("composites", "{\"hot\": " + points(hot) + ", \"cold\": " + points(cold) + "}");
        return Fixtures.mark(AnswerKey.of(Fixtures.scheme("four-streams"), 0, Fixtures.ENGINES), answers)
                .parts()
                .get("composites");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # From the other end; with points between the corners; by a shaky hand; both moved along the heat axis.
            61500 250, 54000 200, 6000 80, 0 40            | 10000 20, 34000 140, 54000 180, 69000 230
            0 40, 3000 60, 6000 80, 30000 140, 54000 200, 61500 250 | 10000 20, 22000 80, 34000 140, 54000 180, 69000 230
            0 41, 6500 80, 53500 201, 62000 249            | 10500 20, 34000 139, 54500 181, 69000 231
            -10000 40, -4000 80, 44000 200, 51500 250      | 0 20, 24000 140, 44000 180, 59000 230
            """)
    void theShapeIsWhatCounts(String hot, String cold) {
        assertThat(composites(hot, cold).verdict()).isEqualTo(Verdict.CORRECT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 35, 6000 75, 54000 195, 61500 245  | 10000 25, 34000 145, 54000 185, 69000 235 | shifted-curve-for-actual | 0.6
            0 250, 7500 200, 55500 80, 61500 40  |                                           | curve-mirrored           | 0.8
            0 40, 61500 250                      |                                           | corners-omitted          | 0.4
            0 40, 31500 250, 31500 80, 61500 200 |                                           | streams-not-combined     | 0.4
                                                 | 0 20, 24000 140, 44000 180, 59000 230     | curves-not-slid-apart    | 0.8
                                                 | 6000 20, 30000 140, 50000 180, 65000 230  | no-temperature-shift     | 0.8
            0 40, 6000 80, 48000 200, 55500 250  |                                           | partial                  | 0.8
            0 40, 6000 80, 54000 200             |                                           | partial                  | 0.8
            """)
    void aWrongCurveEarnsWhatIsRightInIt(String hot, String cold, String outcome, double credit) {
        Grade.PartGrade grade = composites(hot == null ? HOT : hot, cold == null ? COLD : cold);
        assertThat(Fixtures.outcome(grade)).isEqualTo(outcome);
        assertThat(grade.earned()).isCloseTo(credit, within(1e-9));
    }

    @Test
    void theFeedbackShowsTheStudentsOwnStretchAndNothingOfTheKey() {
        Grade.PartGrade grade = composites("0 40, 6000 80, 48000 200, 55500 250", "");
        assertThat(grade.curve().lines().get(0).wrongSegments()).containsExactly(1);
        assertThat(grade.message())
                .contains("between (6000 kW, 80 °C) and (48\u202f000 kW, 200 °C)")
                .contains("cold composite curve is not drawn");
        assertThat(Json.write(grade)).doesNotContain("54000", "61500");
    }

    @Test
    void aCurveFollowsFromOwnCpsAndOwnTargets() {
        assertThat(composites("0 40, 5040 80, 50160 200, 56460 250", COLD, "cpH1=126")
                        .verdict())
                .isEqualTo(Verdict.FOLLOW_THROUGH);
        assertThat(composites(HOT, "13000 20, 37000 140, 57000 180, 72000 230", "coldUtility=13000")
                        .verdict())
                .isEqualTo(Verdict.FOLLOW_THROUGH);
    }

    @Test
    void aScribbleEarnsNothing() {
        String zigzag = IntStream.range(0, 100)
                .mapToObj(i -> (i % 2 * 70_000) + " " + (20 + 2.4 * i))
                .collect(Collectors.joining(", "));
        assertThat(composites(zigzag, zigzag).earned()).isZero();
        assertThat(composites("0 0, 1e90 1e90", "5 5, 5 5").earned()).isZero();
    }

    /** What a careful student can reach with the mouse. */
    @Test
    void theKeySnappedToItsSquaredPaperIsCorrect() {
        for (String id : Fixtures.INCLUDED) {
            for (CurvePart part : Fixtures.scheme(id).exercise().parts(CurvePart.class)) {
                for (int variant = 0; variant < 60; variant++) {
                    AnswerKey key = AnswerKey.of(Fixtures.scheme(id), variant, Fixtures.ENGINES);
                    Problem.CurveView paper = new Presenter(key.exercise(), key.values())
                            .problem(Fixtures.ENGINES)
                            .parts()
                            .get(key.exercise().parts().indexOf(part))
                            .curve();
                    Targets targets = Fixtures.ENGINES.target(part.step().input(key.values()));
                    assertThat(part.corners(targets))
                            .allMatch(point -> point.heat() < paper.mostHeat()
                                    && point.temperature() > paper.coldest()
                                    && point.temperature() < paper.hottest());
                    Map<String, List<List<Double>>> drawn = new HashMap<>();
                    paper.lines()
                            .forEach(line -> drawn.put(
                                    EnumNames.of(line),
                                    line.in(targets, paper.shifted()).stream()
                                            .map(point -> List.of(
                                                    Math.rint(point.heat() / paper.heatStep()) * paper.heatStep(),
                                                    Math.rint(point.temperature() / paper.temperatureStep())
                                                            * paper.temperatureStep()))
                                            .toList()));
                    assertThat(Fixtures.mark(key, Map.of(part.id(), Json.write(drawn)))
                                    .parts()
                                    .get(part.id())
                                    .verdict())
                            .as("%s %s", id, variant)
                            .isEqualTo(Verdict.CORRECT);
                }
            }
        }
    }
}
