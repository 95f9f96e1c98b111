package org.pinchlab.internal.exercise.file;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.quantities.Words;

/** Reads a part that asks for a problem table. */
record CascadeReader(StepList steps) {
    private static final List<CascadePart.Column> USUAL = List.of(
            CascadePart.Column.TEMPERATURE,
            CascadePart.Column.NET_CP,
            CascadePart.Column.SURPLUS,
            CascadePart.Column.FROM_ZERO,
            CascadePart.Column.HEAT_FLOW);

    Part read(Part.Question question, YamlNode node) {
        node.allowOnly("cascade", "columns");
        List<CascadePart.Column> all = List.of(CascadePart.Column.values());
        List<String> keys = all.stream().map(CascadePart.Column::key).toList();
        Set<CascadePart.Column> columns = EnumSet.of(CascadePart.Column.TEMPERATURE);
        for (YamlNode column : node.itemsOf("columns", all.size())) {
            if (!keys.contains(column.text())) {
                throw column.error(
                        Words.quote(column.text()) + " is not a column. " + Words.suggest(column.text(), keys));
            }
            columns.add(all.get(keys.indexOf(column.text())));
        }
        return new CascadePart(
                question,
                node.required("cascade").as(steps::targeting),
                node.optional("columns").isEmpty() ? USUAL : List.copyOf(columns));
    }
}
