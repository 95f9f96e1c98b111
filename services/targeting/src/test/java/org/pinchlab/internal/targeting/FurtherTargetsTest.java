package org.pinchlab.internal.targeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pinchlab.targeting.ProcessStream.Kind.COLD;
import static org.pinchlab.targeting.ProcessStream.Kind.HOT;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Search;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;
import org.pinchlab.targeting.Targets;

class FurtherTargetsTest {
    private static final StreamTable FOUR = new StreamTable(
            10,
            List.of(
                    new ProcessStream("H1", HOT, 250, 40, 31_500, null, 1.0),
                    new ProcessStream("H2", HOT, 200, 80, 30_000, null, 0.8),
                    new ProcessStream("C1", COLD, 20, 180, 32_000, null, 0.6),
                    new ProcessStream("C2", COLD, 140, 230, 27_000, null, 0.8)));
    private static final List<Utility> STEAM_AND_WATER = List.of(
            new Utility("steam", HOT, 240, 239, null, 3.0, 120.0), new Utility("water", COLD, 20, 30, null, 1.0, 10.0));
    private static final StreamTable STILL = new StreamTable(
            0,
            List.of(
                    new ProcessStream("preheat", COLD, 25, 100, 314, 2.0, null),
                    new ProcessStream("boil", COLD, 100, 100, 2257, 1.0, null),
                    new ProcessStream("desuperheat", HOT, 157, 117, 82, 4.0, null),
                    new ProcessStream("condense", HOT, 117, 117, 2208, 1.0, null),
                    new ProcessStream("subcool", HOT, 117, 25, 390, 2.0, null)));

    private static Utility level(ProcessStream.Kind kind, double supply, double target) {
        return new Utility(kind + " " + supply + " " + target, kind, supply, target, null, null, null);
    }

    private static List<String> loads(StreamTable table, Utility... levels) {
        UtilityLevels.Placement placement = new UtilityLevels(table, List.of(levels)).place();
        return Stream.concat(
                        placement.levels().stream().map(UtilityLevels.Level::load),
                        Stream.of(placement.unmetHeating(), placement.unmetCooling()))
                .map(Figures::of)
                .toList();
    }

    /** The cascade is 7,500, 9,000, 3,000, 4,000, 0, 14,000, 12,000 and 10,000 kW. */
    @Test
    void aLevelTakesWhatTheGrandCompositeCurveLeavesRoomFor() {
        assertThat(loads(FOUR, level(HOT, 240, 240), level(HOT, 170, 170), level(COLD, 20, 30), level(COLD, 120, 120)))
                .containsExactly("5500", "2000", "6000", "4000", "0", "0");
        // At 185 °C shifted the curve stands at 4,000 kW, but the pocket above it narrows to 3,000.
        assertThat(loads(FOUR, level(HOT, 190, 190), level(HOT, 140, 140)))
                .containsExactly("3000", "0", "4500", "10000");
        // Half of this oil's heat lies below 195 °C shifted.
        assertThat(loads(FOUR, level(HOT, 240, 160))).startsWith("6000");
    }

    @Test
    void steamServesABoilerAtJustItsOwnApproach() {
        StreamTable boiler = new StreamTable(10, List.of(ProcessStream.latent("boil", COLD, 100, 500)));
        assertThat(loads(boiler, level(HOT, 110, 110))).containsExactly("500", "0", "0");
        assertThat(loads(boiler, level(HOT, 109.9, 109.9))).containsExactly("0", "500", "0");
        assertThat(loads(boiler, level(HOT, 110, 105))).containsExactly("0", "500", "0");
    }

    @Property(seed = "4", tries = 1000)
    void placedLevelsKeepTheCascadeFeasibleAndTheFirstCouldTakeNoMore(@ForAll long seed) {
        Random random = new Random(seed);
        List<ProcessStream> streams = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            int low = 50 + 10 * random.nextInt(12);
            int high = low + 10 * random.nextInt(8);
            boolean hot = i % 2 == 0;
            streams.add(new ProcessStream(
                    "S" + i,
                    hot ? HOT : COLD,
                    hot ? high : low,
                    hot ? low : high,
                    10 + random.nextInt(500),
                    null,
                    null));
        }
        StreamTable table = new StreamTable(10, streams);
        int middle = 60 + 10 * random.nextInt(16);
        int cool = 40 + 10 * random.nextInt(16);
        List<Utility> levels = List.of(
                level(HOT, middle + 10 * random.nextInt(3), middle),
                level(HOT, 400, 390),
                level(COLD, cool - 10 * random.nextInt(3), cool),
                level(COLD, 0, 10));
        UtilityLevels problem = new UtilityLevels(table, levels);
        UtilityLevels.Placement placement = problem.place();

