package org.pinchlab.internal.files.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.KindWords;
import org.pinchlab.internal.files.ListedStream;
import org.pinchlab.internal.files.ListedUtility;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.files.StreamEntry;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.files.grid.FormulaGuard;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.files.grid.Sheet;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Reads the rows of one table, in one number format. */
final class RowReader {
    /** As much as the rounding of a printed table explains. */
    static final double AGREEMENT = 0.005;

    private static final Pattern ON = Pattern.compile("(?i)true|yes|y|on|1|x|✓");
    private static final Pattern OFF = Pattern.compile("(?i)false|no|n|off|0");

    private record Source(Heading heading, Unit bare, Unit usual) {}

    private final Columns columns;
    private final Table table;
    private final NumberFormat format;
    private final Map<Column, List<Heading>> headings = new EnumMap<>(Column.class);
    private final List<Source> sources;
    private final @Nullable Heading name;
    private final boolean perKilogram;

    RowReader(Columns columns, NumberFormat format) {
        this.columns = columns;
        this.table = columns.table();
        this.format = format;
        this.name = columns.name().orElse(null);
        this.perKilogram = columns.perKilogram();
        Arrays.stream(Column.values()).forEach(column -> headings.put(column, columns.all(column)));
        this.sources = columns.headings().stream()
                .filter(heading -> heading.column().numeric())
                .map(heading -> new Source(
                        heading,
                        requireNonNull(heading.unit()),
                        heading.column().measure().usualUnit()))
                .toList();
    }

    static boolean isSwitch(String text) {
        return ON.matcher(text).matches() || OFF.matcher(text).matches();
    }

    Columns columns() {
        return columns;
    }

    String name(Row row) {
        String text = name == null ? "" : row.text(name.index());
        return table.sheet().source() == Sheet.Source.WORKBOOK ? text : FormulaGuard.remove(text);
    }

    boolean isActive(Row row) {
        String text = text(row, Column.ACTIVE);
        if (!headed(Column.ACTIVE).isEmpty() && !isSwitch(text)) {
            throw error(row, Column.ACTIVE, "must be yes or no");
        }
        return !OFF.matcher(text).matches();
    }

    KindWords kind(Row row) {
        try {
            return KindWords.of(text(row, Column.KIND));
        } catch (InvalidInputException e) {
            throw locate(row, e);
        }
    }

    ListedStream stream(Row row) {
        double supply = required(row, Column.SUPPLY);
        double target = required(row, Column.TARGET);
        Double duty = number(row, Column.DUTY);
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
            throw error(row, wanted, "is empty. A stream needs cp or duty");
        }
        KindWords words = kind(row);
        if (words.kinds().size() > 1) {
            throw error(row, Column.KIND, "must be hot or cold. Only a utility can be both");
        }
        return new ListedStream(
                text(row, Column.ZONE),
                new StreamEntry(
                        name(row),
                        supply,
                        target,
                        cp,
                        duty,
                        words.ofStream(),
                        number(row, Column.DT_CONTRIBUTION),
                        number(row, Column.H)),
                fault -> locate(row, fault));
    }

    List<ListedUtility> utility(Row row) {
        double supply = required(row, Column.SUPPLY);
        double target = requireNonNullElse(number(row, Column.TARGET), supply);
        Double contribution = number(row, Column.DT_CONTRIBUTION);
        Double h = number(row, Column.H);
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
            throw locate(row, e);
        }
    }

    private @Nullable Double cp(Row row, boolean needed) {
        Double cp = number(row, Column.CP);
        Double product = timesFlow(row, Column.SPECIFIC_HEAT, needed && cp == null);
        if (cp != null && product != null && !(Math.abs(cp - product) <= AGREEMENT * Math.abs(product))) {
            throw error(
                    row,
                    Column.CP,
                    "is %s, but mass flow × specific heat gives %s kW/K"
                            .formatted(Figures.of(cp), Figures.of(product)));
        }
        return cp == null ? product : cp;
    }

    private @Nullable Double timesFlow(Row row, Column specific, boolean needed) {
        Double value = number(row, specific);
        if (value == null || (value == 0 && specific == Column.SPECIFIC_DUTY && !perKilogram)) {
            return null;
        }
        Double flow = perKilogram ? Double.valueOf(1) : number(row, Column.MASS_FLOW);
        if (flow == null && needed) {
            throw error(row, Column.MASS_FLOW, "is missing, and the heat is given per kilogram");
        }
        if (flow != null && flow <= 0) {
            throw error(row, Column.MASS_FLOW, "must be positive, but is " + Figures.of(flow));
        }
        return flow == null ? null : flow * value;
    }

    private double required(Row row, Column column) {
        Double number = number(row, column);
        if (number == null) {
            String text = text(row, column);
            throw error(row, column, text.isEmpty() ? "is empty" : Words.quote(text) + " is not a number");
        }
        return number;
    }

    /** Two columns may give the same thing, in two units, as long as they agree. */
    @Nullable
    Double number(Row row, Column column) {
        Double first = null;
        for (Source source : sources) {
            Cell cell = row.cell(source.heading.index());
            if (source.heading.column() != column || (cell instanceof Cell.Text && Spelling.isNothing(cell.text()))) {
                continue;
            }
            double value;
            try {
                value = CellNumbers.read(cell, format, source.bare, column.measure(), source.usual);
            } catch (InvalidInputException e) {
                throw table.error(row, source.heading, e.reason());
            }
            if (first != null
                    && Math.abs(value - first) > (column.measure().absolute() ? 0.5 : AGREEMENT * Math.abs(first))) {
                throw table.error(
                        row,
                        source.heading,
                        "heads two columns, whose values differ. Keep one, with one stream to a row");
            }
            first = first == null ? Double.valueOf(value) : first;
        }
        return first;
    }

    private List<Heading> headed(Column column) {
        return requireNonNull(headings.get(column));
    }

    private String text(Row row, Column column) {
        return headed(column).isEmpty() ? "" : row.text(headed(column).get(0).index());
    }

    InvalidInputException error(Row row, Column column, String reason) {
        return locate(row, new InvalidInputException(column.field(), reason));
    }

    private InvalidInputException locate(Row row, InvalidInputException fault) {
        return columns.headings().stream()
                .filter(heading -> heading.column().field().equals(fault.field()))
                .findFirst()
                .map(heading -> table.error(row, heading, fault.reason()))
                .orElseGet(() ->
                        new InvalidInputException(table.sheet().place(row) + ", " + fault.field(), fault.reason()));
    }
}
