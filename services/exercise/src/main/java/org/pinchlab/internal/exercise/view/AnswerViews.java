package org.pinchlab.internal.exercise.view;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.CurveSlack;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.view.Problem.CurveView;
import org.pinchlab.internal.exercise.view.Problem.TableView;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.targeting.Targets;

/** The empty tables and the squared paper that a student answers on. */
final class AnswerViews {
    private static final double[] COARSE = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};

    private AnswerViews() {}

    static TableView table(GridPart part, Values values) {
        Variable swept = part.rows().get(0).swept();
        return new TableView(
                new TextTable.Heading(
                        part.corner(), swept == null ? "" : swept.unit().symbol()),
                part.rows().stream()
                        .map(row -> row.swept() == null
                                ? row.name()
                                : Figures.grouped(
                                        row.swept()
                                                .measure()
                                                .fromSi(
                                                        values.get(row.swept()),
                                                        row.swept().unit()),
                                        6))
                        .toList(),
                part.columns().stream()
                        .map(column -> new Problem.ColumnView(
                                column.id(), column.heading(), column.unit().symbol(), false))
                        .toList(),
                part.rows().size());
    }

    /** Two rows for each stream are always enough, and say nothing of how many are needed. */
    static TableView table(CascadePart part) {
        return new TableView(
                null,
                List.of(),
                part.columns().stream()
                        .map(column -> new Problem.ColumnView(
                                column.key(),
                                column.heading(),
                                part.measure(column).usualUnit().symbol(),
                                column.ofInterval()))
                        .toList(),
                2 * part.step().arguments().streams().size());
    }

    /** The axes are round numbers well beyond the curve, so they give its size away only roughly. */
    static CurveView curve(CurvePart part, Values values, Engines engines) {
        Targets targets = engines.target(part.step().input(values));
        List<Targets.Point> points = part.corners(targets);
        if (part.kind().lines().stream()
                .anyMatch(line -> line.in(targets, false).isEmpty())) {
            throw new InvalidInputException("parts." + part.id(), "asks for a curve that has no streams");
        }
        DoubleSummaryStatistics range =
                points.stream().mapToDouble(Targets.Point::temperature).summaryStatistics();
        CurveSlack slack = CurveSlack.of(part, targets);
        double margin = roundBelow(10 * slack.temperature(), 1, 2, 5);
        double widest = Math.max(
                slack.heat(),
                1.1 * points.stream().mapToDouble(Targets.Point::heat).max().orElseThrow());
        double decade = decade(widest);
        return new CurveView(
                part.kind().lines(),
                part.kind().isShifted(),
                part.step().arguments().heat().usualUnit().symbol(),
                decade
                        * Arrays.stream(COARSE)
                                .filter(size -> size * decade >= widest)
                                .findFirst()
                                .orElse(10),
                roundBelow(slack.heat() / 1.5, 1, 2, 5),
                Math.floor(range.getMin() / margin - 0.25) * margin,
                Math.ceil(range.getMax() / margin + 0.25) * margin,
                roundBelow(slack.temperature(), 1, 5));
    }

    private static double roundBelow(double value, double... sizes) {
        double decade = decade(value);
        return Figures.round(
                decade
                        * Arrays.stream(sizes)
                                .filter(size -> size * decade <= value)
                                .max()
                                .orElse(1),
                3);
    }

    private static double decade(double value) {
        return Math.pow(10, Math.floor(Math.log10(value)));
    }
}
