package org.pinchlab.internal.exercise.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pinchlab.internal.exercise.Illustration;
import org.pinchlab.internal.exercise.Illustration.Place;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.targeting.ProcessStream;

/** Reads what is shown beside the text. */
record FigureReader(List<StreamRow> streams, GivensReader givens) {
    private static final int MAX_ITEMS = 60;
    private static final int LAST_PLACE = 12;

    Illustration read(YamlNode root) {
        if (root.optional("figure").isEmpty()) {
            return new Illustration(null, null, null, List.of());
        }
        YamlNode node = root.required("figure");
        node.allowOnly("exchanger", "network", "flowsheet", "steamTable");
        if (node.entries(MAX_ITEMS).isEmpty()) {
            throw node.error("needs “exchanger”, “network”, “flowsheet” or “steamTable”");
        }
        return new Illustration(
                node.optional("exchanger").map(this::sketch).orElse(null),
                node.optional("network")
                        .map(network -> DrawingReader.figure(network, streams, givens))
                        .orElse(null),
                node.optional("flowsheet").map(this::flowsheet).orElse(null),
                node.itemsOf("steamTable", MAX_ITEMS).stream()
                        .map(item -> new Amounts(givens::formula).read(item, Measure.TEMPERATURE))
                        .toList());
    }

    private Illustration.Sketch sketch(YamlNode node) {
        node.allowOnly("arrangement", "hotIn", "hotOut", "coldIn", "coldOut");
        Function<String, Optional<Variable>> end = field -> node.optional(field).map(name -> name.as(givens::given));
        return new Illustration.Sketch(
                node.optional("arrangement")
                        .map(field -> field.as(text -> EnumNames.parse(Arrangement.class, text)))
                        .orElse(Arrangement.COUNTERFLOW),
                end.apply("hotIn").orElse(null),
                end.apply("hotOut").orElse(null),
                end.apply("coldIn").orElse(null),
                end.apply("coldOut").orElse(null));
    }

    private Illustration.Flowsheet flowsheet(YamlNode node) {
        node.allowOnly("units", "lines");
        Map<String, Illustration.Item> units = new LinkedHashMap<>();
        node.required("units").entries(MAX_ITEMS).forEach((name, unit) -> {
            unit.allowOnly("shape", "at");
            units.put(
                    name,
                    new Illustration.Item(
                            name,
                            unit.required("shape").as(text -> EnumNames.parse(Illustration.Shape.class, text)),
                            place(unit.required("at"))));
        });
        return new Illustration.Flowsheet(
                List.copyOf(units.values()),
                node.required("lines").items(MAX_ITEMS).stream()
                        .map(line -> pipe(line, units))
                        .toList());
    }

    private Illustration.Pipe pipe(YamlNode node, Map<String, Illustration.Item> units) {
        node.allowOnly("through", "kind", "label");
        List<Place> through = node.required("through").items(MAX_ITEMS).stream()
                .map(stop -> {
                    if (!stop.isText()) {
                        return place(stop);
                    }
                    Illustration.Item unit = units.get(stop.text());
                    if (unit == null) {
                        throw stop.error(Words.quote(stop.text()) + " is not a unit. "
                                + Words.suggest(stop.text(), units.keySet()));
                    }
                    return unit.at();
                })
                .toList();
        if (through.size() < 2
                || IntStream.range(1, through.size())
                        .anyMatch(i -> through.get(i).equals(through.get(i - 1)))) {
            throw node.required("through").error("needs two or more units or places, each apart from the one before");
        }
        return new Illustration.Pipe(
                through,
                node.optional("kind")
                        .map(kind -> kind.as(text -> EnumNames.parse(ProcessStream.Kind.class, text)))
                        .orElse(null),
                node.optional("label").map(givens::template).orElse(null));
    }

    private static Place place(YamlNode node) {
        List<Double> numbers = node.items(2).stream()
                .map(item -> item.check(() -> Declarations.quantity(item).toSi(Measure.NUMBER, Unit.NONE)))
                .toList();
        if (numbers.size() != 2 || numbers.stream().anyMatch(number -> number < 0 || number > LAST_PLACE)) {
            throw node.error("must be [column, row], each from 0 to " + LAST_PLACE);
        }
        return new Place(numbers.get(0), numbers.get(1));
    }
}
