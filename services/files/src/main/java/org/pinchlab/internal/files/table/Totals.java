package org.pinchlab.internal.files.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.files.ListedStream;
import org.pinchlab.internal.files.StreamEntry;
import org.pinchlab.internal.files.grid.Row;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Tells a row of totals from a stream, such as a total condenser, by its name and by whether it adds up. */
final class Totals {
    private static final String WORD =
            "(?:grand |sub-? ?)?(?:totals?|totale|sum|summe|gesamt|suma|average|mean|net|[Σ∑])";
    private static final Pattern ONLY = Pattern.compile(
            "(?iu)(?:(?:hot|cold) )?" + WORD + "(?:[ ,(]+(?:of|all|hot|cold|streams?|heat|duty|load|cp)\\)?){0,4}:?");
    private static final Pattern MENTION = Pattern.compile("(?iu)(?<!\\p{L})" + WORD + "(?!\\p{L})");

    private final RowReader reader;
    private int count;
    private double supplies;
    private double targets;
    /** Of the cold streams, then the hot. */
    private final double[] cps = new double[2];

    private final double[] duties = new double[2];

    Totals(RowReader reader) {
        this.reader = reader;
    }

    void add(ListedStream stream) {
        StreamEntry entry = stream.entry();
        int side = stream.kind() == Kind.HOT ? 1 : 0;
        count++;
        supplies += entry.supply();
        targets += entry.target();
        cps[side] += requireNonNullElse(entry.cp(), 0.0);
        duties[side] += requireNonNullElse(entry.duty(), 0.0);
    }

    boolean isTotal(Row row) {
        String name = reader.name(row);
        String label = name.isEmpty() ? row.label() : name;
        boolean mentioned = label.length() < 100 && MENTION.matcher(label).find();
        if (!mentioned && !name.isEmpty()) {
            return false;
        }
        Header header = reader.columns().table().header();
        if (!header.hasNumber(row, Column.SUPPLY) && !header.hasNumber(row, Column.TARGET)) {
            // A formula that was filled down past the last stream shows zeros.
            return mentioned || heatAddsUp(row) || row.texts().stream().allMatch(text -> text.matches("0|#.*"));
        }
        boolean temperaturesAddUp = count > 1 && addsUp(row, Column.SUPPLY) && addsUp(row, Column.TARGET);
        if (!mentioned) {
            return temperaturesAddUp && reader.columns().name().isPresent() && heatAddsUp(row);
        }
        if (temperaturesAddUp || !ONLY.matcher(label).matches()) {
            return temperaturesAddUp;
        }
        if (reader.kind(row).kinds().isEmpty() || heatAddsUp(row)) {
            throw reader.cells()
                    .error(
                            row,
                            Column.NAME,
                            Words.quote(label) + " looks like a row of totals. Delete the row, or rename the stream");
        }
        return false;
    }

    /** The sum is of the numbers as they stand, and each of those was moved by its scale's offset when it was read. */
    private boolean addsUp(Row row, Column column) {
        Heading heading = reader.columns().all(column).get(0);
        double zero = requireNonNull(heading.unit()).offset() - Unit.ZERO_CELSIUS;
        double sum = (column == Column.SUPPLY ? supplies : targets) - (count - 1) * zero;
        return close(reader.cells().number(row, column), sum);
    }

    private boolean heatAddsUp(Row row) {
        return count > 1
                && (isSum(reader.cells().number(row, Column.CP), cps)
                        || isSum(reader.cells().number(row, Column.DUTY), duties));
    }

    private static boolean isSum(@Nullable Double value, double[] sides) {
        return Stream.of(sides[0], sides[1], sides[0] + sides[1], sides[0] - sides[1], sides[1] - sides[0])
                .anyMatch(sum -> close(value, sum));
    }

    private static boolean close(@Nullable Double value, double sum) {
        return value != null && Math.abs(value - sum) <= 1e-3 * Math.abs(sum);
    }
}
