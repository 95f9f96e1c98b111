package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.quantities.Json;

/** The results that the course's sources were recomputed to, each to the last digit printed. */
class CourseFiguresTest {
    private static void assertPrinted(String name, double value, String printed) {
        BigDecimal figure = new BigDecimal(printed);
        assertThat(value)
                .as(name)
                .isCloseTo(figure.doubleValue(), within(figure.ulp().doubleValue() / 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            four-streams | cpH1=150; cpH2=250; cpC1=200; cpC2=300; hotUtility=7500; coldUtility=10000; heatRecovery=51500
            four-streams | pinchShifted=145; pinchHot=150; pinchCold=140
            reactor-retrofit | effluentAfterHx1=120; effluentAfterHx2=100; feedHeater=165; recycleHeater=200; cooler=360
            reactor-retrofit | lmtdHx1=60.088; lmtdHx2=36.410; areaHx1=59.91; areaHx2=32.96
            reactor-retrofit | hotUtility=150; coldUtility=145; pinchShifted=175; crossPinch=215
            problem-table | hotUtility=2900; coldUtility=600; pinchShifted=90
            slingshot | hotUtility=0; coldUtility=109; closestApproach=17; exitTemperature=50.71
            ammonia-evaporator | mixedFlow=7; liquidFraction=0.2306; duty=2012.7; lmtd=40.15; area=83.55; waterFlow=16.05; throttledTemperature=3
            counterflow-rating | hotOutlet=23.970; coldOutlet=42.094; lmtd=12.275; duty=165.71
            exergy-network | coldFlow=1501.4; coolingWaterFlow=3693.2; steamFlow=248.43; closestApproach=16.89
            exergy-network | exchangerLoss=30349; coolerLoss=10629; heaterLoss=34706; totalLoss=75685
            property-fit | c2=0.038643; c1=-6.2871; c0=4333.06; rSquared=0.9508; worstError=5.34; cubicRSquared=0.9937; lowestDegree=3
            """)
    void eachNumber(String id, String figures) {
        AnswerKey key = AnswerKey.of(Fixtures.scheme(id), 0, Fixtures.ENGINES);
        Fixtures.pairs(figures).forEach((name, printed) -> {
            NumberPart part = (NumberPart) key.exercise().part(name);
            assertPrinted(name, part.measure().fromSi(key.right(part), part.unit()), printed);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            four-streams | cascade | 0 | 245 235 195 185 145 75 35 25
            four-streams | cascade | 3 | 7500 9000 3000 4000 0 14000 12000 10000
            problem-table | table | 0 | 190 170 140 90 50 40 30
            problem-table | table | 5 | 2900 1700 500 0 400 200 600
            slingshot | cascade | 0 | 153 116 116 115 113 102 101 101 27 23
            slingshot | cascade | 3 | 0 75.85 2283.85 2285.9 2298.48 2345.11 2345.16 88.16 92.04 109
            counterflow-rating | sweep | 0 | 29.909 25.152 23.970 23.594 23.301 23.068
            counterflow-rating | sweep | 1 | 58.487 46.909 42.094 40.250 38.680 37.329
            counterflow-rating | sweep | 2 | 144.33 161.45 165.71 167.06 168.12 168.95
            """)
    void eachColumnOfTheWorkedSolution(String id, String part, int column, String figures) {
        AnswerKey key = AnswerKey.of(Fixtures.scheme(id), 0, Fixtures.ENGINES);
        Solution solution = new SolutionWriter(key.exercise(), key.values(), Fixtures.ENGINES).solution();
        JsonNode rows = Json.read(
                        solution.answers()
                                .get(key.exercise()
                                        .parts()
                                        .indexOf(key.exercise().part(part)))
                                .value(),
                        JsonNode.class)
                .get("rows");
        List<String> printed = List.of(figures.split(" "));
        assertThat(rows).hasSameSizeAs(printed);
        for (int row = 0; row < printed.size(); row++) {
            assertPrinted("row " + row, rows.get(row).get(column).asDouble(), printed.get(row));
        }
    }
}
