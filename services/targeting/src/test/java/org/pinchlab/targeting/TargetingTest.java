package org.pinchlab.targeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pinchlab.targeting.ProcessStream.latent;
import static org.pinchlab.targeting.ProcessStream.sensible;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.Targets.Interval;
import org.pinchlab.targeting.Targets.Pinch;
import org.pinchlab.targeting.Targets.Point;

class TargetingTest {
    private static Targets target(double dtMin, ProcessStream... streams) {
        return Targeting.target(new StreamTable(dtMin, List.of(streams)));
    }

    private static void assertCurve(List<Point> curve, double... expected) {
        assertThat(curve.stream()
                        .flatMapToDouble(p -> DoubleStream.of(p.temperature(), p.heat()))
                        .toArray())
                .containsExactly(expected, within(0.006));
    }

    @Test
    void fourStreams() {
        Targets targets = target(
                10,
                sensible("H1", 250, 40, 150),
                sensible("H2", 200, 80, 250),
                sensible("C1", 20, 180, 200),
                sensible("C2", 140, 230, 300));

        assertThat(targets.hotUtility()).isEqualTo(7500);
        assertThat(targets.coldUtility()).isEqualTo(10_000);
        assertThat(targets.heatRecovery()).isEqualTo(51_500);
        assertThat(targets.threshold()).isFalse();
        assertThat(targets.pinches()).containsExactly(new Pinch(145, 150, 140));
        assertThat(targets.problemTable().get(1)).isEqualTo(new Interval(235, 195, 150, 300, -6000));
        assertCurve(
                targets.grandCompositeCurve(),
                245,
                7500,
                235,
                9000,
                195,
                3000,
                185,
                4000,
                145,
                0,
                75,
                14_000,
                35,
                12_000,
                25,
                10_000);
        assertCurve(targets.compositeCurves().hot(), 40, 0, 80, 6000, 200, 54_000, 250, 61_500);
        assertCurve(targets.compositeCurves().cold(), 20, 10_000, 140, 34_000, 180, 54_000, 230, 69_000);
        assertCurve(targets.shiftedCompositeCurves().hot(), 35, 0, 75, 6000, 195, 54_000, 245, 61_500);
        assertCurve(targets.shiftedCompositeCurves().cold(), 25, 10_000, 145, 34_000, 185, 54_000, 235, 69_000);
    }

    @Test
    void aStillPerKilogramHasExactStepsAndNoPinch() {
        Targets targets = target(
                0,
                sensible("preheat", 25, 100, 314.0 / 75).withDtContribution(2),
                latent("boil", Kind.COLD, 100, 2257).withDtContribution(1),
                sensible("desuperheat", 157, 117, 82.0 / 40).withDtContribution(4),
                latent("condense", Kind.HOT, 117, 2208).withDtContribution(1),
                sensible("subcool", 117, 25, 390.0 / 92).withDtContribution(2));

        assertThat(targets.hotUtility()).isZero();
        assertThat(targets.threshold()).isTrue();
        assertThat(targets.pinches()).isEmpty();
        assertCurve(
                targets.grandCompositeCurve(),
                153,
                0,
                116,
                75.85,
                116,
                2283.85,
                115,
                2285.9,
                113,
                2298.48,
                102,
                2345.11,
                101,
                2345.16,
                101,
                88.16,
                27,
                92.04,
                23,
                109);
    }

    @Test
    void parallelCurvesPinchAtBothEnds() {
        assertThat(target(2, sensible("C", 20, 95, 3), sensible("H", 95, 6, 3)).pinches())
                .containsExactly(new Pinch(21, 22, 20), new Pinch(94, 95, 93));
    }

    @Test
    void aPinchIsUnshiftedByTheStreamsThatMeetThere() {
        Targets targets = target(
                10,
                sensible("H", 150, 50, 1.8).withDtContribution(8),
                sensible("C", 20, 200, 1).withDtContribution(3),
                sensible("far", 30, 10, 1).withDtContribution(1));
        assertThat(targets.pinches()).containsExactly(new Pinch(142, 150, 139));
    }

    @Test
    void oneKindOfStreamNeedsOneUtility() {
        Targets hot = target(10, sensible("A", 150, 100, 2), sensible("B", 60, 20, 1));
        assertThat(List.of(hot.hotUtility(), hot.coldUtility(), hot.heatRecovery()))
                .containsExactly(0.0, 140.0, 0.0);
        assertThat(hot.pinches()).isEmpty();
        assertThat(hot.compositeCurves().cold()).isEmpty();

        Targets cold = target(10, latent("A", Kind.COLD, 100, 40));
        assertThat(List.of(cold.hotUtility(), cold.coldUtility(), cold.heatRecovery()))
                .containsExactly(40.0, 0.0, 0.0);
        assertThat(cold.pinches()).isEmpty();
    }

