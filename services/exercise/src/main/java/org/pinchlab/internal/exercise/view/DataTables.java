package org.pinchlab.internal.exercise.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Points;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;

/** The tables of data beside an exercise's text, other than its streams. */
record DataTables(Exercise exercise, Values values, Engines engines) {
    List<TextTable> all() {
        List<TextTable> tables = new ArrayList<>();
        if (!exercise.utilities().isEmpty()) {
            tables.add(utilities());
        }
        Points points = exercise.points();
        if (points != null) {
            tables.add(TextTable.of(
                    "The points",
                    points.samples().stream()
                            .map(point -> List.of(Figures.grouped(point.x(), 12), Figures.grouped(point.y(), 12))),
                    "Temperature",
                    "°C",
                    points.heading(),
                    points.unit().symbol()));
        }
        if (!exercise.figure().steamTable().isEmpty()) {
            tables.add(steam());
        }
        return tables;
    }

    /** Less the columns that no utility fills. */
    private TextTable utilities() {
        TextTable full = TextTable.of(
                "Utilities",
                exercise.utilities().stream()
                        .map(row -> row.utility(values))
                        .map(utility -> TextTable.row(
                                utility.name() + " (" + EnumNames.of(utility.kind()) + ")",
                                utility.supply(),
                                utility.target(),
                                utility.dtContribution(),
                                utility.h(),
                                utility.pricePerKwYear())),
                "Utility",
                "",
                "Supply",
                "°C",
                "Target",
                "°C",
                "ΔT contribution",
                "K",
                "Film coefficient",
                "kW/(m² K)",
                "Price",
                "per kW and year");
        List<Integer> kept = IntStream.range(0, full.columns().size())
                .filter(i -> full.rows().stream().anyMatch(row -> !row.get(i).isEmpty()))
                .boxed()
                .toList();
        return new TextTable(
                full.caption(),
                kept.stream().map(full.columns()::get).toList(),
                full.rows().stream()
                        .map(row -> kept.stream().map(row::get).toList())
                        .toList());
    }

    private TextTable steam() {
        List<Double> temperatures = exercise.figure().steamTable().stream()
                .map(amount -> amount.in(values))
                .distinct()
                .sorted()
                .toList();
        return TextTable.of(
                "Saturated water, by IAPWS-IF97",
                engines
                        .each(
                                temperatures,
                                temperature -> engines.solve(ExergyEngine.SATURATION, new Saturation.At(temperature)))
                        .stream()
                        .map(water -> TextTable.row(
                                water.temperature(),
                                fixed(water.hf(), 2),
                                fixed(water.hfg(), 2),
                                fixed(water.sf(), 5),
                                fixed(water.sfg(), 5))),
                "Temperature",
                "°C",
                "$h_\\mathrm{f}$",
                "kJ/kg",
                "$h_\\mathrm{fg}$",
                "kJ/kg",
                "$s_\\mathrm{f}$",
                "kJ/(kg K)",
                "$s_\\mathrm{fg}$",
                "kJ/(kg K)");
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
