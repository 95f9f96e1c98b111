package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.grading.author.ExerciseCheck;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Json;

class NetworkMarkerTest {

    private static final String SPLIT = """
{"units": [{"name": "A", "hot": "Effluent", "cold": "Feed", "duty": 435}, {"name": "B", "hot": "Effluent", "cold": "Recycle", "duty": 260},
  {"name": "H1", "cold": "Feed", "duty": 90}, {"name": "H2", "cold": "Recycle", "duty": 60}, {"name": "C", "hot": "Effluent", "duty": 145}],
 "paths": {"Effluent": [{"split": [{"fraction": %s, "path": ["A"]}, {"fraction": %s, "path": ["B", "C"]}]}], "Feed": ["A", "H1"], "Recycle": ["B", "H2"]}}""";

    private static final String EXISTING = """
{"units": [{"name": "A", "hot": "Effluent", "cold": "Feed", "duty": 360}, {"name": "B", "hot": "Effluent", "cold": "Recycle", "duty": 120},
  {"name": "H1", "cold": "Feed", "duty": 165}, {"name": "H2", "cold": "Recycle", "duty": 200}, {"name": "C", "hot": "Effluent", "duty": 360}],
 "paths": {"Effluent": ["A", "B", "C"], "Feed": ["A", "H1"], "Recycle": ["B", "H2"]}}""";

    private static final String NO_FEED_MATCH = """
{"units": [{"name": "B", "hot": "Effluent", "cold": "Recycle", "duty": 260},
  {"name": "H1", "cold": "Feed", "duty": 525}, {"name": "H2", "cold": "Recycle", "duty": 60}, {"name": "C", "hot": "Effluent", "duty": 580}],
 "paths": {"Effluent": ["B", "C"], "Feed": ["H1"], "Recycle": ["B", "H2"]}}""";

    private static final String UTILITIES_ALONE = """
{"units": [{"name": "H1", "cold": "Feed", "duty": 525}, {"name": "H2", "cold": "Recycle", "duty": 320}, {"name": "C", "hot": "Effluent", "duty": 840}],
 "paths": {"Effluent": ["C"], "Feed": ["H1"], "Recycle": ["H2"]}}""";

    private static Grade grade(String exercise, String part, String answer) {
        return Fixtures.mark(AnswerKey.of(Fixtures.scheme(exercise), 0, Fixtures.ENGINES), Map.of(part, answer));
    }

    private static Grade.PartGrade retrofit(String part, String answer) {
        return grade("reactor-retrofit", part, answer).parts().get(part);
    }

    private static void assertMarked(Grade.PartGrade grade, Verdict verdict, double credit, String... mistakes) {
        assertThat(grade.verdict()).isEqualTo(verdict);
        assertThat(grade.earned()).isCloseTo(credit, within(1e-12));
        assertThat(grade.mistakes()).extracting(Grade.NamedMistake::id).containsExactly(mistakes);
    }

    @ParameterizedTest
    @CsvSource({
        "0.517833, 0.482167",
        "0.518, 0.482",
        "0.52, 0.48",
        "0.55, 0.45",
        "0.5178571428571429, 0.4821428571428571"
    })
    void everySplitThatWorksEarnsFullMarks(String one, String other) {
        assertMarked(retrofit("network", SPLIT.formatted(one, other)), Verdict.CORRECT, 1);
    }

    @Test
    void aNetworkThatDoesNotWorkEarnsNothing() {
        assertMarked(
                retrofit("network", SPLIT.formatted(0.48, 0.52)), Verdict.INCORRECT, 0, "approach-violated", "cp-rule");
        assertMarked(
                retrofit("network", SPLIT.formatted(0.497, 0.503)),
                Verdict.INCORRECT,
                0,
                "approach-violated",
                "cp-rule");
        assertMarked(retrofit("network", EXISTING.replace("165", "90")), Verdict.INCORRECT, 0, "target-missed");
        assertMarked(
                retrofit("fewerUnits", NO_FEED_MATCH.replace("580", "570")), Verdict.INCORRECT, 0, "target-missed");
    }

    @Test
    void aWastefulNetworkEarnsAShareByWhatItRecovers() {
        // It recovers 480 of 695 kW.
        double credit = (1 + 3 * 0.5 * 0.6) / 4;

        assertMarked(
                retrofit("network", EXISTING),
                Verdict.PARTIAL,
                credit,
                "heater-below-pinch",
                "stream-count-rule",
                "split-needed");
        assertThat(grade("reactor-retrofit", "network", EXISTING).score()).isCloseTo(5 * credit / 22, within(1e-12));
    }

    @Test
    void fewerUnitsAsksNothingOfThePinch() {
        assertMarked(retrofit("fewerUnits", NO_FEED_MATCH), Verdict.CORRECT, 1);
        assertMarked(retrofit("fewerUnits", SPLIT.formatted(0.52, 0.48)), Verdict.PARTIAL, 0.25, "extra-units");
    }

