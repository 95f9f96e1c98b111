package org.pinchlab.internal.exergy.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;

/**
 * A polynomial as Σ cₖ Tₖ(u), where u = (x − centre) / halfWidth runs from −1 to 1. Unlike the powers of x, these terms
 * are far from parallel, so a fit of high degree keeps its digits.
 */
public record Chebyshev(double centre, double halfWidth, List<Double> coefficients) {
    private static final double SINGULAR = 1e-11;

    /** Least squares by QR, on points in rising order. None if they do not fix a polynomial of this degree. */
    static Optional<Chebyshev> fitted(List<FitProblem.Sample> points, int degree) {
        if (points.size() <= degree) {
            return Optional.empty();
        }
        double first = points.get(0).x();
        double last = points.get(points.size() - 1).x();
        Chebyshev scale = new Chebyshev((first + last) / 2, last > first ? (last - first) / 2 : 1, List.of());
        DecompositionSolver solver = new QRDecomposition(
                        new Array2DRowRealMatrix(
                                points.stream()
                                        .map(point -> scale.terms(point.x(), degree))
                                        .toArray(double[][]::new),
                                false),
                        SINGULAR)
                .getSolver();
        if (!solver.isNonSingular()) {
            return Optional.empty();
        }
        double[] found = solver.solve(new ArrayRealVector(
                        points.stream().mapToDouble(FitProblem.Sample::y).toArray()))
                .toArray();
        return Optional.of(new Chebyshev(
                scale.centre, scale.halfWidth, Arrays.stream(found).boxed().toList()));
    }

    public double at(double x) {
        double[] terms = terms(x, coefficients.size() - 1);
        return IntStream.range(0, terms.length)
                .mapToDouble(k -> coefficients.get(k) * terms[k])
                .sum();
    }

    private double[] terms(double x, int degree) {
        double u = (x - centre) / halfWidth;
        double[] terms = new double[degree + 1];
        for (int k = 0; k <= degree; k++) {
            terms[k] = k == 0 ? 1 : k == 1 ? u : 2 * u * terms[k - 1] - terms[k - 2];
        }
        return terms;
    }

    /** The coefficients of 1, x, x² and so on, by the same recurrence on whole polynomials. */
    List<Double> powers() {
        int size = coefficients.size();
        double[][] terms = new double[size][size];
        double[] sum = new double[size];
        for (int k = 0; k < size; k++) {
            for (int j = 0; j <= k; j++) {
                double timesU =
                        k == 0 ? 1 : ((j == 0 ? 0 : terms[k - 1][j - 1]) - centre * terms[k - 1][j]) / halfWidth;
                terms[k][j] = k < 2 ? timesU : 2 * timesU - terms[k - 2][j];
                sum[j] += coefficients.get(k) * terms[k][j];
            }
        }
        return Arrays.stream(sum).boxed().toList();
    }
}
