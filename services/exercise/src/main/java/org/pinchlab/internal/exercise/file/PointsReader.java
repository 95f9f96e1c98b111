package org.pinchlab.internal.exercise.file;

import java.util.List;
import org.pinchlab.internal.exercise.method.Points;
import org.pinchlab.internal.exergy.fit.FitProblem;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** Reads the points that a polynomial is fitted to. */
final class PointsReader {
    private static final int MAX_POINTS = 200;

    private PointsReader() {}

    static Points read(YamlNode node) {
        node.allowOnly("heading", "unit", "rows");
        Unit unit = node.optional("unit")
                .map(field -> field.as(text -> Unit.of(Declarations.brief(field))))
                .orElse(Unit.NONE);
        Measure measure = Measure.of(unit.dimension());
        return new Points(
                node.required("heading").text(),
                unit,
                node.required("rows").items(MAX_POINTS).stream()
                        .map(row -> {
                            List<YamlNode> cells = row.items(2);
                            if (cells.size() != 2) {
                                throw row.error("needs a temperature and a value");
                            }
                            double x = number(cells.get(0), Measure.TEMPERATURE, Unit.CELSIUS);
                            double y = number(cells.get(1), measure, unit);
                            return row.check(() -> new FitProblem.Sample(x, y));
                        })
                        .toList());
    }

    private static double number(YamlNode cell, Measure measure, Unit unit) {
        return cell.check(() ->
                Figures.round(measure.fromSi(Declarations.quantity(cell).toSi(measure, unit), unit), 12));
    }
}
