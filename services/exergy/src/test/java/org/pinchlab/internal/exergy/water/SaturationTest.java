package org.pinchlab.internal.exergy.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.internal.quantities.Search;

class SaturationTest {
    private static Saturation at(double celsius) {
        return Saturation.of(new Saturation.At(celsius));
    }

    /** The standard's own values for checking a program, given to nine figures. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 300,      3, 115.331273, 0.392294792, 4.17301218
            1, 500,      3, 975.542239,  2.58041912, 4.65580682
            2, 300, 0.0035, 2549.91145,  8.52238967, 1.91300162
            2, 700,     30, 2631.49474,  5.17540298, 10.3505092
            3, 650,    500, 1863.43019,  4.05427273, 13.8935717
            3, 650,    200, 2375.12401,  4.85438792, 44.6579342
            """)
    void eachRegionGivesTheStandardsCheckValues(
            int region, double kelvin, double second, double h, double s, double cp) {
        If97.Phase phase = region == 1
                ? If97.region1(kelvin, second)
                : region == 2 ? If97.region2(kelvin, second) : If97.region3(kelvin, second);
        assertThat(phase.enthalpy()).isCloseTo(h, within(1e-8 * h));
        assertThat(phase.entropy()).isCloseTo(s, within(1e-8 * s));
        assertThat(phase.cp()).isCloseTo(cp, within(1e-8 * cp));
    }

    @ParameterizedTest
    @CsvSource({"26.85, 3.53658941", "226.85, 2638.89776", "326.85, 12344.3146"})
    void soDoesTheSaturationPressure(double celsius, double kilopascals) {
        assertThat(at(celsius).pressure()).isCloseTo(kilopascals, within(1e-8 * kilopascals));
    }

    @Test
    void thePhasesCloseInOnEachOtherAllTheWayToTheCriticalPoint() {
        List<Double> temperatures = new ArrayList<>(Search.evenly(0, 373.9, 3740));
        for (double gap = 0.04; gap > 1e-10; gap /= 1.5) {
            temperatures.add(Saturation.CRITICAL - gap);
        }
        Saturation before = null;
        for (double celsius : temperatures) {
            Saturation water = at(celsius);
            // Equal Gibbs energies, to within what the regions agree on.
            assertThat(water.hfg() - (celsius + 273.15) * water.sfg())
                    .as("%s", celsius)
                    .isCloseTo(0, within(0.06));
            if (before != null) {
                assertThat(water.hfg()).as("%s", celsius).isBetween(0.0, before.hfg() + 1e-3);
                assertThat(water.hf()).as("%s", celsius).isGreaterThan(before.hf() - 1e-3);
            }
            before = water;
        }
        Saturation critical = at(Saturation.CRITICAL);
        assertThat(critical.pressure()).isCloseTo(22_064, within(1e-3));
        assertThat(critical.hf()).isCloseTo(2087.55, within(0.01));
        assertThat(critical.hfg()).isZero();
        assertThat(critical.cp()).isNull();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.01, 373.95, Double.NaN})
    void beyondTheLineIsRefused(double celsius) {
        assertThatThrownBy(() -> at(celsius))
                .hasMessageContaining("temperature")
                .hasMessageContaining("critical point");
    }
}
