package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableMarkerTest {
    /** The rows of problem-table: boundary, width, net CP, surplus, from zero, with hot utility. */
    private static final List<String> SURPLUSES = List.of(
            "190;;;;0;2900",
            "170;20;-60;-1200;-1200;1700",
            "140;30;-40;-1200;-2400;500",
            "90;50;-10;-500;-2900;0",
            "50;40;10;400;-2500;400",
            "40;10;-20;-200;-2700;200",
            "30;10;40;400;-2300;600");

    /** Of the 38 cells that the table asks for. */
    private static final double CELL = 1.0 / 38;

    /** Each change is "row: cells", with no cells to delete the row and a slash between rows that stand in its place. */
    private static String table(String... changes) {
        List<String> rows = new ArrayList<>(SURPLUSES);
        for (String change : changes) {
            rows.set(
                    Integer.parseInt(change.substring(0, 1)) - 1,
                    change.substring(2).strip());
        }
        return rows.stream()
                .filter(row -> !row.isEmpty())
                .collect(Collectors.joining("\n"))
                .replace('/', '\n');
    }

    private static Grade mark(String exercise, String... answers) {
        Map<String, String> typed = new HashMap<>();
        for (int i = 0; i < answers.length; i += 2) {
            typed.put(answers[i], answers[i + 1]);
        }
        return Fixtures.mark(AnswerKey.of(Fixtures.scheme(exercise), 0, Fixtures.ENGINES), typed);
    }

    private static Grade.PartGrade cascade(String table) {
        return mark("problem-table", "table", table).parts().get("table");
    }

    private static List<String> outcomes(Grade grade, String... parts) {
        return Stream.of(parts)
                .map(part -> Fixtures.outcome(grade.parts().get(part)))
                .toList();
    }

    @Test
    void eitherSignIsRightIfItIsKept() {
        assertThat(cascade(table()).verdict()).isEqualTo(Verdict.CORRECT);
        String runningDeficit =
                "190;;;;0;2900/170;20;60;1200;1200;1700/140;30;40;1200;2400;500/90;50;10;500;2900;0/50;40;-10;-400;2500;400/40;10;20;200;2700;200/30;10;-40;-400;2300;600";
        assertThat(cascade(runningDeficit.replace('/', '\n')).verdict()).isEqualTo(Verdict.CORRECT);

        Grade.PartGrade mixed = cascade(table("5: 50;40;-10;-400;-2500;400"));
        assertThat(Fixtures.outcome(mixed)).isEqualTo("interval-sign-reversed");
        assertThat(mixed.table().firstWrongRow()).isEqualTo(5);
    }

    @Test
    void oneSlipCostsOneCellAndTheTargetsFollowFromTheTable() {
        String slipped = table(
                "1: 190;;;;0;3200",
                "2: 170;20;-60;-1200;-1200;2000",
                "3: 140;30;-50;-1500;-2700;500",
                "4: 90;50;-10;-500;-3200;0",
                "5: 50;40;10;400;-2800;400",
                "6: 40;10;-20;-200;-3000;200",
                "7: 30;10;40;400;-2600;600");
        Grade grade = mark(
                "problem-table",
                "table",
                slipped,
                "hotUtility",
                "3200",
                "coldUtility",
                "600",
                "grandComposite",
                "3200;190\n2000;170\n500;140\n0;90\n400;50\n200;40\n600;30");
        Grade.PartGrade table = grade.parts().get("table");

        assertThat(table.verdict()).isEqualTo(Verdict.PARTIAL);
        assertThat(table.earned()).isCloseTo(1 - CELL, within(1e-12));
        assertThat(table.message()).contains("row 3, under “Net CP”");
        assertThat(table.table().cells().get(2))
                .containsExactly(
                        Verdict.CORRECT,
                        Verdict.CORRECT,
                        Verdict.INCORRECT,
                        Verdict.FOLLOW_THROUGH,
                        Verdict.FOLLOW_THROUGH,
                        Verdict.CORRECT);
        assertThat(outcomes(grade, "hotUtility", "coldUtility", "grandComposite"))
                .containsExactly("follow-through", "correct", "follow-through");
    }

    @Test
    void aHarmlessRowCostsNothingAndAMissingOneIsPointedAt() {
        assertThat(cascade(table("4: 100;40;-10;-400;-2800;100/90;10;-10;-100;-2900;0"))
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(cascade(table("2: 170;20;-60;-1200;-1200;1700/170;0;-40;0;-1200;1700/;;;;;"))
                        .verdict())
                .isEqualTo(Verdict.CORRECT);

        Grade.PartGrade missing = cascade(table("6:", "7: 30;20;40;800;-1700;1200"));
        assertThat(Fixtures.outcome(missing)).isEqualTo("boundary-missed");
        assertThat(missing.message()).contains("row 6: a row is missing above it");
        assertThat(missing.earned()).isCloseTo(1 - 6 * CELL, within(1e-12));

        Grade.PartGrade unfinished = cascade(table("6:", "7:"));
        assertThat(unfinished.message()).startsWith("Right so far");
        assertThat(unfinished.mistake()).isNull();
    }

    @Test
    void anUnshiftedTableLosesItsTemperaturesAndIsNamed() {
        Grade grade = mark("four-streams", "hotUtility", "3500", "cascade", """
                250;;0;3500
                230;3000;3000;6500
                200;-4500;-1500;2000
                180;2000;500;4000
                140;-4000;-3500;0
                80;12000;8500;12000
                40;-2000;6500;10000
                20;-4000;2500;6000""");
        assertThat(outcomes(grade, "cascade", "hotUtility")).containsExactly("no-temperature-shift", "follow-through");
        assertThat(grade.parts().get("cascade").earned()).isCloseTo(22.0 / 30, within(1e-12));
    }

    @Test
    void aTableFollowsFromTheStudentsOwnCps() {
        String table =
                "245;;0;8500/235;1400;1400;9900/195;-6400;-5000;3500/185;900;-4100;4400/145;-4400;-8500;0/75;13300;4800;13300/35;-2400;2400;10900/25;-2000;400;8900"
                        .replace('/', '\n');
        assertThat(outcomes(mark("four-streams", "cpH1", "140", "cascade", table), "cascade"))
                .containsExactly("follow-through");
        assertThat(outcomes(mark("four-streams", "cascade", table), "cascade")).containsExactly("partial");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Zeros under the right boundaries; the table of some other problem; a target with no working.
            190;;;;0;0/170;0;0;0;0;0/140;0;0;0;0;0/90;0;0;0;0;0/50;0;0;0;0;0/40;0;0;0;0;0/30;0;0;0;0;0 | 0.22
            7;;;;0;6/6;1;-1;-1;-1;5/5;1;-1;-1;-2;4/4;1;-1;-1;-3;3/3;1;-1;-1;-4;2/2;1;-1;-1;-5;1/1;1;-1;-1;-6;0 | 0.06
            190;;;;;6/170;;;;;0/140;;;;;1/90;;;;;1/50;;;;;1/40;;;;;1/30;;;;;1 | 0.22
            """)
    void anEmptyShowOfWorkEarnsLittleAndExcusesNoTarget(String table, double most) {
        Grade grade = mark("problem-table", "table", table.replace('/', '\n'), "hotUtility", "6");
        assertThat(grade.parts().get("table").earned()).isLessThan(most);
        assertThat(grade.parts().get("hotUtility").verdict()).isEqualTo(Verdict.INCORRECT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            table | 190;;;;0;2900/170;20;lots       | row 2, Net CP: expected a number
            table | 190;;;;0;2,900                  | could mean 2900 or 2.9
            table | 30/40/50                        | Start from the hottest
            table | 190;20;-60;-1200/170            | no interval ends at the first boundary
            table | 190/;20                         | row 2: needs its shifted temperature
            table | 1;2;3;4;5;6;7                   | has 7 cells, but there are 6 columns
            table | [{"temperatur": 190}]           | Did you mean “temperature”?
            table | {"rows": 5}                     | must be a list of rows
            table | [[190                           | read: it is not valid JSON at line 1, column 6: it ends before
            table | [[1e999]]                       | row 1, Shifted T: the number is too large
            grandComposite | 0;90                   | from 2 to 100 points
            grandComposite | 0;90/400               | row 2: needs both
            grandComposite | {"hot": []}            | under “grand”
            """)
    void whatCannotBeReadCostsNoAttemptAndSaysWhere(String part, String answer, String cause) {
        Grade.PartGrade grade =
                mark("problem-table", part, answer.replace('/', '\n')).parts().get(part);
        assertThat(grade.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(grade.message()).contains(cause);
    }

    @Test
    void aSweepIsMarkedRowByRow() {
        Grade.PartGrade sweep = mark(
                        "counterflow-rating", "sweep", "29.9;58.5;144\n27;45.8;154.8\n23.97;42.09;0.1657 MW")
                .parts()
                .get("sweep");
        assertThat(sweep.table().cells().get(1))
                .containsExactly(Verdict.INCORRECT, Verdict.FOLLOW_THROUGH, Verdict.FOLLOW_THROUGH);
        assertThat(sweep.table().firstWrongRow()).isEqualTo(2);
        assertThat(sweep.earned()).isCloseTo(8.0 / 18, within(1e-12));
        assertThat(mark("counterflow-rating", "sweep", "{\"rows\": [[\"\", null, \"-\"]]}")
                        .parts()
                        .get("sweep")
                        .verdict())
                .isEqualTo(Verdict.UNANSWERED);
    }

    @Test
    void copiedTemperaturesEarnNothingButTheCascadeMayFollowFromThem() {
        String unshifted =
                "157;;0;0/117;82;82;82/117;2208;2290;2290/100;72.07;2362.07;2362.07/100;-2257;105.07;105.07/25;3.93;109;109";
        Grade grade = mark(
                "slingshot",
                "shifted",
                "25;100\n100;100\n157;117\n117;117\n117;25",
                "cascade",
                unshifted.replace('/', '\n'));
        assertThat(outcomes(grade, "shifted", "cascade")).containsExactly("no-temperature-shift", "follow-through");
        assertThat(grade.parts().get("shifted").earned()).isZero();
    }

    @Test
    void aChoiceIsTakenByItsNameOrItsText() {
        assertThat(Stream.of("same", " SAME ", "It makes no difference.", "counter", "maybe", "")
                        .map(answer -> Fixtures.outcome(mark("ammonia-evaporator", "direction", answer)
                                .parts()
                                .get("direction"))))
                .containsExactly("correct", "correct", "correct", "incorrect", "invalid", "unanswered");
    }

    @Test
    void shiftingOneSideByTheWholeApproachIsRightToo() {
        for (int offset : new int[] {10, -10}) {
            String table = Pattern.compile("(?m)^[0-9]+")
                    .matcher(table())
                    .replaceAll(top -> String.valueOf(Integer.parseInt(top.group()) + offset));
            String curve = table.lines()
                    .map(row -> row.replaceFirst("^([0-9]+);.*;(.*)", "$2;$1"))
                    .collect(Collectors.joining("\n"));
            assertThat(outcomes(
                            mark(
                                    "problem-table",
                                    "table",
                                    table,
                                    "grandComposite",
                                    curve,
                                    "pinchShifted",
                                    String.valueOf(90 + offset)),
                            "table",
                            "grandComposite",
                            "pinchShifted"))
                    .containsExactly("correct", "correct", "follow-through");
        }
    }

    @Test
    void aMisreadStreamFollowsThroughAndInventedCpsDoNot() {
        String misread =
                "190;;;;0;2500/170;20;-60;-1200;-1200;1300/140;30;-35;-1050;-2250;250/90;50;-5;-250;-2500;0/50;40;15;600;-1900;600/40;10;-15;-150;-2050;450/30;10;45;450;-1600;900";
        Grade fair = mark("problem-table", "table", misread.replace('/', '\n'), "hotUtility", "2500");
        assertThat(fair.parts().get("table").earned()).isCloseTo(1 - 5 * CELL, within(1e-12));
        assertThat(outcomes(fair, "hotUtility")).containsExactly("follow-through");

        String invented =
                "190;;;;0;160/170;20;-1;-20;-20;140/140;30;-1;-30;-50;110/90;50;-1;-50;-100;60/50;40;-1;-40;-140;20/40;10;-1;-10;-150;10/30;10;-1;-10;-160;0";
        Grade grade = mark(
                "problem-table",
                "table",
                invented.replace('/', '\n'),
                "hotUtility",
                "160",
                "grandComposite",
                "160;190\n0;30");
        assertThat(grade.parts().get("table").earned()).isCloseTo(13 * CELL, within(1e-12));
        assertThat(outcomes(grade, "hotUtility", "grandComposite")).containsExactly("incorrect", "incorrect");
    }

    @Test
    void oneReversedSignIsNamedWhateverTargetItLeadsTo() {
        String table =
                "245;;0;0/235;1500;1500;1500/195;6000;7500;7500/185;1000;8500;8500/145;-4000;4500;4500/75;14000;18500;18500/35;-2000;16500;16500/25;-2000;14500;14500";
        assertThat(outcomes(mark("four-streams", "cascade", table.replace('/', '\n')), "cascade"))
                .containsExactly("interval-sign-reversed");
    }

    @Test
    void smallShiftsAreToldApartAndCarriedForward() {
        String cascade =
                "155;;0;0/116.5;78.92;78.92;78.92/116.5;2208;2286.93;2286.93/116;1.02;2287.95;2287.95/115;6.29;2294.24;2294.24/101;59.35;2353.59;2353.59/100.5;0.03;2353.61;2353.61/100.5;-2257;96.61;96.61/26;3.91;100.52;100.52/24;8.48;109;109";
        assertThat(outcomes(
                        mark(
                                "slingshot",
                                "shifted",
                                "26;101\n100.5;100.5\n155;115\n116.5;116.5\n116;24",
                                "cascade",
                                cascade.replace('/', '\n')),
                        "shifted",
                        "cascade"))
                .containsExactly("half-temperature-shift", "follow-through");
    }

    @Test
    void aSweepOfInventedRowsEarnsNothing() {
        assertThat(mark("counterflow-rating", "sweep", "60;29.6;36\n60;26;36\n60;24.8;36")
                        .score())
                .isZero();
        assertThat(mark("cost-trade-off", "sweep", "1;1;2\n1;1;2\n1;1;2\n1;1;2").score())
                .isZero();
    }

    @Test
    void aSlipThatAPartHasPaidForIsNotChargedAgainInItsCurveOrItsSweep() {
        assertThat(outcomes(
                        mark(
                                "utility-levels",
                                "hotUtility",
                                "320",
                                "mediumSteam",
                                "200",
                                "grandComposite",
                                "320;260/620;235/200;205/360;185/0;145/935;90/735;50/395;30".replace('/', '\n')),
                        "hotUtility",
                        "mediumSteam",
                        "grandComposite"))
                .containsExactly("no-temperature-shift", "follow-through", "follow-through");
        Grade cost = mark("cost-trade-off", "energyCost", "210000", "sweep", "188400\n202800");
        assertThat(outcomes(cost, "energyCost")).containsExactly("cooling-cost-omitted");
        assertThat(cost.parts().get("sweep").table().cells().get(1).get(0)).isEqualTo(Verdict.FOLLOW_THROUGH);
    }
}