    @ParameterizedTest
    @ValueSource(strings = {"network", "fewerUnits"})
    void utilitiesAloneAreNoDesign(String part) {
        assertMarked(retrofit(part, UTILITIES_ALONE), Verdict.INCORRECT, 0, "no-heat-recovery");
        assertMarked(
                retrofit(
                        part,
                        NO_FEED_MATCH
                                .replace("260", "1")
                                .replace("\"duty\": 60", "\"duty\": 319")
                                .replace("580", "839")),
                Verdict.INCORRECT,
                0,
                "no-heat-recovery");
    }

    @Test
    void whatCannotBeReadCostsNoAttempt() {
        assertThat(retrofit("network", SPLIT.formatted(0.5, 0.4)).message())
                .contains("a split of “Effluent” add up to 0.9");
        for (String answer :
                List.of("7", "{", "{}", SPLIT.formatted(0.5, 0.4), EXISTING.replace("\"B\", \"H2\"", "\"H2\""))) {
            assertMarked(retrofit("network", answer), Verdict.INVALID, 0);
        }
        assertMarked(retrofit("network", "{\"units\": [], \"paths\": {}}"), Verdict.UNANSWERED, 0);
    }

    @Test
    void discreetMarksStateNoTargetAndNoPinch() {
        Grade.PartGrade told = grade("reactor-retrofit", "network", EXISTING)
                .discreet()
                .parts()
                .get("network");

        assertThat(told.design().findings())
                .extracting(Finding::message)
                .containsExactly(
                        "H2: Heating below the pinch.",
                        "H1: Heating below the pinch.",
                        "Too few partners at the pinch.",
                        "A stream must be split.");
        assertThat(Json.write(told)).doesNotContain("175", "140", "150", "215");
    }

    @Test
    void everyFindingThatCountsHasItsMistake() {
        assertThat(Arrays.stream(Finding.Code.values())
                        .map(code -> Finding.of(code, ""))
                        .filter(finding -> finding.severity() != Finding.Severity.NOTE))
                .isNotEmpty()
                .allSatisfy(finding ->
                        assertThat(NetworkMarker.mistakeOf(finding).id()).isEqualTo(EnumNames.of(finding.code())));
    }

    private static Grade.PartGrade costed(String part, int recovered, String exchanger) {
        return grade("costed-network", part, """
{"units": [{"name": "E", "hot": "H", "cold": "C", "duty": %d%s}, {"name": "HU", "cold": "C", "duty": %d}, {"name": "CU", "hot": "H", "duty": %d}],
 "paths": {"H": ["E", "CU"], "C": ["E", "HU"]}}""".formatted(recovered, exchanger, 1200 - recovered, 1000 - recovered))
                .parts()
                .get(part);
    }

    /** Recovering 700 kW takes 35, 16.2 and 12.2 m², and costs 11,945 a year. Recovering 950 kW takes 127 m² for the match alone, and costs 16,775. */
    @Test
    void costIsWorkedOutOnTheAuthorsCoefficients() {
        assertMarked(costed("cheap", 700, ""), Verdict.CORRECT, 1);
        assertMarked(costed("cheap", 950, ""), Verdict.PARTIAL, 0.5, "cost-over-limit");
        assertMarked(costed("cheap", 950, ", \"u\": 1000"), Verdict.PARTIAL, 0.5, "cost-over-limit");
    }

    @Test
    void limitsComeFromTheAuthorOrElseFromTheWorkedSolution() {
        assertMarked(costed("lean", 900, ""), Verdict.PARTIAL, 0.5, "extra-units");
        assertMarked(costed("lean", 800, ""), Verdict.PARTIAL, 0.2, "utility-over-limit", "extra-units");
    }

    @Test
    void aRubricThatTheSolutionMissesFailsTheCheck() {
        String source = Fixtures.source("costed-network");

        assertThat(new ExerciseCheck(ExerciseFile.parse(source), Fixtures.ENGINES).faults())
                .isEmpty();
        assertThat(new ExerciseCheck(ExerciseFile.parse(source.replace("15000", "9000")), Fixtures.ENGINES).faults())
                .singleElement()
                .asString()
                .contains("parts.cheap: the worked solution's network does not earn full marks");
        assertThat(new ExerciseCheck(ExerciseFile.parse(source.replace("+ 100 kW", "- 100 kW")), Fixtures.ENGINES)
                        .faults())
                .singleElement()
                .asString()
                .contains("parts.lean", "More utility than allowed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
C: [E, HU]          | C: [E]            | line 21, parts.cheap.design.solution: paths.C: “HU” serves “C”, but is not on its path
duty: 300           | duty: 300 K       | units[2].duty: must be
, pricePerKwYear: 1}| }                 | rubric.cost: needs a hot and a cold utility, and a pricePerKwYear
feasible: 1         | feasable: 1       | Did you mean “feasible”?
fixed: 100          | fixed: H.duty     | only a given can stand here
""")
    void aFaultyDesignIsRefusedWithItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() ->
                        ExerciseFile.parse(Fixtures.source("costed-network").replace(right, wrong)))
                .hasMessageContaining(message);
    }
}
