package org.pinchlab.internal.files.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pinchlab.internal.files.KindWords;
import org.pinchlab.internal.files.Notes;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Unit;

/** Settles which of a table's columns are used, as what, and in which unit. */
final class Columns {
    private final Table table;
    private final Notes notes;
    private final List<Heading> headings;

    Columns(Table table, List<Row> remarks, Notes notes) {
        this.table = table;
        this.notes = notes;
        this.headings = new ArrayList<>(table.header().headings());
        revise(this::withoutLookAlikes);
        revise(this::withoutFault);
        revise(this::withUnnamedHeat);
        ColumnUnits units = new ColumnUnits(table, remarks, notes);
        revise(units::stated);
        revise(this::withBareCp);
        revise(this::perKilogramAlike);
        List<Heading> stated = List.copyOf(headings);
        revise(heading -> units.assumed(heading, stated));
    }

    Table table() {
        return table;
    }

    List<Heading> headings() {
        return headings;
    }

    List<Heading> all(Column column) {
        return headings.stream().filter(heading -> heading.column() == column).toList();
    }

    boolean has(Column column) {
        return !all(column).isEmpty();
    }

    /** Heat is per kilogram where no column says how many kilograms there are. */
    boolean perKilogram() {
        return !has(Column.CP) && !has(Column.DUTY) && !has(Column.MASS_FLOW);
    }

    /** Of “Stream” and “Name”, the first is most often a number. */
    Optional<Heading> name() {
        return Stream.of(Column.NAME, Column.UTILITY, Column.LABEL)
                .flatMap(column -> all(column).stream()
                        .sorted(Comparator.comparing(heading -> !heading.key().contains("name"))))
                .findFirst();
    }

    /** Whatever it is called, a column in kW/K is a CP. */
    static boolean isUnnamedHeat(Heading heading) {
        return !heading.known()
                && heading.unit() != null
                && !heading.key().equals("ua")
                && (heading.unit().dimension().equals(Dimension.CAPACITY_RATE)
                        || heading.unit().dimension().equals(Dimension.POWER));
    }

    private void revise(UnaryOperator<Heading> step) {
        List<Heading> revised = headings.stream().map(step).toList();
        headings.clear();
        headings.addAll(revised);
    }

    private Heading withoutLookAlikes(Heading heading) {
        boolean outranked = all(heading.column()).stream()
                .anyMatch(other -> other.fault().isEmpty() && !Column.isVague(other.key()));
        boolean lookAlike = switch (heading.column()) {
            case SUPPLY, TARGET ->
                outranked && (Column.isVague(heading.key()) || !heading.fault().isEmpty());
            case KIND ->
                table.cells(heading)
                        .noneMatch(cell -> KindWords.read(cell.text()).isPresent());
            case ACTIVE -> table.cells(heading).noneMatch(cell -> RowReader.isSwitch(cell.text()));
            case MASS_FLOW ->
                !heading.fault().isEmpty()
                        || (!has(Column.SPECIFIC_HEAT)
                                && !has(Column.SPECIFIC_DUTY)
                                && table.cells(heading).noneMatch(CellNumbers::looksNumeric));
            case H -> !heading.fault().isEmpty();
            default -> false;
        };
        return lookAlike ? heading.ignored() : heading;
    }

    private Heading withoutFault(Heading heading) {
        if (heading.known() && !heading.fault().isEmpty()) {
            throw table.error(heading, heading.fault());
        }
        return heading;
    }

    private Heading withUnnamedHeat(Heading heading) {
        if (!isUnnamedHeat(heading)
                || table.utilities()
                || headings.stream().anyMatch(other -> other.column().givesHeat())) {
            return heading;
        }
        Unit unit = requireNonNull(heading.unit());
        Column column = unit.dimension().equals(Dimension.POWER) ? Column.DUTY : Column.CP;
        notes.add("By its unit, " + heading.describe() + " is read as " + column.field() + ".");
        return heading.as(column, unit);
    }

    /** Beside a mass flow, a “Cp” with no unit may be a specific heat, or the product of the two. */
    private Heading withBareCp(Heading heading) {
        boolean bare = heading.column() == Column.CP
                && heading.unit() == null
                && heading.key().matches("cp|heatcapacity(?:cp)?");
        if (!bare
                || !has(Column.MASS_FLOW)
                || has(Column.SPECIFIC_HEAT)
                || ColumnUnits.inCells(table, heading).isPresent()) {
            return heading;
        }
        if (all(Column.CP).stream()
                .anyMatch(other -> other.unit() != null || !other.key().equals(heading.key()))) {
            return heading.as(Column.SPECIFIC_HEAT, null);
        }
        if (all(Column.DUTY).stream()
                .anyMatch(duty -> table.cells(duty).count() == table.rows().size())) {
            return heading.ignored();
        }
        throw table.error(
                heading,
                "could be in kW/K, or in kJ/(kg K) to be multiplied by the mass flow. Put the unit in the heading");
    }

    /** A CP or a duty with no unit follows the other of the two into a table per kilogram. */
    private Heading perKilogramAlike(Heading heading) {
        if (heading.unit() != null || has(Column.MASS_FLOW) || (has(Column.CP) && has(Column.DUTY))) {
            return heading;
        }
        Predicate<Heading> named = other -> !other.key().matches("latent.*|.*hfg|.*vap.*|spe?c?.*");
        if (heading.column() == Column.DUTY
                && all(Column.SPECIFIC_HEAT).stream().anyMatch(named)) {
            return heading.as(Column.SPECIFIC_DUTY, null);
        }
        return heading.column() == Column.CP
                        && all(Column.SPECIFIC_DUTY).stream().anyMatch(named)
                ? heading.as(Column.SPECIFIC_HEAT, null)
                : heading;
    }
}
