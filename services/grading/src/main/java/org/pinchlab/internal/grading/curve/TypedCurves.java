package org.pinchlab.internal.grading.curve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.CurvePart.Line;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Rows;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.Targets.Point;

/** Reads the lines of an answer to a curve part. */
final class TypedCurves {
    private static final int MAX_POINTS = 100;
    private static final List<String> COLUMNS = List.of("heat", "temperature");

    private TypedCurves() {}

    /** A line that was left empty is left out. A part with one line also takes its points alone. */
    static Map<Line, List<Point>> read(CurvePart part, @Nullable JsonNode answer, NumberFormat format) {
        JsonNode json = Rows.structure(answer);
        List<Line> lines = part.kind().lines();
        List<String> names = lines.stream().map(EnumNames::of).toList();
        Map<Line, List<Point>> read = new EnumMap<>(Line.class);
        if (Answers.isBlank(json)) {
            return read;
        }
        if (json.isObject()
                ? !json.properties().stream().allMatch(entry -> names.contains(entry.getKey()))
                : lines.size() > 1) {
            throw new InvalidInputException(
                    "",
                    "it must give the points under "
                            + Words.and(names.stream().map(Words::quote).toList()));
        }
        for (Line line : lines) {
            try {
                List<Point> points = points(
                        json.isObject() ? json.path(EnumNames.of(line)) : json,
                        Measure.of(part.step().arguments().heat()),
                        format);
                if (!points.isEmpty()) {
                    read.put(line, points);
                }
            } catch (InvalidInputException e) {
                throw new InvalidInputException("", "in the " + line.title() + ", " + e.getMessage());
            }
        }
        return read;
    }

    private static List<Point> points(JsonNode json, Measure heat, NumberFormat format) {
        List<List<JsonNode>> rows = Rows.of(json, COLUMNS);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            double across = Rows.number(rows.get(i).get(0), i, "heat", heat, format);
            double up = Rows.number(rows.get(i).get(1), i, "temperature", Measure.TEMPERATURE, format);
            if (!Double.isNaN(across) && !Double.isNaN(up)) {
                points.add(new Point(up, across));
            } else if (!Double.isNaN(across) || !Double.isNaN(up)) {
                throw new InvalidInputException("row " + (i + 1), "needs both a heat and a temperature");
            }
        }
        if (points.size() == 1 || points.size() > MAX_POINTS) {
            throw new InvalidInputException("", "a curve takes from 2 to " + MAX_POINTS + " points");
        }
        return List.copyOf(points);
    }
}
