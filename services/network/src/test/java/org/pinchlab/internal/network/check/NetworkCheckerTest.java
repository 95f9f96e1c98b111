package org.pinchlab.internal.network.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pinchlab.internal.network.Networks.FOUR_STREAMS;
import static org.pinchlab.internal.network.Networks.findings;
import static org.pinchlab.internal.network.Networks.json;
import static org.pinchlab.internal.network.Networks.network;
import static org.pinchlab.internal.network.Networks.split;
import static org.pinchlab.internal.network.Networks.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkReader;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.StreamTable;

class NetworkCheckerTest {

    private static NetworkReport check(StreamTable table, String units, String paths) {
        return NetworkChecker.check(NetworkProblem.of(table, NetworkProblem.DEFAULT_TOLERANCE), network(units, paths));
    }

    @Test
    void nestedBranchesAndABypassMixByTheirFlows() {
        // Half of the flow loses 20 K in A. Half of that half then loses 40 K in B, and the rest bypasses.
        NetworkReport report = check(
                table(10, "H 200 180 10"),
                "A H - 100; B H - 100",
                "'H':[" + split(0.5, "'A'," + split(0.5, "'B'", ""), "") + "]");

        assertThat(report.feasible()).isTrue();
        assertThat(report.units().get(1).hotInlet()).isEqualTo(180);
        assertThat(report.units().get(1).hotOutlet()).isEqualTo(140);
        assertThat(report.streams().get(0).splits())
                .containsExactly(
                        new NetworkReport.Mixing(200, List.of(160.0, 200.0), 180),
                        new NetworkReport.Mixing(180, List.of(140.0, 180.0), 160));
    }

    @Test
    void noCoolerReachesBelowAbsoluteZero() {
        assertThat(findings(check(table(10, "H 200 100 10"), "CU H - 1000", "'H':[" + split(0.05, "'CU'", "") + "]")))
                .containsExactly("temperature-cross CU");
    }

    @Test
    void aHotStreamTooLargeForAnyPartnerMustBeSplit() {
        StreamTable table = table(10, "H 150 60 5; C1 90 200 3; C2 90 200 3");
        NetworkReport report =
                check(table, "E H C1 250; A - C1 80; B - C2 330; C H - 200", "'H':['E','C'],'C1':['E','A'],'C2':['B']");

        assertThat(findings(report)).containsExactly("temperature-cross E", "cp-rule E", "split-needed H");
    }

    @Test
    void theApproachIsTheSumOfTheTwoContributions() {
        StreamTable table = new StreamTable(
                20,
                List.of(
                        ProcessStream.latent("Steam", Kind.HOT, 104, 100).withDtContribution(1),
                        ProcessStream.sensible("C", 50, 100, 2).withDtContribution(3)));
        String paths = "'Steam':['E'],'C':['E']";

        assertThat(check(table, "E Steam C 100", paths).maximumRecovery()).isTrue();
        assertThat(findings(check(
                        new StreamTable(8, List.of(table.streams().get(0), ProcessStream.sensible("C", 50, 100, 2))),
                        "E Steam C 100",
                        paths)))
                .containsExactly("approach-violated E");
    }

    @Test
    void anIsothermalStreamIsHeldToItsDuty() {
        NetworkReport report = check(
                table(10, "Steam 150 hot 100; C 50 100 2"), "E Steam C 90; H - C 10", "'Steam':['E'],'C':['E','H']");

        assertThat(report.units().get(0).hotOutlet()).isEqualTo(150);
        assertThat(report.findings().get(0).message())
                .isEqualTo("Steam exchanges 90 kW of its 100 kW. It still has 10 kW to give up.");
    }

    @Test
    void thePublishedDesignHasTwoLoopsAndAUtilityPathAndNoExtraUnit() {
        NetworkReport report = check(
                FOUR_STREAMS,
                "E1 H1 C1 8000; E2 H2 C2 12500; E3 H1 C2 7000; E4 H2 C1 17500; E5 H1 C1 6500; HU - C2 7500; CU H1 - 10000",
                "'H1':['E3','E1','E5','CU'],'H2':['E2','E4'],'C1':['E5','E4','E1'],'C2':['E2','E3','HU']");

        assertThat(report.targets().units()).isEqualTo(5);
        assertThat(report.targets().unitsAtMaximumRecovery()).isEqualTo(7);
        assertThat(report.findings())
                .extracting(finding -> EnumNames.of(finding.code()) + " " + finding.units())
                .containsExactly("loop [E2, E3, E1, E4]", "loop [E1, E5]", "utility-path [HU, E3, CU]");
    }

    @Test
    void aUnitBeyondTheMinimumIsNoted() {
        NetworkReport report = check(table(10, "H 200 100 1"), "A H - 50; B H - 50", "'H':['A','B']");

        assertThat(report.findings().get(0).message()).startsWith("The network has 2 units, and the minimum is 1");
    }

    private static NetworkProblem priced(String streams) {
        return new NetworkProblem(
                table(10, streams),
                List.of(
                        new Utility("HP", Kind.HOT, 250, 250, null, null, 100.0),
                        new Utility("LP", Kind.HOT, 130, 130, null, null, 60.0)),
                0.5,
                new CostLaw(1000, 200, 0.5),
                0,
                "kW");
    }

    @Test
    void eachHeaterRunsOnTheCheapestSteamThatIsHotEnough() {
        NetworkReport report =
                NetworkChecker.check(priced("C 50 200 2"), network("A - C 120; B - C 180", "'C':['A','B']"));

        double first = 120 / (0.5 * 60 / Math.log(80.0 / 20));
        double second = 180 / (0.5 * 90 / Math.log(140.0 / 50));
        assertThat(report.units()).extracting(NetworkReport.UnitResult::utility).containsExactly("LP", "HP");
        assertThat(report.area()).isCloseTo(first + second, within(1e-9));
        assertThat(report.cost().total())
                .isCloseTo(2000 + 200 * (Math.sqrt(first) + Math.sqrt(second)) + 120 * 60 + 180 * 100, within(1e-6));
    }

    @Test
    void aHeaterOnSteamThatIsTooColdIsACross() {
        NetworkReport report = NetworkChecker.check(priced("C 50 200 2"), network("A LP C 300", "'C':['A']"));

        assertThat(findings(report)).containsExactly("temperature-cross A");
        assertThat(report.hotUtility()).isEqualTo(300);
        assertThat(report.cost()).isNull();
    }

    @Test
    void oneShellCannotDoWhatCounterflowCan() {
        String network =
                "{'units':[{'name':'E','hot':'H','cold':'C','duty':100,'arrangement':'shell-and-tube','shells':%d}],'paths':{'H':['E'],'C':['E']}}";
        NetworkProblem problem = NetworkProblem.of(table(10, "H 150 50 1; C 20 120 1"), 0);

        assertThat(findings(NetworkChecker.check(problem, NetworkReader.withDuties(json(network.formatted(1))))))
                .containsExactly("temperature-cross E");
        assertThat(NetworkChecker.check(problem, NetworkReader.withDuties(json(network.formatted(4))))
                        .units()
                        .get(0)
                        .fFactor())
                .isBetween(0.8, 0.9);
    }
}
