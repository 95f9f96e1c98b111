package org.pinchlab.internal.grading.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CascadePart.Column;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.OwnStreams;
import org.pinchlab.internal.grading.Rework;
import org.pinchlab.internal.grading.Script;
import org.pinchlab.internal.grading.mistake.AnswerSlip;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.grading.mistake.StreamSlip;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;
import org.pinchlab.targeting.Targets.Point;

/** The answers of simulated students, each of whom makes one mistake on a variant. {@code writing} rounds each number. */
record Planting(AnswerKey key, Engines engines, DoubleFunction<String> writing) {
    record Planted(Mistake mistake, Map<String, String> answers) {}

    /** Each works the whole exercise with one faulty rule, at one step or at all, and gives every number and table that results. */
    Stream<Planted> inTheWorking(Predicate<Mistake> wanted) {
        return key.faulty().stream()
                .filter(faulty -> wanted.test(faulty.fault().rule().mistake()))
                .map(faulty -> {
                    Map<String, String> answers = new LinkedHashMap<>();
                    key.exercise().numberParts().stream()
                            .filter(part -> faulty.values().has(part.answer()))
                            .forEach(part -> answers.put(
                                    part.id(), typed(part, faulty.values().get(part.answer()))));
                    key.exercise()
                            .parts(GridPart.class)
                            .forEach(grid -> answers.put(
                                    grid.id(),
                                    Json.write(grid.rows().stream()
                                            .map(row -> row.cells().stream()
                                                    .map(cell -> typed(
                                                            cell,
                                                            faulty.values().get(cell.answer())))
                                                    .toList())
                                            .toList())));
                    Mistake mistake = faulty.fault().rule().mistake();
                    if (StreamSlip.ALL.stream().anyMatch(slip -> slip.mistake() == mistake)) {
                        inCascades()
                                .filter(table -> table.mistake == mistake)
                                .findFirst()
                                .ifPresent(table -> answers.putAll(table.answers));
                    }
                    return new Planted(mistake, answers);
                });
    }

    /** Each writes one right value down wrongly. */
    Stream<Planted> inTheWriting() {
        return key.exercise().numberParts().stream()
                .flatMap(part -> AnswerSlip.of(part.measure(), key.right(part) > 0 && key.right(part) < 1).stream()
                        .map(slip -> new Planted(
                                slip.mistake(), Map.of(part.id(), typed(part, slip.applyTo(key.right(part)))))));
    }

    Stream<Planted> inCascades() {
        return key.exercise().parts(CascadePart.class).stream().flatMap(part -> {
            Targets right = engines.target(part.step().input(key.values()));
            List<List<Double>> rows = rows(part, right);
            List<List<Double>> shortened = new ArrayList<>(rows);
            shortened.remove(2);
            return Stream.concat(
                    slipped(part.step()).map(slip -> table(slip.mistake(), part, rows(part, slip.targets()))),
                    Stream.of(
                            table(Mistake.BOUNDARY_MISSED, part, shortened),
                            table(
                                    Mistake.INTERVAL_SIGN_REVERSED,
                                    part,
                                    changed(part, rows, Column.SURPLUS, (row, value) -> row == 2 ? -value : value)),
                            table(
                                    Mistake.HOT_UTILITY_NOT_ADDED,
                                    part,
                                    changed(
                                            part,
                                            rows,
                                            Column.HEAT_FLOW,
                                            (row, value) -> value - right.hotUtility()))));
        });
    }

    Stream<Planted> inCurves() {
        return key.exercise().parts(CurvePart.class).stream().flatMap(part -> {
            Targets right = engines.target(part.step().input(key.values()));
            boolean shifted = part.kind().isShifted();
            Stream<Planted> own = part.kind() == CurvePart.Kind.GRAND_COMPOSITE
                    ? Stream.of(curve(
                            Mistake.HOT_UTILITY_NOT_ADDED,
                            part,
                            line -> moved(line.in(right, true), 1, -right.hotUtility())))
                    : Stream.of(
                            curve(Mistake.SHIFTED_CURVE_FOR_ACTUAL, part, line -> line.in(right, true)),
                            curve(
                                    Mistake.CURVE_MIRRORED,
                                    part,
                                    line -> moved(line.in(right, shifted), -1, right.hotDuty())),
                            curve(
                                    Mistake.CURVES_NOT_SLID_APART,
                                    part,
                                    line -> moved(
                                            line.in(right, shifted),
                                            1,
                                            -line.in(right, shifted).get(0).heat())),
                            curve(Mistake.STREAMS_NOT_COMBINED, part, line -> endToEnd(part, line)),
                            curve(Mistake.CORNERS_OMITTED, part, line -> {
                                List<Point> all = line.in(right, shifted);
                                return List.of(all.get(0), all.get(all.size() - 1));
                            }));
            return Stream.concat(
                    own,
                    slipped(part.step())
                            .map(slip -> curve(slip.mistake(), part, line -> line.in(slip.targets(), shifted))));
        });
    }

    private List<Point> endToEnd(CurvePart part, CurvePart.Line line) {
        List<Point> points = new ArrayList<>();
        for (ProcessStream stream : part.step().input(key.values()).streams()) {
            if (stream.kind().name().equals(line.name())) {
                double heat =
                        points.isEmpty() ? 0 : points.get(points.size() - 1).heat();
                points.add(new Point(Math.min(stream.supply(), stream.target()), heat));
                points.add(new Point(Math.max(stream.supply(), stream.target()), heat + stream.duty()));
            }
        }
        return points;
    }

    private Stream<OwnStreams.Slipped> slipped(MethodStep<StreamTable> step) {
        return new OwnStreams(Script.of(key, Map.of()), new Rework(key.values(), engines))
                .slipped(step.input(key.values())).stream();
    }

    private static List<List<Double>> rows(CascadePart part, Targets targets) {
        return IntStream.range(0, targets.grandCompositeCurve().size())
                .mapToObj(row -> part.columns().stream()
                        .map(column -> column.in(targets, row))
                        .toList())
                .toList();
    }

    private static List<List<Double>> changed(
            CascadePart part, List<List<Double>> rows, Column column, BiFunction<Integer, Double, Double> change) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> {
                    List<Double> cells = new ArrayList<>(rows.get(row));
                    cells.set(
                            part.columns().indexOf(column),
                            change.apply(row, cells.get(part.columns().indexOf(column))));
                    return cells;
                })
                .toList();
    }

    private Planted table(Mistake mistake, CascadePart part, List<List<Double>> rows) {
        return new Planted(
                mistake,
                Map.of(
                        part.id(),
                        Json.write(rows.stream()
                                .map(row -> row.stream().map(this::rounded).toList())
                                .toList())));
    }

    private Planted curve(Mistake mistake, CurvePart part, Function<CurvePart.Line, List<Point>> points) {
        Map<String, List<List<String>>> lines = new LinkedHashMap<>();
        part.kind()
                .lines()
                .forEach(line -> lines.put(
                        EnumNames.of(line),
                        points.apply(line).stream()
                                .map(point -> List.of(rounded(point.heat()), rounded(point.temperature())))
                                .toList()));
        return new Planted(mistake, Map.of(part.id(), Json.write(lines)));
    }

    private static List<Point> moved(List<Point> points, double factor, double heat) {
        return points.stream()
                .map(point -> new Point(point.temperature(), factor * point.heat() + heat))
                .toList();
    }

    String typed(NumberPart part, double si) {
        return rounded(part.measure().fromSi(si, part.unit()));
    }

    private String rounded(double value) {
        return Double.isFinite(value) ? writing.apply(value) : "";
    }
}
