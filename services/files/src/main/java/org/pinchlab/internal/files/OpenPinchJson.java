package org.pinchlab.internal.files;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Checks;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** OpenPinch's JSON, in which a value is a number in the usual unit, or {@code {value, unit}}. */
final class OpenPinchJson {
    private static final int MAX_TEXT = 1000;
    private static final Measure COEFFICIENT = Measure.of(Dimension.TRANSFER_COEFFICIENT);

    private OpenPinchJson() {}

    static boolean recognises(JsonNode file) {
        JsonNode first = file.path("streams").path(0);
        return !first.has("supply") && (first.has("t_supply") || first.has("t_target") || first.has("heat_flow"));
    }

    static StreamFile read(JsonNode tree, ReadOptions options, Notes notes) {
        if (tree.findValues("dt_cont_multiplier").stream()
                .anyMatch(times -> !times.isNull() && times.asDouble() != 1)) {
            throw new InvalidInputException(
                    "dt_cont_multiplier", "is not supported. Multiply each stream's dt_cont instead");
        }
        JsonFields file = JsonFields.of(tree);
        List<ListedStream> streams =
                active(file, "streams", notes).map(OpenPinchJson::stream).toList();
        if (streams.isEmpty()) {
            throw file.error("streams", "has no active stream");
        }
        List<ListedUtility> utilities = new ArrayList<>();
        for (JsonFields utility :
                file.has("utilities") ? active(file, "utilities", notes).toList() : List.<JsonFields>of()) {
            try {
                utilities.addAll(utility(utility));
            } catch (InvalidInputException e) {
                notes.add("A utility is left out: " + e.getMessage() + ".");
            }
        }
        Double dtMin = options.dtMin() == null ? dtMin(file) : options.dtMin();
        return new StreamFile(StreamList.of(streams, notes), dtMin, "kW", utilities, notes.list());
    }

    /** OpenPinch has no ΔTmin, but a contribution for the streams that lack their own. */
    private static @Nullable Double dtMin(JsonFields file) {
        Double contribution =
                file.has("options") ? value(file.object("options"), "DT_CONT", Measure.TEMPERATURE_DIFFERENCE) : null;
        if (contribution == null) {
            return null;
        }
        Checks.notNegative("options.DT_CONT", contribution);
        Checks.temperatureDifference("options.DT_CONT", 2 * contribution);
        return 2 * contribution;
    }

    private static Stream<JsonFields> active(JsonFields file, String list, Notes notes) {
        return file.objects(list, RequestJson.MAX_STREAMS).stream().filter(item -> {
            boolean active = !item.has("active") || item.flag("active");
            if (!active) {
                notes.add(Words.quote(text(item, "name")) + " is not active, and is left out.");
            }
            return active;
        });
    }

    private static ListedStream stream(JsonFields fields) {
        fields.expecting("t_supply", "t_target", "heat_flow", "heat_capacity_flowrate", "dt_cont", "active");
        for (String field : List.of("segments", "profile")) {
            if (fields.has(field)) {
                throw fields.error(field, "is not supported. List each segment as a stream");
            }
        }
        String type = text(fields, "type");
        return new ListedStream(
                text(fields, "zone"),
                new StreamEntry(
                        text(fields, "name"),
                        temperature(fields, "t_supply"),
                        temperature(fields, "t_target"),
                        value(fields, "heat_capacity_flowrate", Measure.of(Dimension.CAPACITY_RATE)),
                        value(fields, "heat_flow", Measure.of(Dimension.POWER)),
                        fields.build(() -> KindWords.of(type)).ofStream(),
                        value(fields, "dt_cont", Measure.TEMPERATURE_DIFFERENCE),
                        value(fields, "htc", COEFFICIENT)),
                fault -> fields.error(ownName(fault.field()), fault.reason()));
    }

    private static List<ListedUtility> utility(JsonFields fields) {
        double supply = temperature(fields, "t_supply");
        double target = requireNonNullElse(value(fields, "t_target", Measure.TEMPERATURE), supply);
        Double contribution = value(fields, "dt_cont", Measure.TEMPERATURE_DIFFERENCE);
        Double h = value(fields, "htc", COEFFICIENT);
        String type = text(fields, "type");
        String name = fields.text("name", RequestJson.MAX_NAME);
        return fields.build(
                () -> ListedUtility.serving(KindWords.of(type).kinds(), name, supply, target, contribution, h));
    }

    private static String ownName(String field) {
        return switch (field) {
            case "supply", "target" -> "t_" + field;
            case "cp" -> "heat_capacity_flowrate";
            case "duty" -> "heat_flow";
            case "dtContribution" -> "dt_cont";
            case "h" -> "htc";
            case "kind" -> "type";
            default -> field;
        };
    }

    private static String text(JsonFields fields, String field) {
        return requireNonNullElse(fields.textOrNull(field, MAX_TEXT), "").strip();
    }

    private static double temperature(JsonFields fields, String field) {
        Double value = value(fields, field, Measure.TEMPERATURE);
        if (value == null) {
            throw fields.error(field, "is missing");
        }
        return value;
    }

    private static @Nullable Double value(JsonFields fields, String field, Measure measure) {
        if (!fields.unchecked(field).isObject()) {
            return fields.numberOrNull(field);
        }
        JsonFields quantity = fields.object(field);
        if (quantity.has("values")) {
            throw quantity.error("values", "holds several periods, and a table has one. Give a single value");
        }
        String key = quantity.has("units") ? "units" : "unit";
        Double number = quantity.expecting("value", key).numberOrNull("value");
        String symbol = text(quantity, key);
        if (number == null || symbol.isEmpty()) {
            return number;
        }
        Unit unit = UnitText.find(symbol, measure.dimension()::equals)
                .orElseThrow(
                        () -> quantity.error(key, Words.quote(symbol) + " is not a unit of " + measure.describe()));
        return quantity.build(() -> UnitText.convert(number, unit, measure, measure.usualUnit()));
    }
}