        Targets balanced = Targeting.target(problem.balanced(placement));
        assertThat(balanced.hotUtility() + balanced.coldUtility()).isLessThan(1e-6);
        double first = placement.levels().get(0).load();
        streams.add(levels.get(0).carrying(first + 1));
        assertThat(Targeting.target(new StreamTable(10, streams)).hotUtility())
                .isGreaterThan(Targeting.target(table).hotUtility() - first - 1 + 1e-6);
    }

    /** Σ q/h over ΔT, integrated numerically along the balanced curves, gives 7,410 m². */
    @Test
    void theAreaTargetIsThatOfVerticalHeatTransfer() {
        AreaTarget target = AreaTarget.of(new AreaProblem(FOUR, STEAM_AND_WATER, null));
        assertThat(target.area()).isCloseTo(7410, within(1.0));
        assertThat(target.units()).isEqualTo(7);

        StreamTable pair = new StreamTable(
                10, List.of(ProcessStream.latent("H", HOT, 100, 600), ProcessStream.sensible("C", 20, 80, 10)));
        assertThat(AreaTarget.of(new AreaProblem(pair, List.of(), 0.5)).area())
                .isCloseTo(600 / (0.5 * 60 / Math.log(4)), within(1e-9));
        assertThatThrownBy(() -> AreaTarget.of(new AreaProblem(FOUR, STEAM_AND_WATER.subList(0, 1), null)))
                .hasMessageContaining("no utility is cold enough for 10000 of the cooling");
    }

    @Test
    void theOptimumIsNoDearerThanAnyOtherApproach() {
        CostProblem problem =
                new CostProblem(new AreaProblem(FOUR, STEAM_AND_WATER, null), new CostLaw(10_000, 130, 1));
        CostTarget ten = CostTarget.of(problem);
        assertThat(ten.energyCost()).isCloseTo(1_000_000, within(1e-3));
        assertThat(ten.capitalCost()).isCloseTo(70_000 + 130 * ten.area(), within(1e-3));

        CostCurve curve = CostCurve.of(new CostCurve.Range(problem, 0, 30));
        assertThat(curve.points().get(0).dtMin()).isEqualTo(0.5);
        assertThat(Search.evenly(1, 15, 701))
                .allMatch(dtMin ->
                        CostTarget.of(new CostProblem(problem.surface().at(dtMin), problem.cost()))
                                        .totalCost()
                                >= curve.optimum().totalCost() - 1e-6);
    }

    @Test
    void theOutlineCountsUnitsAndFindsTheThreshold() {
        Outline four = Outline.of(new Outline.Of(FOUR));
        assertThat(List.of(four.units().overall(), four.units().atMaximumRecovery()))
                .containsExactly(5, 7);
        assertThat(four.closestApproach()).isEqualTo(10);
        assertThat(four.thresholdDtMin()).isNull();
        assertThat(Outline.of(new Outline.Of(STILL)).closestApproach()).isEqualTo(17);

        StreamTable pair = new StreamTable(
                5, List.of(ProcessStream.sensible("H", 200, 60, 3), ProcessStream.sensible("C", 50, 175, 2)));
        assertThat(Outline.of(new Outline.Of(pair)).thresholdDtMin()).isEqualTo(25);
    }

    @Test
    void oneTemperatureIsSolvedForATarget() {
        assertThat(new TemperatureSearch(STILL, "subcool", TemperatureSearch.End.TARGET, COLD, 0)
                        .solve()
                        .temperature())
                .isCloseTo(25 + 109 * 92 / 390.0, within(1e-7));
        assertThat(new TemperatureSearch(FOUR, "H2", TemperatureSearch.End.SUPPLY, HOT, 5000)
                        .solve()
                        .temperature())
                .isCloseTo(210, within(1e-7));
        assertThatThrownBy(() -> new TemperatureSearch(FOUR, "H2", TemperatureSearch.End.TARGET, HOT, 0).solve())
                .hasMessageContaining("no target temperature of “H2” gives a hot utility of 0");
    }
}
