package org.pinchlab.internal.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Unit;

/**
 * A table whose rows are known beforehand. Each cell is a number like any other, so it follows through and is diagnosed.
 *
 * @param corner the heading of the rows' labels, as Markdown like those of the columns
 */
public record GridPart(Question question, String corner, List<Column> columns, List<Row> rows, List<Variable> worked)
        implements Part {
    public record Column(String id, String heading, Unit unit) {
        public String plainHeading() {
            return Template.plain(heading);
        }
    }

    /** A row has a name, or in a sweep the value that it is worked for. */
    public record Row(String name, @Nullable Variable swept, List<NumberPart> cells) {}

    public List<NumberPart> cells() {
        return rows.stream().flatMap(row -> row.cells.stream()).toList();
    }

    @Override
    public List<Variable> results() {
        return cells().stream().map(NumberPart::answer).toList();
    }
}
