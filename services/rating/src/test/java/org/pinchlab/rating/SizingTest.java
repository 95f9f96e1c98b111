package org.pinchlab.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.pinchlab.rating.Arrangement.COUNTERFLOW;
import static org.pinchlab.rating.Arrangement.SHELL_AND_TUBE;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SizingTest {
    @Test
    void theLmtdKeepsItsDigitsAtEqualAndNearlyEqualEnds() {
        assertThat(Lmtd.of(20, 20)).isEqualTo(20);
        assertThat(Lmtd.of(COUNTERFLOW, new Terminals(100.1, 60.1, 20.2, 60.2))).isCloseTo(39.9, within(1e-12));
        assertThat(Lmtd.of(20, 20 + 2e-9)).isCloseTo(20 + 1e-9, within(1e-14));
        assertThat(Lmtd.of(60, 20)).isCloseTo(40 / Math.log(3), within(1e-13));
    }

    @Test
    void sizesTheRetrofitsFirstExchanger() {
        Sizing sizing = Exchangers.size(new Service(COUNTERFLOW, 1, new Terminals(180, 120, 25, 145), 360, 0.1));
        assertThat(sizing.lmtd()).isCloseTo(60.088, within(0.001));
        assertThat(sizing.area()).isCloseTo(59.91, within(0.005));
    }

    @Test
    void oneShellAtEqualChangesMatchesBowmansFormula() {
        double p = 0.5;
        double expected =
                Math.sqrt(2) * p / (1 - p) / Math.log((2 - p * (2 - Math.sqrt(2))) / (2 - p * (2 + Math.sqrt(2))));
        assertThat(Exchangers.fFactor(SHELL_AND_TUBE, 1, new Terminals(100, 50, 0, 50)))
                .isCloseTo(expected, within(1e-12));
    }

    @Test
    void aTemperatureCrossIsAnErrorThatSaysSo() {
        Terminals deep = new Terminals(100, 30, 20, 90);
        assertThatThrownBy(() -> Lmtd.of(COUNTERFLOW, new Terminals(100, 30, 40, 90)))
                .hasMessageContaining("temperature cross");
        assertThatThrownBy(() -> Lmtd.of(Arrangement.PARALLEL, deep)).hasMessageContaining("temperature cross");
        assertThatThrownBy(() -> Exchangers.fFactor(Arrangement.CROSSFLOW_HOT_MIXED, 1, deep))
                .hasMessageContaining("temperature cross");
        assertThatThrownBy(() -> Exchangers.fFactor(SHELL_AND_TUBE, 1, deep))
                .hasMessageContainingAll("temperature cross", "more shells");
        assertThat(Exchangers.fFactor(SHELL_AND_TUBE, 8, deep)).isBetween(0.8, 0.9);
    }

    @Property(seed = "5", tries = 3000)
    void sizingUndoesRating(
            @ForAll Arrangement arrangement,
            @ForAll @DoubleRange(min = 0.2, max = 5) double coldCp,
            @ForAll @DoubleRange(min = 0.01, max = 2) double ua,
            @ForAll @IntRange(min = 1, max = 4) int count) {
        int shells = arrangement == SHELL_AND_TUBE ? count : 1;
        Rating rating =
                Exchangers.rate(new Exchanger(arrangement, shells, new Side(150, 1), new Side(30, coldCp), ua, null));

        Sizing sizing = Exchangers.size(new Service(
                arrangement,
                shells,
                new Terminals(150, rating.hotOutlet(), 30, rating.coldOutlet()),
                rating.duty(),
                0.5));

        assertThat(sizing.area()).isCloseTo(2 * ua, withinPercentage(1e-5));
        assertThat(sizing.lmtd()).isCloseTo(rating.lmtd(), withinPercentage(1e-5));
        assertThat(sizing.fFactor()).isCloseTo(rating.fFactor(), within(1e-7));
    }
}
