package org.pinchlab.internal.exercise.file;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.exercise.network.Brief;
import org.pinchlab.internal.exercise.network.Drawing;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.Wiring;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/** Reads a network in an exercise. It has the shape that the API takes and the editor exports. */
final class DrawingReader {

    private static final int MAX_UNITS = 200;

    private final Amounts amounts;
    private final Measure heat;
    private final boolean figure;

    private DrawingReader(Amounts amounts, List<StreamRow> streams, boolean figure) {
        this.amounts = amounts;
        this.heat = streams.get(0).duty().measure();
        this.figure = figure;
    }

    /** One to show with the problem, whose numbers are therefore givens. */
    static Drawing figure(YamlNode node, List<StreamRow> streams, GivensReader givens) {
        if (streams.isEmpty()) {
            throw node.error("needs a streams section");
        }
        return wired(
                node, new DrawingReader(new Amounts(givens::formula), streams, true).read(node), streams, List.of());
    }

    /** An answer to a part, with every duty. */
    static Drawing design(YamlNode node, Brief brief, StepsReader steps) {
        return wired(
                node,
                new DrawingReader(new Amounts(steps::formula), brief.streams(), false).read(node),
                brief.streams(),
                brief.utilities());
    }

    /** The wiring rests on names and kinds alone, so stand-ins for the streams will do. */
    private static Drawing wired(YamlNode node, Drawing drawing, List<StreamRow> streams, List<UtilityRow> utilities) {
        node.check(() -> Wiring.checked(
                new NetworkProblem(
                        new StreamTable(
                                0,
                                streams.stream()
                                        .map(row -> ProcessStream.latent(row.name(), row.kind(), 0, 1))
                                        .toList()),
                        utilities.stream()
                                .map(row -> new Utility(row.name(), row.kind(), 0, 0, null, null, null))
                                .toList(),
                        null,
                        null,
                        0,
                        ""),
                drawing.structure()));
        return drawing;
    }

    private Drawing read(YamlNode node) {
        node.allowOnly("units", "paths");
        Map<String, List<Drawing.Stop>> paths = new LinkedHashMap<>();
        node.required("paths").entries(MAX_UNITS).forEach((stream, path) -> paths.put(stream, path(path)));
        return new Drawing(
                node.required("units").items(MAX_UNITS).stream().map(this::unit).toList(),
                Collections.unmodifiableMap(paths));
    }

    private Drawing.DrawnUnit unit(YamlNode node) {
        if (figure) {
            node.allowOnly("name", "hot", "cold", "duty", "hotOut", "coldOut");
        } else {
            node.allowOnly("name", "hot", "cold", "duty", "utility");
            node.required("duty");
        }
        Function<String, Optional<String>> text = field -> node.optional(field).map(YamlNode::text);
        return new Drawing.DrawnUnit(
                node.required("name").text(),
                text.apply("hot").orElse(null),
                text.apply("cold").orElse(null),
                text.apply("utility").orElse(null),
                amounts.optional(node, "duty", heat),
                amounts.optional(node, "hotOut", Measure.TEMPERATURE),
                amounts.optional(node, "coldOut", Measure.TEMPERATURE));
    }

    private List<Drawing.Stop> path(YamlNode node) {
        return node.items(MAX_UNITS).stream()
                .map(stop -> stop.isText() ? new Drawing.At(stop.text()) : fork(stop))
                .toList();
    }

    private Drawing.Stop fork(YamlNode node) {
        node.allowOnly("split");
        return new Drawing.Fork(node.required("split").items(MAX_UNITS).stream()
                .map(way -> {
                    way.allowOnly("fraction", "path");
                    return new Drawing.Way(
                            amounts.read(way.required("fraction"), Measure.NUMBER), path(way.required("path")));
                })
                .toList());
    }
}
