package org.pinchlab.internal.network.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pinchlab.internal.network.Networks.json;
import static org.pinchlab.internal.network.Networks.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.network.Equipment;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.Network;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkReader;
import org.pinchlab.internal.network.NetworkUnit;
import org.pinchlab.internal.network.Networks;
import org.pinchlab.internal.network.PathElement;
import org.pinchlab.internal.network.design.PinchDesign;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

class SimulatorTest {

    private static Simulation simulate(NetworkProblem problem, String units, String paths) {
        return Simulator.simulate(
                problem, NetworkReader.withSizes(json("{'units':[" + units + "],'paths':{" + paths + "}}")));
    }

    private static Simulation simulate(String streams, String units, String paths) {
        return simulate(NetworkProblem.of(table(0, streams), 0), units, paths);
    }

    /** Each feeds the other, and together they are the course's rated exchanger of 13.5 kW/K. */
    @Test
    void twoCoupledHalvesActAsTheWhole() {
        Simulation result = simulate(
                "H 70 20 3.6; C 20 70 7.5",
                "{'name':'A','hot':'H','cold':'C','ua':4.5},{'name':'B','hot':'H','cold':'C','area':60,'u':0.15}",
                "'H':['A','B'],'C':['B','A']");

        assertThat(result.streams().get(0).outlet()).isCloseTo(23.970, within(1e-3));
        assertThat(result.streams().get(1).outlet()).isCloseTo(42.094, within(1e-3));
    }

    @Test
    void foulingPassesLoadToTheUtilities() {
        // With equal CPs the effectiveness is NTU / (1 + NTU), and this fouling halves U.
        String units =
                "{'name':'E','hot':'H','cold':'C','ua':4,'u':0.5,'fouling':%s},{'name':'HU','cold':'C'},{'name':'CU','hot':'H'}";
        String paths = "'H':['E','CU'],'C':['E','HU']";

        assertThat(simulate("H 140 20 2; C 20 140 2", units.formatted(0), paths).hotUtility())
                .isCloseTo(80, within(1e-6));
        Simulation fouled = simulate("H 140 20 2; C 20 140 2", units.formatted(2), paths);
        assertThat(fouled.hotUtility()).isCloseTo(120, within(1e-6));
        assertThat(fouled.coldUtility()).isCloseTo(120, within(1e-6));
        assertThat(fouled.findings()).isEmpty();
    }

    @Test
    void aHeaterShutsOffRatherThanCool() {
        Simulation result = simulate(
                "H 140 60 2; C 20 80 2",
                "{'name':'E','hot':'H','cold':'C','ua':4},{'name':'HU','cold':'C'}",
                "'H':['E'],'C':['E','HU']");

        assertThat(result.hotUtility()).isZero();
        assertThat(result.findings())
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.message()).startsWith("C ends at 100 °C, but its target is 80 °C."));
    }

    @Test
    void heatRunsBackwardsWhereTheColdStreamIsTheHotter() {
        Simulation result =
                simulate("H 50 30 2; C 110 140 2", "{'name':'E','hot':'H','cold':'C','ua':2}", "'H':['E'],'C':['E']");

        assertThat(result.units().get(0).duty()).isCloseTo(-60, within(1e-6));
        assertThat(result.findings().get(0).code()).isEqualTo(Finding.Code.TEMPERATURE_CROSS);
    }

    @Test
    void aSteamHeaterOfAGivenSizeIsRated() {
        NetworkProblem problem = new NetworkProblem(
                table(0, "C 20 100 2"),
                List.of(new Utility("Steam", ProcessStream.Kind.HOT, 120, 120, null, null, null)),
                null,
                null,
                0,
                "kW");

        assertThat(simulate(problem, "{'name':'HU','cold':'C','ua':2}", "'C':['HU']")
                        .streams()
                        .get(0)
                        .outlet())
                .isCloseTo(120 - 100 / Math.E, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
{'name':'E','hot':'H','cold':'C'}                     | 'H':['E'],'C':['E'] | units[0].ua: is missing
{'name':'E','hot':'H','cold':'C','ua':1,'fouling':1}  | 'H':['E'],'C':['E'] | units[0].u: is missing
{'name':'A','cold':'C'},{'name':'B','cold':'C'}       | 'C':['A','B']       | only one unit can hold “C” at its target
{'name':'A','cold':'C','ua':1}                        | 'C':['A']           | units[0].utility: is missing
""")
    void whatCannotBeSolvedIsNamed(String units, String paths, String message) {
        assertThatThrownBy(() -> simulate("H 140 20 2; C 20 140 2", units, paths))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDesignBuiltToItsOwnSizesRunsAtItsOwnDuties() {
        for (int seed = 0; seed < 200; seed++) {
            // With no approach a unit would be endless.
            List<ProcessStream> streams = Networks.randomTable(new Random(seed)).streams().stream()
                    .map(stream -> stream.withDtContribution(5))
                    .toList();
            NetworkProblem problem = NetworkProblem.of(new StreamTable(10, streams), 0);
            Network design = PinchDesign.atMaximumRecovery(problem).network();
            List<NetworkReport.UnitResult> sized =
                    NetworkChecker.check(problem, design).units();
            List<NetworkUnit> built = IntStream.range(0, sized.size())
                    .mapToObj(i -> {
                        NetworkUnit unit = design.units().get(i);
                        return new NetworkUnit(
                                unit.name(),
                                unit.hot(),
                                unit.cold(),
                                0,
                                null,
                                new Equipment(
                                        Arrangement.COUNTERFLOW,
                                        1,
                                        null,
                                        sized.get(i).ua(),
                                        null,
                                        0));
                    })
                    .toList();

            Simulation result = Simulator.simulate(problem, new Network(built, design.paths()));

            for (int i = 0; i < sized.size(); i++) {
                assertThat(result.units().get(i).duty())
                        .as("seed %d", seed)
                        .isCloseTo(
                                sized.get(i).duty(), within(1e-6 * sized.get(i).duty()));
            }
        }
    }

    @Test
    void manyHeatersAndCoolersShutOffTogether() {
        List<ProcessStream> streams = new ArrayList<>();
        List<NetworkUnit> units = new ArrayList<>();
        Map<String, List<PathElement>> paths = new HashMap<>();
        for (int i = 0; i < 30; i++) {
            // The exchanger passes 100 kW, which is too much for all but every third cold stream.
            streams.add(ProcessStream.sensible("H" + i, 200, 150, 1));
            streams.add(ProcessStream.sensible("C" + i, 0, i % 3 == 0 ? 130 : 50, 1));
            units.add(new NetworkUnit(
                    "E" + i, "H" + i, "C" + i, 0, null, new Equipment(Arrangement.COUNTERFLOW, 1, null, 1.0, null, 0)));
            units.add(new NetworkUnit("CU" + i, "H" + i, null, 0));
            units.add(new NetworkUnit("HU" + i, null, "C" + i, 0));
            paths.put("H" + i, List.of(new PathElement.Visit("E" + i), new PathElement.Visit("CU" + i)));
            paths.put("C" + i, List.of(new PathElement.Visit("E" + i), new PathElement.Visit("HU" + i)));
        }

        Simulation result =
                Simulator.simulate(NetworkProblem.of(new StreamTable(10, streams), 0), new Network(units, paths));

        assertThat(result.hotUtility()).isCloseTo(10 * 30, within(1e-6));
        assertThat(result.coldUtility()).isZero();
    }
}
