package org.pinchlab.internal.exergy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pinchlab.internal.exergy.ExergyStream.Fluid.CONSTANT_CP;
import static org.pinchlab.internal.exergy.ExergyStream.Fluid.WATER;
import static org.pinchlab.targeting.ProcessStream.Kind.COLD;
import static org.pinchlab.targeting.ProcessStream.Kind.HOT;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.NetworkReader;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Search;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

class ExergyTest {
    private static ExergyStream stream(ExergyStream.Fluid fluid, double inlet, double outlet, Double rate) {
        return new ExergyStream(inlet >= outlet ? HOT : COLD, fluid, inlet, outlet, rate, null);
    }

    private static RecoveryStudy study(double minApproach, double areaCharge) {
        return new RecoveryStudy(
                30,
                stream(WATER, 180, 40, 1000.0),
                stream(
                        WATER,
                        60,
                        200,
                        stream(WATER, 60, 129.69, null)
                                .carrying(stream(WATER, 180, 76.89, 1000.0).heat())
                                .change(30)
                                .rate()),
                stream(WATER, 220, 220, null),
                stream(WATER, 30, 40, null),
                minApproach,
                1.0,
                areaCharge);
    }

    /** CP [(T₂ − T₁) − T₀ ln(T₂/T₁)] with CP = 2 kW/K and T₀ = 298.15 K. */
    @ParameterizedTest
    @CsvSource({"25, 125, 27.531", "125, 25, -27.531", "25, -75, 43.632", "-75, 25, -43.632", "-25, 75, -1.9072"})
    void aStreamGainsExergyAsItLeavesTheAmbientEitherWay(double inlet, double outlet, double exergy) {
        assertThat(stream(CONSTANT_CP, inlet, outlet, 2.0).change(25).exergy()).isCloseTo(exergy, within(1e-3));
    }

    @Test
    void theStudysThreeUnitsLoseWhatTheTablesGive() {
        ExergyUnit.Loss exchanger =
                new ExergyUnit("E", stream(WATER, 180, 76.89, 1000.0), stream(WATER, 60, 129.69, null)).loss(30);
        ExergyUnit.Loss cooler =
                new ExergyUnit("C", stream(WATER, 76.89, 40, 1000.0), stream(WATER, 30, 40, null)).loss(30);
        ExergyUnit.Loss heater = new ExergyUnit(
                        "H",
                        stream(WATER, 220, 220, null),
                        stream(WATER, 129.69, 200, exchanger.coldChange().rate()))
                .loss(30);

        assertThat(Stream.of(
                                exchanger.coldChange().rate(),
                                cooler.coldChange().rate(),
                                heater.hotChange().rate(),
                                exchanger.loss(),
                                cooler.loss(),
                                heater.loss())
                        .map(value -> Figures.of(value, 5)))
                .containsExactly("1501.4", "3693.2", "248.43", "30349", "10629", "34706");
        assertThat(exchanger.loss())
                .isCloseTo(
                        -exchanger.hotChange().exergy() - exchanger.coldChange().exergy(), within(1e-6));
    }

    @Test
    void twoSidesThatDoNotBalanceAreRefused() {
        assertThatThrownBy(
                        () -> new ExergyUnit("E", stream(CONSTANT_CP, 100, 50, 2.0), stream(CONSTANT_CP, 20, 60, 2.0)))
                .hasMessage("cold: takes in 80 kW, but the hot side gives up 100 kW. Leave out the size of one side");
    }

    @Test
    void theLossFallsAsRecoveryGrowsSoTheLeastLiesOnTheBound() {
        RecoveryStudy.Sweep sweep = study(10, 0).sweep();
        assertThat(sweep.points().stream().map(RecoveryStudy.Point::totalLoss).toList())
                .isSorted();
        assertThat(sweep.points()).allMatch(point -> point.allowed() == (point.approach() >= 10));
        assertThat(sweep.onBound()).isTrue();
        assertThat(sweep.least().hotOutlet()).isCloseTo(70, within(1e-6));
        assertThat(sweep.least().approach()).isCloseTo(10, within(1e-6));
        assertThat(study(0, 0).sweep().least().approach()).isCloseTo(0, within(1e-6));

        RecoveryStudy.Point published = RecoveryStudy.point(new RecoveryStudy.At(study(10, 0), 76.89));
        assertThat(published.coldOutlet()).isCloseTo(129.69, within(0.005));
        assertThat(published.totalLoss()).isCloseTo(75_685, within(0.5));
    }

    @Test
    void aChargeForAreaMovesItInside() {
        RecoveryStudy study = study(10, 4);
        RecoveryStudy.Sweep sweep = study.sweep();
        assertThat(sweep.onBound()).isFalse();
        assertThat(Search.evenly(70, 180, 500))
                .allMatch(outlet ->
                        RecoveryStudy.point(new RecoveryStudy.At(study, outlet)).objective()
                                >= sweep.least().objective());
    }

    private static ExergyBalance balance(String network, List<Utility> utilities, ProcessStream... streams) {
        return new NetworkExergy(
                        new Proposal(
                                new NetworkProblem(
                                        new StreamTable(10, List.of(streams)), utilities, null, null, 0.05, "kW"),
                                NetworkReader.withDuties(JsonFields.of(JsonFields.parse(
                                        network.replace('\'', '"').getBytes(UTF_8))))),
                        25)
                .balance();
    }

    @Test
    void aNetworksLossesAddUpToWhatItsStreamsAndUtilitiesLoseAndEachGuidelineIsNoted() {
        String network = """
                {'units': [{'name': 'E', 'hot': 'H', 'cold': 'C', 'duty': 100}, {'name': 'CU', 'hot': 'H', 'duty': 700}],
                 'paths': {'C': ['E'], 'H': [{'split': [{'fraction': 0.5, 'path': ['E']},
                   {'fraction': 0.5, 'path': [{'split': [{'fraction': 0.9, 'path': ['CU']}, {'fraction': 0.1, 'path': []}]}]}]}]}}
                """;
        ProcessStream hot = ProcessStream.sensible("H", 240, 160, 10);
        ProcessStream cold = ProcessStream.sensible("C", -40, 10, 2);
        ExergyBalance balance =
                balance(network, List.of(new Utility("water", COLD, 25, 35, null, null, null)), hot, cold);

        double generated =
                10 * Math.log(433.15 / 513.15) + 2 * Math.log(283.15 / 233.15) + 70 * Math.log(308.15 / 298.15);
        assertThat(balance.totalLoss()).isCloseTo(298.15 * generated, within(1e-9));
        assertThat(balance.mixing()).hasSize(2);
        assertThat(balance.findings().stream().map(finding -> EnumNames.of(finding.code())))
                .containsExactly(
                        "excessive-driving-force",
                        "across-ambient",
                        "unequal-cp",
                        "hot-heat-to-cooling",
                        "unequal-mixing",
                        "unequal-mixing");
        assertThatThrownBy(() -> balance(network, List.of(), hot, cold))
                .hasMessageStartingWith("utilities: needs a cold utility");
    }

    @Test
    void aCloseMatchOfLikeStreamsGetsNoAdvice() {
        assertThat(balance(
                                "{'units': [{'name': 'E', 'hot': 'H', 'cold': 'C', 'duty': 500}], 'paths': {'H': ['E'], 'C': ['E']}}",
                                List.of(),
                                ProcessStream.sensible("H", 100, 50, 10),
                                ProcessStream.sensible("C", 40, 90, 10))
                        .findings())
                .isEmpty();
    }
}
