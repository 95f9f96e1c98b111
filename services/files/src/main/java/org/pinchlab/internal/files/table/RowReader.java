package org.pinchlab.internal.files.table;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.KindWords;
import org.pinchlab.internal.files.ListedStream;
import org.pinchlab.internal.files.ListedUtility;
import org.pinchlab.internal.files.StreamEntry;
import org.pinchlab.internal.files.grid.FormulaGuard;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Reads the rows of one table, in one number format. */
final class RowReader {
    private static final Pattern ON = Pattern.compile("(?i)true|yes|y|on|1|x|✓");
    private static final Pattern OFF = Pattern.compile("(?i)false|no|n|off|0");

    private final Columns columns;
    private final Table table;
    private final @Nullable Heading name;
    private final TableCells cells;
    private final boolean perKilogram;

    RowReader(Columns columns, NumberFormat format) {
        this.columns = columns;
        this.table = columns.table();
        this.cells = new TableCells(columns, format);
        this.name = columns.name().orElse(null);
        this.perKilogram = columns.perKilogram();
    }

    static boolean isSwitch(String text) {
        return ON.matcher(text).matches() || OFF.matcher(text).matches();
    }

    Columns columns() {
        return columns;
    }

    TableCells cells() {
        return cells;
    }

    String name(Row row) {
        String text = name == null ? "" : row.text(name.index());
        return table.sheet().source() == Sheet.Source.WORKBOOK ? text : FormulaGuard.remove(text);
    }

    boolean isActive(Row row) {
        String text = cells.text(row, Column.ACTIVE);
        if (!cells.headed(Column.ACTIVE).isEmpty() && !isSwitch(text)) {
            throw cells.error(row, Column.ACTIVE, "must be yes or no");
        }
        return !OFF.matcher(text).matches();
    }

    KindWords kind(Row row) {
        try {
            return KindWords.of(cells.text(row, Column.KIND));
        } catch (InvalidInputException e) {
            throw cells.locate(row, e);
        }
    }

    ListedStream stream(Row row) {
        double supply = cells.required(row, Column.SUPPLY);
        double target = cells.required(row, Column.TARGET);
        Double duty = cells.number(row, Column.DUTY);
        if (duty == null) {
            duty = timesFlow(row, Column.SPECIFIC_DUTY, true);
        }
        // Spreadsheets fill in the CP of a phase change with anything: ∞, a dash, #DIV/0!.
        Double cp = supply == target && duty != null ? null : cp(row, duty == null);
        if (cp == null && duty == null) {
            Column wanted = Stream.of(Column.CP, Column.SPECIFIC_HEAT, Column.DUTY)
                    .filter(columns::has)
                    .findFirst()
                    .orElse(Column.SPECIFIC_DUTY);
            throw cells.error(row, wanted, "is empty. A stream needs cp or duty");
        }
        Kind kind = streamKind(row);
        return new ListedStream(
                cells.text(row, Column.ZONE),
                new StreamEntry(
                        name(row),
                        supply,
                        target,
                        cp,
                        duty,
                        kind,
                        cells.number(row, Column.DT_CONTRIBUTION),
                        cells.number(row, Column.H)),
                fault -> cells.locate(row, fault));
    }

    List<ListedUtility> utility(Row row) {
        double supply = cells.required(row, Column.SUPPLY);
        double target = requireNonNullElse(cells.number(row, Column.TARGET), supply);
        Double contribution = cells.number(row, Column.DT_CONTRIBUTION);
        Double h = cells.number(row, Column.H);
        List<Kind> kinds = kind(row).kinds();
        try {
            return ListedUtility.serving(
                    kinds,
                    name(row).isEmpty() ? "Utility " + row.number() : name(row),
                    supply,
                    target,
                    contribution,
                    h);
        } catch (InvalidInputException e) {
            throw cells.locate(row, e);
        }
    }

    private @Nullable Kind streamKind(Row row) {
        KindWords words = kind(row);
        try {
            return words.ofStream();
        } catch (InvalidInputException e) {
            throw cells.locate(row, e);
        }
    }

    private @Nullable Double cp(Row row, boolean needed) {
        Double cp = cells.number(row, Column.CP);
        Double product = timesFlow(row, Column.SPECIFIC_HEAT, needed && cp == null);
        if (cp != null && product != null && !(Math.abs(cp - product) <= StreamEntry.AGREEMENT * Math.abs(product))) {
            throw cells.error(
                    row,
                    Column.CP,
                    "is %s, but mass flow × specific heat gives %s kW/K"
                            .formatted(Figures.of(cp), Figures.of(product)));
        }
        return cp == null ? product : cp;
    }

    private @Nullable Double timesFlow(Row row, Column specific, boolean needed) {
        Double value = cells.number(row, specific);
        if (value == null || (value == 0 && specific == Column.SPECIFIC_DUTY && !perKilogram)) {
            return null;
        }
        Double flow = perKilogram ? Double.valueOf(1) : cells.number(row, Column.MASS_FLOW);
        if (flow == null && needed) {
            throw cells.error(row, Column.MASS_FLOW, "is missing, and the heat is given per kilogram");
        }
        if (flow != null && flow <= 0) {
            throw cells.error(row, Column.MASS_FLOW, "must be positive, but is " + Figures.of(flow));
        }
        return flow == null ? null : flow * value;
    }
}
