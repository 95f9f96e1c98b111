package org.pinchlab.internal.grading.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.CurvePart.Line;
import org.pinchlab.internal.exercise.CurveSlack;
import org.pinchlab.internal.grading.OwnStreams;
import org.pinchlab.internal.grading.mistake.CommonMistakes;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;
import org.pinchlab.targeting.Targets.Point;

/** Finds the known wrong curve that a drawing is. */
record CurveDiagnosis(CurvePart part, Line line, Shape drawn, Targets targets, OwnStreams streams) {
    private record Wrong(Mistake mistake, List<Point> points) {}

    /** Only differences in heat mean anything on a composite curve, so it may stand anywhere along that axis. */
    static boolean matches(Line line, Shape drawn, Shape other) {
        return other.points().size() > 1 && (line == Line.GRAND ? drawn.matches(other) : drawn.matchesAnywhere(other));
    }

    static boolean leavesTheMethodSound(Mistake mistake) {
        return mistake != Mistake.CORNERS_OMITTED && mistake != Mistake.STREAMS_NOT_COMBINED;
    }

    /** From how far the cold curve starts beyond the hot. Only the common slips count, since a drawing is not exact. */
    static Optional<Mistake> ofPlacing(double apart, CurveSlack slack, List<OwnStreams.Slipped> slips) {
        if (Math.abs(apart) <= slack.heat()) {
            return Optional.of(Mistake.CURVES_NOT_SLID_APART);
        }
        return slips.stream()
                .filter(slip -> CommonMistakes.includes(slip.mistake())
                        && Math.abs(apart - slip.targets().coldUtility()) <= slack.heat() / 2)
                .map(OwnStreams.Slipped::mistake)
                .findFirst();
    }

    /** None where several fit. */
    Optional<Mistake> mistake() {
        List<Mistake> found = candidates().stream()
                .filter(wrong -> matches(line, drawn, new Shape(wrong.points, drawn.slack())))
                .map(Wrong::mistake)
                .distinct()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private List<Wrong> candidates() {
        boolean shifted = part.kind().isShifted();
        List<Point> right = line.in(targets, shifted);
        Shape shape = new Shape(right, drawn.slack());
        StreamTable table = part.step().input(streams.rework().key());
        List<Wrong> wrong = new ArrayList<>();
        // A slip in the shift leaves the actual composite curves as they are.
        streams.slipped(table)
                .forEach(slipped -> wrong.add(new Wrong(slipped.mistake(), line.in(slipped.targets(), shifted))));
        if (line == Line.GRAND) {
            wrong.add(new Wrong(
                    Mistake.HOT_UTILITY_NOT_ADDED,
                    shape.moved(-targets.hotUtility()).points()));
            wrong.add(new Wrong(
                    Mistake.CASCADE_SIGNS_REVERSED,
                    shape.mirrored().moved(-shape.mirrored().start()).points()));
            return wrong;
        }
        if (!shifted) {
            wrong.add(new Wrong(Mistake.SHIFTED_CURVE_FOR_ACTUAL, line.in(targets, true)));
        }
        wrong.add(new Wrong(Mistake.HOT_COLD_SWAPPED, (line == Line.HOT ? Line.COLD : Line.HOT).in(targets, shifted)));
        wrong.add(new Wrong(Mistake.CURVE_MIRRORED, shape.mirrored().points()));
        wrong.add(new Wrong(Mistake.CORNERS_OMITTED, List.of(right.get(0), right.get(right.size() - 1))));
        List<ProcessStream> own = table.streams().stream()
                .filter(stream -> (stream.kind() == ProcessStream.Kind.HOT) == (line == Line.HOT))
                .toList();
        wrong.add(new Wrong(Mistake.STREAMS_NOT_COMBINED, endToEnd(own, table.dtMin())));
        wrong.add(new Wrong(
                Mistake.STREAMS_NOT_COMBINED,
                endToEnd(
                        own.stream()
                                .sorted(Comparator.comparingDouble(s -> Math.min(s.supply(), s.target())))
                                .toList(),
                        table.dtMin())));
        return wrong;
    }

    private List<Point> endToEnd(List<ProcessStream> order, double dtMin) {
        List<Point> points = new ArrayList<>();
        double heat = 0;
        for (ProcessStream stream : order) {
            double shift = part.kind().isShifted() ? stream.shift(dtMin) : 0;
            points.add(new Point(Math.min(stream.supply(), stream.target()) + shift, heat));
            heat += stream.duty();
            points.add(new Point(Math.max(stream.supply(), stream.target()) + shift, heat));
        }
        return points;
    }
}
