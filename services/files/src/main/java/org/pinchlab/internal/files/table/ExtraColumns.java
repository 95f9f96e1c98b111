package org.pinchlab.internal.files.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.UnitText;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** Lets the columns that are not read pass with a note, unless one of them could change the result. */
final class ExtraColumns {
    private static final Pattern MULTIPLIER =
            Pattern.compile("count|qty|quantity|multipl.*|.*factor|scale|scaling|n(?:umber|o)of.*");
    private static final Pattern CASE =
            Pattern.compile("(?:operating)?(?:case|scenario|period|season|mode)(?:name|id|no)?");
    private static final Pattern HEAT =
            Pattern.compile(".*(?:latent|vapori[sz]ation|condensation|evaporation|phasechange).*");
    private static final Pattern APPROACH = Pattern.compile(
            ".*(?:approach|contrib).*|(?:t|temp|temperature|dt)?shift|(?:individual|stream|min)dt(?:min)?|dt[ij]");
    private static final Pattern FLOW = Pattern.compile(".*(?:flow|rate|mass|throughput).*");
    private static final Pattern SWITCH = Pattern.compile("exclude.*|ignore.*|disabled?|inactive|skip");

    private ExtraColumns() {}

    static void check(Columns columns, Notes notes) {
        Table table = columns.table();
        for (Heading heading : columns.headings()) {
            if (heading.known()
                    || heading.text().isEmpty()
                    || StatedDtMin.isIn(heading.text())
                    || table.cells(heading).findAny().isEmpty()) {
                continue;
            }
            Optional<String> risk = risk(heading, columns);
            if (risk.isPresent()) {
                throw table.error(
                        heading,
                        Words.quote(heading.text())
                                + " is not a known column, and ignoring it could change the result. " + risk.get());
            }
            notes.add("Ignored " + heading.describe() + ".");
        }
    }

    private static Optional<String> risk(Heading heading, Columns columns) {
        List<Cell> cells = columns.table().cells(heading).toList();
        List<String> values = cells.stream().map(Cell::text).distinct().toList();
        boolean numbers = cells.stream().anyMatch(CellNumbers::looksNumeric);
        String key = heading.key();
        if (numbers && MULTIPLIER.matcher(key).matches() && !key.contains("foul") && !values.equals(List.of("1"))) {
            return Optional.of("Multiply it into CP or duty, or delete it");
        }
        if ((CASE.matcher(key).matches() && values.size() > 1)
                || SWITCH.matcher(key).matches()) {
            return Optional.of("Keep only the rows that belong together, and delete the column");
        }
        if (numbers && HEAT.matcher(key).matches() && !columns.has(Column.DUTY)) {
            return Optional.of("Give a change of phase a row of its own, with a duty");
        }
        if (numbers
                && !columns.has(Column.DT_CONTRIBUTION)
                && (APPROACH.matcher(key).matches() || (key.equals("dt") && !isSpan(heading, columns)))) {
            return Optional.of("If it is each stream's share of ΔTmin, head it “ΔT contribution”. If not, delete it");
        }
        if (numbers
                && columns.perKilogram()
                && (FLOW.matcher(key).matches() || !heading.fault().isEmpty() || isRate(heading.unit()))) {
            return Optional.of(
                    "The heat is per kilogram: head a mass flow as “Mass flow (kg/s)”, or delete the column");
        }
        if ((key.contains("unit") || key.equals("uom"))
                && values.stream()
                        .limit(20)
                        .allMatch(text -> UnitText.find(text).isPresent())) {
            return Optional.of("Put each unit in its column's heading, or after its number");
        }
        return !numbers || columns.has(Column.DT_CONTRIBUTION)
                ? Optional.empty()
                : Words.closest(key, List.of("dtcontribution", "dtcont"))
                        .map(meant -> "Did you mean “dtContribution”?");
    }

    private static boolean isRate(@Nullable Unit unit) {
        return unit != null && unit.dimension().time() == -1;
    }

    /** A column “ΔT” is most often the step from supply to target, which tells nothing new. */
    private static boolean isSpan(Heading heading, Columns columns) {
        int supply = columns.all(Column.SUPPLY).get(0).index();
        int target = columns.all(Column.TARGET).get(0).index();
        return columns.table().rows().stream().anyMatch(row -> {
            double span = Math.abs(CellNumbers.roughly(row.cell(supply)) - CellNumbers.roughly(row.cell(target)));
            return Math.abs(span - Math.abs(CellNumbers.roughly(row.cell(heading.index())))) <= 0.01 * span;
        });
    }
}
