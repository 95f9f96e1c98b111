package org.pinchlab.internal.grading.mistake;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.pinchlab.internal.exercise.method.FitMethod;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.fit.PolynomialFit;
import org.pinchlab.internal.exergy.fit.PolynomialFit.Residual;

/** Wrong ways to read a polynomial fit. */
final class FitRules {
    private static final Rules<FitMethod.Asked> FIT = new Rules<>(new FitMethod());

    static final List<FaultyRule> ALL = List.of(
            FIT.onResult(
                    Mistake.R_FOR_R_SQUARED,
                    (asked, o) -> o.with(Output.R_SQUARED, Math.sqrt(o.get(Output.R_SQUARED)))),
            FIT.onResult(Mistake.COEFFICIENTS_REVERSED, FitRules::reversed),
            reading(
                    Mistake.MEAN_ERROR_AS_WORST,
                    Output.WORST_ERROR,
                    (asked, fit) -> fit.points().stream()
                            .mapToDouble(Residual::error)
                            .map(Math::abs)
                            .average()
                            .orElseThrow()),
            reading(Mistake.DEGREE_JUDGED_BY_R_SQUARED, Output.LOWEST_DEGREE, FitRules::firstWithHighRSquared));

    private FitRules() {}

    private static FaultyRule reading(
            Mistake mistake, Output output, ToDoubleBiFunction<FitMethod.Asked, PolynomialFit> wrong) {
        return FIT.solving(
                mistake,
                (asked, engines) -> FIT.method()
                        .solve(asked, engines)
                        .with(output, wrong.applyAsDouble(asked, engines.solve(ExergyEngine.FIT, asked.problem()))));
    }

    /** A spreadsheet lists the highest power first. */
    private static Outcome reversed(FitMethod.Asked asked, Outcome right) {
        int degree = asked.problem().degree();
        Outcome outcome = right;
        for (int k = 0; degree < FitMethod.COEFFICIENTS.size() && k <= degree; k++) {
            outcome = outcome.with(FitMethod.COEFFICIENTS.get(k), right.get(FitMethod.COEFFICIENTS.get(degree - k)));
        }
        return outcome;
    }

    private static double firstWithHighRSquared(FitMethod.Asked asked, PolynomialFit fit) {
        return fit.degrees().stream()
                .filter(quality -> quality.rSquared() > 1 - asked.problem().limit())
                .mapToDouble(PolynomialFit.Quality::degree)
                .findFirst()
                .orElse(Double.NaN);
    }
}
