package org.pinchlab.internal.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.rating.PureFluid.State;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Side;

class EquipmentTest {
    private static final PureFluid AMMONIA = new PureFluid(3, 1247, 4.61, 2.0);

    /** 5 kg/s of gas at 100 °C brings 7,205 kW above the saturated liquid, and each kg of liquid at −50 °C lacks 244.33. */
    @ParameterizedTest
    @CsvSource({"2, 3, 0.230572", "0.1, 83.4772, 0", "40, -9.37965, 1"})
    void aMixtureEndsWetOrDryOrLiquid(double liquid, double temperature, double liquidFraction) {
        Mixer.Mixed mixed = new Mixer(
                        AMMONIA,
                        List.of(new Mixer.Feed(5, new State(100, 0)), new Mixer.Feed(liquid, new State(-50, 1))))
                .mix();
        assertThat(mixed.flow()).isEqualTo(5 + liquid);
        assertThat(mixed.temperature()).isCloseTo(temperature, within(1e-3));
        assertThat(mixed.liquidFraction()).isCloseTo(liquidFraction, within(1e-6));
    }

    @Test
    void anEvaporatorTakesTheLatentHeatOfItsLiquid() {
        PhaseChanger.Sized sized =
                new PhaseChanger(AMMONIA, 7, new State(3, 0.230572), new State(3, 0), 60, 30, 0.6).size();
        assertThat(Stream.of(
                                sized.duty(),
                                sized.meanDifference(),
                                sized.area(),
                                new UtilityDuty(sized.duty(), 4.18, 60, 30, 0)
                                        .flow()
                                        .flow())
                        .map(value -> Figures.of(value, 4)))
                .containsExactly("2013", "40.15", "83.55", "16.05");
    }

    /** The zones take 100, 800 and 100 kW, so the water is at 38 and 22 °C between them. */
    @Test
    void aCondenserIsSizedZoneByZoneAndAHiddenCrossIsFound() {
        PureFluid fluid = new PureFluid(50, 800, 5.0, 2.0);
        PhaseChanger.Sized sized = new PhaseChanger(fluid, 1, new State(100, 0), new State(30, 1), 20, 40, 0.5).size();
        assertThat(sized.zones().stream().map(zone -> Figures.of(zone.lmtd(), 4)))
                .containsExactly("29.82", "18.88", "17.48");
        assertThat(sized.area()).isCloseTo(102.88, within(0.01));
        assertThatThrownBy(() -> new PhaseChanger(fluid, 1, new State(100, 0), new State(30, 1), 20, 60, 0.5).size())
                .hasMessageContaining("temperature cross");
    }

    @Test
    void anIdealGasKeepsItsTemperatureButGeneratesEntropy() {
        Throttle.Outlet outlet = new Throttle(3, 500, 100, 0.488).outlet();
        assertThat(outlet.temperature()).isEqualTo(3);
        assertThat(outlet.entropyGenerated()).isCloseTo(0.7854, within(1e-4));
        assertThatThrownBy(() -> new Throttle(3, 100, 500, null)).hasMessageStartingWith("outletPressure");
    }

    @Test
    void aSweepKeepsItsOtherPointsWhenOneIsImpossible() {
        Exchanger exchanger = new Exchanger(Arrangement.COUNTERFLOW, new Side(70, 3.6), new Side(20, 7.5), 13.5);
        List<RatingSweep.Point> points = new RatingSweep(
                        exchanger, RatingSweep.Input.COLD_CP, List.of(3.75, -1.0, 9.75))
                .solve()
                .points();
        assertThat(points.get(0).rating().coldOutlet()).isCloseTo(58.487, within(1e-3));
        assertThat(points.get(1).problem()).contains("must be positive");
        assertThat(points.get(2).rating().duty()).isCloseTo(168.95, within(1e-2));
    }
}
