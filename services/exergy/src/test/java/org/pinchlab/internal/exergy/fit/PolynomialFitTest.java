package org.pinchlab.internal.exergy.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.exergy.water.WaterProperty;
import org.pinchlab.internal.quantities.Figures;

class PolynomialFitTest {
    private static final double[] T = {0, 6.8, 26.8, 46.8, 66.8, 86.8, 100, 126.8, 176.8, 226.8, 276.8, 326.8};
    private static final double[] CP = {4205, 4197, 4177, 4176, 4187, 4204, 4220, 4241, 4419, 4647, 5272, 6691};

    private static PolynomialFit fit(double[] x, double[] y, int degree) {
        return PolynomialFit.of(new FitProblem(
                IntStream.range(0, x.length)
                        .mapToObj(i -> new FitProblem.Sample(x[i], y[i]))
                        .toList(),
                null,
                degree,
                0.05));
    }

    @Test
    void theHeatCapacityOfWaterNeedsACubic() {
        PolynomialFit fit = fit(T, CP, 2);
        assertThat(fit.coefficients().stream().map(c -> Figures.of(c, 5)))
                .containsExactly("4333.1", "-6.2871", "0.038643");
        assertThat(fit.worstError()).isCloseTo(0.0534, within(5e-5));
        assertThat(fit.degrees().subList(2, 6).stream().map(quality -> Figures.of(quality.rSquared(), 4)))
                .containsExactly("0.9508", "0.9937", "0.9995", "0.9998");
        assertThat(fit.lowestDegree()).isEqualTo(3);
        assertThat(fit.validRange()).isEqualTo(new PolynomialFit.Range(0, 176.8));
        assertThat(fit.degrees()).hasSize(12);
    }

    /** The normal equations in powers of x lose every digit on this. */
    @Test
    void degreeFifteenKeepsItsDigitsFarFromZero() {
        double[] x = IntStream.range(0, 60).mapToDouble(i -> 600 + i * 0.5).toArray();
        double[] y = Arrays.stream(x)
                .map(each -> 3 + Math.cos(15 * Math.acos((each - 614.75) / 14.75)))
                .toArray();
        assertThat(fit(x, y, 15).worstError()).isLessThan(1e-12);
        assertThat(fit(x, y, 15).lowestDegree()).isEqualTo(15);
    }

    @ParameterizedTest
    @EnumSource(names = {"HF", "HFG", "SF", "SFG"})
    void aHigherDegreeNeverFitsWaterWorseAndBothFormsAgree(WaterProperty property) {
        PolynomialFit fit =
                PolynomialFit.of(new FitProblem(List.of(), new FitProblem.Tabulated(property, 5, 370), 15, 0.05));
        for (int degree = 1; degree <= 15; degree++) {
            assertThat(fit.degrees().get(degree).rSquared())
                    .isGreaterThanOrEqualTo(fit.degrees().get(degree - 1).rSquared());
        }
        assertThat(fit.validRange()).isEqualTo(new PolynomialFit.Range(5, 370));
        double inPowers = IntStream.rangeClosed(0, 15)
                .mapToDouble(k -> fit.coefficients().get(k) * Math.pow(150, k))
                .sum();
        double exact = property.of(Saturation.of(new Saturation.At(150)));
        assertThat(inPowers)
                .isCloseTo(fit.chebyshev().at(150), within(1e-8 * exact))
                .isCloseTo(exact, within(1e-3 * exact));
    }

    @Test
    void repeatedPointsDoNotCountTwiceAndZerosHaveFiniteErrors() {
        assertThatThrownBy(() -> fit(new double[] {1, 1, 2, 2}, new double[] {1, 2, 3, 4}, 2))
                .hasMessageContaining("there are only 2");
        assertThat(fit(new double[] {0, 1, 2}, new double[] {0, 1, 4}, 1).worstError())
                .isFinite();
        assertThat(fit(new double[] {0, 1, 2}, new double[] {0, 0, 0}, 1).rSquared())
                .isEqualTo(1);
    }
}
