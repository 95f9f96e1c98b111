package org.pinchlab.internal.exercise.view;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Template;
import org.pinchlab.internal.exercise.method.FitMethod;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.view.Solution.Section;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.fit.PolynomialFit;
import org.pinchlab.internal.exergy.fit.PolynomialFit.Residual;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Search;

/** Writes out a polynomial fit. */
final class FitWorking {
    private static final int CURVE_POINTS = 60;

    private FitWorking() {}

    static Optional<Section> of(Page page, MethodStep<?> step) {
        if (!(step.input(page.key()) instanceof FitMethod.Asked asked)) {
            return Optional.empty();
        }
        PolynomialFit fit = page.engines().solve(ExergyEngine.FIT, asked.problem());
        List<Residual> points = fit.points();
        int lastShown = Math.max(5, Math.max(fit.degree(), Objects.requireNonNullElse(fit.lowestDegree(), 0)));
        String title =
                Exhibits.titled(Template.plain(asked.heading()), asked.unit().symbol());
        Residual worst = Collections.max(points, Comparator.comparingDouble(point -> Math.abs(point.error())));
        return Optional.of(Section.of(
                        page.explained(
                                "Least squares chooses the coefficients of $c_0 + c_1 T + c_2 T^2 + \\dots$, with $T$ in °C, that make the sum of the squared misses smallest. $R^2$ is one less that sum over the points' own scatter about their mean. An error is a miss as a share of the point's value."),
                        page.asked(step.method().outputs().toArray(Output[]::new)))
                .with(TextTable.of(
                        "Each degree, on the points from %s to %s °C"
                                .formatted(
                                        Figures.of(points.get(0).x()),
                                        Figures.of(points.get(points.size() - 1).x())),
                        fit.degrees().stream()
                                .filter(quality -> quality.degree() > 0 && quality.degree() <= lastShown)
                                .map(quality -> TextTable.row(
                                        quality.degree(),
                                        quality.rSquared(),
                                        Figures.grouped(100 * quality.worstError(), 3))),
                        "Degree",
                        "",
                        "$R^2$",
                        "",
                        "Worst error",
                        "%"))
                .with(new Plot(
                        "The polynomial of degree " + fit.degree() + ".",
                        "Temperature, °C",
                        title,
                        List.of(
                                Plot.Series.of(
                                        "Points",
                                        asked.problem().water() == null ? Plot.Pen.DOTS : Plot.Pen.SECOND,
                                        points,
                                        Residual::x,
                                        Residual::y),
                                Plot.Series.of(
                                        "Fit",
                                        Plot.Pen.MAIN,
                                        Search.evenly(
                                                points.get(0).x(),
                                                points.get(points.size() - 1).x(),
                                                CURVE_POINTS),
                                        x -> x,
                                        fit.chebyshev()::at)),
                        List.of(new Plot.Mark(worst.x(), worst.y(), "Worst error")))));
    }
}
