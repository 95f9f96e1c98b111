package org.pinchlab.internal.exercise.file;

import java.util.List;
import java.util.Objects;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.exercise.network.Amount;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.targeting.ProcessStream;

/** Reads the utilities of an exercise, or of one of its designs. */
record UtilitiesReader(List<StreamRow> streams, Amounts shown) {
    private static final int MAX_UTILITIES = 20;

    List<UtilityRow> read(YamlNode owner) {
        return owner.entriesOf("utilities", MAX_UTILITIES).entrySet().stream()
                .map(entry -> utility(entry.getKey(), entry.getValue()))
                .toList();
    }

    private UtilityRow utility(String name, YamlNode node) {
        node.check(() -> Names.requirePlain(name));
        if (streams.stream().anyMatch(row -> row.name().equals(name))) {
            throw node.error("already names a stream");
        }
        node.allowOnly("kind", "supply", "target", "dtContribution", "h", "pricePerKwYear");
        Amount supply = shown.read(node.required("supply"), Measure.TEMPERATURE);
        return new UtilityRow(
                name,
                node.required("kind").as(text -> EnumNames.parse(ProcessStream.Kind.class, text)),
                supply,
                Objects.requireNonNullElse(shown.optional(node, "target", Measure.TEMPERATURE), supply),
                shown.optional(node, "dtContribution", Measure.TEMPERATURE_DIFFERENCE),
                shown.optional(node, "h", Measure.of(Dimension.TRANSFER_COEFFICIENT)),
                shown.optional(node, "pricePerKwYear", Measure.NUMBER));
    }
}