    @Test
    void latentHeatsExactlyOneApproachApartAreMatched() {
        Targets targets = target(5.5, latent("H", Kind.HOT, 43.3, 100), latent("C", Kind.COLD, 37.8, 100));
        assertThat(targets.heatRecovery()).isEqualTo(100);
    }

    @Test
    void aNearlyIsothermalStreamLeavesNoErrorBehind() {
        Targets targets = target(
                10,
                sensible("H", 300, 20, 0.1),
                new ProcessStream("steam", Kind.HOT, 200.000001, 200, 1e7, null, null));
        assertThat(targets.problemTable().get(2).hotCp()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void badStreamsAreRefusedByField() {
        assertThatThrownBy(() -> sensible("H", 100, 50, -1)).hasMessageStartingWith("cp: must be positive");
        assertThatThrownBy(() -> sensible("H", 100, 100, 1)).hasMessageContaining("Give duty and kind");
        assertThatThrownBy(() -> sensible("H", 100, -300, 1))
                .hasMessageStartingWith("target: -300 °C is below absolute zero");
        assertThatThrownBy(() -> sensible("H", Double.NaN, 0, 1)).hasMessage("supply: is not a number");
        assertThatThrownBy(() -> new ProcessStream("H", Kind.COLD, 100, 50, 1, null, null))
                .hasMessageStartingWith("kind:");
        assertThatThrownBy(() -> target(-1, sensible("H", 2, 1, 1))).hasMessageStartingWith("dtMin:");
        assertThatThrownBy(() -> target(1, sensible("H", 2, 1, 1), sensible("H", 3, 1, 1)))
                .hasMessageStartingWith("streams[1].name:");
    }

    /** The check is independent of the cascade: the largest deficit above any stream end, summed stream by stream. */
    @Property(seed = "3", tries = 2000)
    void agreesWithAHeatBalanceAboveEveryStreamEnd(@ForAll long seed) {
        Random random = new Random(seed);
        double dtMin = random.nextInt(5) * 5;
        List<ProcessStream> streams = new ArrayList<>();
        for (int i = random.nextInt(12); i >= 0; i--) {
            double supply = random.nextInt(30) * 5;
            double target = random.nextInt(4) == 0 ? supply : random.nextInt(30) * 5;
            ProcessStream stream = supply == target
                    ? latent("S" + i, random.nextBoolean() ? Kind.HOT : Kind.COLD, supply, 1 + random.nextInt(200))
                    : sensible("S" + i, supply, target, 0.1 * (1 + random.nextInt(40)));
            streams.add(random.nextInt(3) == 0 ? stream.withDtContribution(2.5 * random.nextInt(4)) : stream);
        }
        double[] probes = streams.stream()
                .flatMapToDouble(s -> DoubleStream.of(s.supply() + s.shift(dtMin), s.target() + s.shift(dtMin)))
                .flatMap(t -> DoubleStream.of(t + 1e-11, t - 1e-11))
                .sorted()
                .toArray();
        double hotUtility = Arrays.stream(probes)
                .map(t -> deficitAbove(t, streams, dtMin))
                .max()
                .orElseThrow();
        long[] pinches = Arrays.stream(probes)
                .filter(t -> t > probes[0] + 1 && t < probes[probes.length - 1] - 1)
                .filter(t -> hotUtility - deficitAbove(t, streams, dtMin) < 1e-6)
                .mapToLong(t -> Math.round(t * 2))
                .distinct()
                .toArray();

        Targets targets = Targeting.target(new StreamTable(dtMin, streams));

        assertThat(targets.hotUtility()).isCloseTo(hotUtility, within(1e-6));
        assertThat(targets.coldUtility()).isCloseTo(hotUtility - deficitAbove(-1000, streams, dtMin), within(1e-6));
        assertThat(targets.heatRecovery()).isCloseTo(targets.coldDuty() - hotUtility, within(1e-6));
        assertThat(targets.pinches().stream()
                        .mapToLong(p -> Math.round(p.shifted() * 2))
                        .toArray())
                .isEqualTo(pinches);
    }

    private static double deficitAbove(double temperature, List<ProcessStream> streams, double dtMin) {
        double deficit = 0;
        for (ProcessStream s : streams) {
            double above = Math.max(s.supply(), s.target()) + s.shift(dtMin) - temperature;
            double share = Math.max(0, Math.min(1, above / Math.abs(s.supply() - s.target())));
            deficit += (s.kind() == Kind.COLD ? 1 : -1) * share * s.duty();
        }
        return deficit;
    }
}
