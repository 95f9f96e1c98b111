package org.pinchlab.internal.exergy.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exergy.fit.FitProblem.Sample;

/**
 * A least-squares polynomial, and how good it is. An error is the fit less the point, as a share of the point's value.
 *
 * @param coefficients of 1, x, x² and so on. At a high degree they cancel each other, so evaluate {@code chebyshev}
 * @param validRange the widest run of neighbouring points within the limit; null if no point is
 * @param degrees every degree that the points allow, from 0
 * @param lowestDegree the first of them within the limit at every point; null if none is
 */
public record PolynomialFit(
        int degree,
        List<Double> coefficients,
        Chebyshev chebyshev,
        double rSquared,
        double worstError,
        @Nullable Range validRange,
        List<Residual> points,
        List<Quality> degrees,
        @Nullable Integer lowestDegree) {
    /** A value of zero has no share, so none counts as less than this much of the largest. */
    private static final double LEAST_VALUE = 1e-6;

    public record Range(double from, double to) {}

    public record Residual(double x, double y, double fitted, double error) {}

    public record Quality(int degree, double rSquared, double worstError) {}

    public static PolynomialFit of(FitProblem problem) {
        List<Sample> samples = problem.samples();
        List<Chebyshev> fits = IntStream.rangeClosed(0, FitProblem.MAX_DEGREE)
                .mapToObj(degree -> Chebyshev.fitted(samples, degree))
                .takeWhile(Optional::isPresent)
                .map(Optional::get)
                .toList();
        if (problem.degree() >= fits.size()) {
            throw new InvalidInputException(
                    "degree",
                    "is %d, which needs %d points that lie apart in x, and there are only %d"
                            .formatted(problem.degree(), problem.degree() + 1, fits.size()));
        }
        List<Quality> degrees = IntStream.range(0, fits.size())
                .mapToObj(degree -> quality(degree, residuals(samples, fits.get(degree))))
                .toList();
        Chebyshev fit = fits.get(problem.degree());
        List<Residual> residuals = residuals(samples, fit);
        return new PolynomialFit(
                problem.degree(),
                fit.powers(),
                fit,
                degrees.get(problem.degree()).rSquared,
                degrees.get(problem.degree()).worstError,
                validRange(residuals, problem.limit()),
                residuals,
                degrees,
                degrees.stream()
                        .filter(quality -> quality.worstError < problem.limit())
                        .map(Quality::degree)
                        .findFirst()
                        .orElse(null));
    }

    private static List<Residual> residuals(List<Sample> samples, Chebyshev fit) {
        double least = Math.max(
                Double.MIN_NORMAL,
                LEAST_VALUE
                        * samples.stream()
                                .mapToDouble(sample -> Math.abs(sample.y()))
                                .max()
                                .orElse(0));
        return samples.stream()
                .map(sample -> {
                    double fitted = fit.at(sample.x());
                    return new Residual(
                            sample.x(),
                            sample.y(),
                            fitted,
                            (fitted - sample.y()) / Math.max(least, Math.abs(sample.y())));
                })
                .toList();
    }

    private static Quality quality(int degree, List<Residual> points) {
        double mean = points.stream().mapToDouble(Residual::y).average().orElseThrow();
        double total =
                points.stream().mapToDouble(p -> (p.y - mean) * (p.y - mean)).sum();
        double left = points.stream()
                .mapToDouble(p -> (p.y - p.fitted) * (p.y - p.fitted))
                .sum();
        boolean constant = points.stream().allMatch(p -> p.y == points.get(0).y);
        return new Quality(
                degree,
                constant ? 1 : Math.max(0, 1 - left / total),
                points.stream().mapToDouble(p -> Math.abs(p.error)).max().orElseThrow());
    }

    private static @Nullable Range validRange(List<Residual> points, double limit) {
        Range widest = null;
        int start = 0;
        for (int i = 0; i < points.size(); i++) {
            if (Math.abs(points.get(i).error) >= limit) {
                start = i + 1;
            } else if (widest == null || points.get(i).x - points.get(start).x > widest.to - widest.from) {
                widest = new Range(points.get(start).x, points.get(i).x);
            }
        }
        return widest;
    }
}
