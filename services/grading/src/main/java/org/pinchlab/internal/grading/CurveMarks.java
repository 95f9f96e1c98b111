package org.pinchlab.internal.grading;

import java.util.List;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.targeting.Targets;

/**
 * How a curve was marked. It holds the student's own points and never the key's.
 *
 * @param credit the share of the part's points
 */
public record CurveMarks(double credit, List<Drawn> lines, List<Grade.NamedMistake> mistakes) implements Marks {
    /** A line as it was read, and the segments of it, counted from 0, that have the wrong slope or span. */
    public record Drawn(
            CurvePart.Line line, List<Targets.Point> points, Verdict verdict, List<Integer> wrongSegments) {}
}
