package org.pinchlab.internal.grading.curve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.CurvePart.Line;
import org.pinchlab.internal.exercise.CurveSlack;
import org.pinchlab.internal.grading.CurveMarks;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.OwnStreams;
import org.pinchlab.internal.grading.Rework;
import org.pinchlab.internal.grading.Rows;
import org.pinchlab.internal.grading.Script;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.grading.mistake.StreamSlip;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.targeting.Targets;
import org.pinchlab.targeting.Targets.Point;

/** Marks a curve by its shape, so that it does not matter which points of it a student gives. */
public final class CurveMarker {
    /** Of a pair of curves, the share that their distance apart is worth. */
    private static final double PLACING = 0.2;

    /** The most that a line earns segment by segment, and what it earns if one known slip explains all of it. */
    private static final double FLAWED = 0.75;

    private static final double SLIPPED = 0.5;

    /** A line this many times too long is a scribble, which would cross any curve somewhere. */
    private static final double SCRIBBLE = 2;

    private final CurvePart part;
    private final Rework rework;
    private final OwnStreams streams;
    private final CurveSources sources;
    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private record Marked(CurveMarks.Drawn drawn, double credit) {}

    /** {@code paidFor} gives the ids of the mistakes that other parts of the same step have been marked wrong for. */
    public CurveMarker(CurvePart part, Script script, Rework rework, Supplier<Set<String>> paidFor) {
        this.part = part;
        this.rework = rework;
        this.streams = new OwnStreams(script, rework);
        this.sources = new CurveSources(part, streams, paidFor);
    }

    public PartGrade mark(@Nullable JsonNode answer, NumberFormat format) {
        Map<Line, List<Point>> typed;
        try {
            typed = TypedCurves.read(part, answer, format);
        } catch (InvalidInputException e) {
            return Rows.unreadable("curve", e);
        }
        if (typed.isEmpty()) {
            return PartGrade.UNANSWERED;
        }
        Targets right = rework.engines().target(part.step().input(rework.key()));
        CurveSlack slack = CurveSlack.of(part, right);
        List<Marked> lines = new ArrayList<>();
        for (Line line : part.kind().lines()) {
            List<Point> points = typed.get(line);
            if (points == null) {
                faults.add("The " + line.title() + " is not drawn.");
            } else {
                lines.add(mark(line, new Shape(points, slack), right));
            }
        }
        double credit = lines.stream().mapToDouble(Marked::credit).sum()
                / part.kind().lines().size();
        boolean followed = lines.stream().anyMatch(line -> line.drawn.verdict() == Verdict.FOLLOW_THROUGH);
        if (part.kind().lines().size() > 1) {
            Verdict placing = lines.size() == 2 && lines.stream().allMatch(line -> line.credit > 0)
                    ? placing(lines, right, slack)
                    : Verdict.UNANSWERED;
            credit = placing.earnsPoints() ? credit + PLACING * (1 - credit) : (1 - PLACING) * credit;
            followed |= placing == Verdict.FOLLOW_THROUGH;
        }
        Verdict verdict = Verdict.of(credit, followed);
        List<Grade.NamedMistake> named =
                mistakes.stream().distinct().map(Grade.NamedMistake::of).toList();
        return new PartGrade(
                verdict,
                verdict == Verdict.CORRECT
                        ? "Correct."
                        : verdict == Verdict.FOLLOW_THROUGH
                                ? PartGrade.followsFrom("your own earlier values")
                                : String.join(" ", faults),
                typed.values().stream().mapToInt(List::size).sum() + " points",
                named.isEmpty() ? null : named.get(0),
                null,
                null,
                null,
                new CurveMarks(credit, lines.stream().map(Marked::drawn).toList(), named));
    }

    private Marked mark(Line line, Shape drawn, Targets right) {
        List<Point> points = drawn.points();
        CurveSlack slack = drawn.slack();
        Shape byKey = new Shape(line.in(right, part.kind().isShifted()), slack);
        double corners = Math.max(points.size(), byKey.points().size());
        double comparing = (corners + 20) * (2 + corners / 10);
        rework.engines().spend(comparing);
        if (CurveDiagnosis.matches(line, drawn, byKey)) {
            return new Marked(new CurveMarks.Drawn(line, points, Verdict.CORRECT, List.of()), 1);
        }
        List<CurveSources.Accepted> accepted = sources.curves(line, slack);
        for (CurveSources.Accepted curve : accepted) {
            if (CurveDiagnosis.matches(line, drawn, curve.shape())
                    || CurveDiagnosis.matches(line, drawn.sorted(), curve.shape())) {
                return new Marked(new CurveMarks.Drawn(line, points, curve.verdict(), List.of()), 1);
            }
        }
        rework.engines().spend(4 * (accepted.size() + StreamSlip.ALL.size()) * comparing);
        Shape nearest = Collections.max(
                accepted.stream().map(CurveSources.Accepted::shape).toList(),
                Comparator.comparingDouble(shape -> share(drawn, shape)));
        Optional<Mistake> mistake = new CurveDiagnosis(part, line, drawn, right, streams).mistake();
        mistake.ifPresent(mistakes::add);
        double credit = Math.max(
                FLAWED * share(drawn, nearest),
                mistake.filter(CurveDiagnosis::leavesTheMethodSound).isPresent() ? SLIPPED : 0);
        List<Integer> wrong = drawn.segmentsOff(nearest);
        faults.add(
                wrong.isEmpty()
                        ? "Each stretch of the " + line.title() + " has a right slope, but "
                                + (nearest.segmentsOff(drawn).isEmpty()
                                        ? "not all are in their place."
                                        : "some of the curve is missing.")
                        : "The %s first goes wrong between %s and %s."
                                .formatted(
                                        line.title(),
                                        shown(points.get(wrong.get(0))),
                                        shown(points.get(wrong.get(0) + 1))));
        return new Marked(new CurveMarks.Drawn(line, points, Verdict.of(credit, false), wrong), credit);
    }

    /** The share of the right curve's segments that the drawing has. */
    private static double share(Shape drawn, Shape right) {
        int telling = right.tellingSegments().size();
        return telling == 0 || drawn.length() > SCRIBBLE * right.length()
                ? 0
                : 1 - (double) right.segmentsOff(drawn).size() / telling;
    }

    /** The cold curve starts one cold utility target beyond the hot. */
    private Verdict placing(List<Marked> lines, Targets right, CurveSlack slack) {
        double apart = new Shape(lines.get(1).drawn.points(), slack).start()
                - new Shape(lines.get(0).drawn.points(), slack).start();
        if (Math.abs(apart - right.coldUtility()) <= slack.heat()) {
            return Verdict.CORRECT;
        }
        if (sources.coldUtilities()
                .anyMatch(target -> target > slack.heat() && Math.abs(apart - target) <= slack.heat())) {
            return Verdict.FOLLOW_THROUGH;
        }
        faults.add("The two curves are not the right distance apart along the heat axis.");
        if (mistakes.isEmpty()) {
            CurveDiagnosis.ofPlacing(apart, slack, streams.slipped(part.step().input(rework.key())))
                    .ifPresent(mistakes::add);
        }
        return Verdict.INCORRECT;
    }

    private String shown(Point point) {
        return "(%s %s, %s °C)"
                .formatted(
                        Figures.grouped(point.heat(), 5),
                        part.step().arguments().heat().usualUnit().symbol(),
                        Figures.grouped(point.temperature(), 5));
    }
}
