package org.pinchlab.internal.grading.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.CurvePart.Line;
import org.pinchlab.internal.exercise.CurveSlack;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.grading.OwnStreams;
import org.pinchlab.internal.grading.Rework;
import org.pinchlab.internal.grading.Script;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.cascade.OwnCascade;
import org.pinchlab.targeting.Targets;

/** What a curve may be drawn from and still earn its points: the key, or the student's own earlier work. */
final class CurveSources {
    /** A curve, and what a drawing that matches it earns. */
    record Accepted(Shape shape, Verdict verdict) {}

    private record Working(Targets targets, Verdict verdict) {}

    private final CurvePart part;
    private final OwnStreams streams;
    private final Supplier<Set<String>> paidFor;
    /** Empty until they are needed, which for a right curve is never. */
    private final List<Working> workings = new ArrayList<>();

    CurveSources(CurvePart part, OwnStreams streams, Supplier<Set<String>> paidFor) {
        this.part = part;
        this.streams = streams;
        this.paidFor = paidFor;
    }

    List<Accepted> curves(Line line, CurveSlack slack) {
        List<Accepted> curves = new ArrayList<>();
        for (Working working : workings()) {
            curves.add(
                    new Accepted(new Shape(line.in(working.targets, part.kind().isShifted()), slack), working.verdict));
        }
        if (line == Line.GRAND) {
            ownCascades()
                    .forEach(own -> curves.add(new Accepted(new Shape(own.points(), slack), Verdict.FOLLOW_THROUGH)));
        }
        return curves;
    }

    /** Those of each working and of the student's own tables, and the one that they gave as an answer. */
    Stream<Double> coldUtilities() {
        Script script = streams.script();
        Variable cooling = part.step().variable(Output.COLD_UTILITY);
        return Stream.of(
                        workings().stream().map(working -> working.targets.coldUtility()),
                        ownCascades()
                                .map(own -> own.points()
                                        .get(own.points().size() - 1)
                                        .heat()),
                        Stream.of(Arguments.inEngineUnits(
                                cooling.measure(),
                                script.typed(script.entries()).get(cooling))))
                .flatMap(targets -> targets);
    }

    private List<Working> workings() {
        if (!workings.isEmpty()) {
            return workings;
        }
        Rework rework = streams.rework();
        workings.addAll(rework.engines()
                .each(
                        streams.of(part.step(), part.kind().isShifted()),
                        setUp -> new Working(
                                rework.engines().target(setUp.table()),
                                setUp.right() ? Verdict.CORRECT : Verdict.FOLLOW_THROUGH)));
        Set<String> paid = paidFor.get();
        if (!paid.isEmpty()) {
            streams.slipped(part.step().input(rework.key())).stream()
                    .filter(slipped -> paid.contains(slipped.mistake().id())
                            && !part.corners(slipped.targets()).isEmpty())
                    .forEach(slipped -> workings.add(new Working(slipped.targets(), Verdict.FOLLOW_THROUGH)));
        }
        return workings;
    }

    private Stream<OwnCascade> ownCascades() {
        return streams.script().cascades().stream()
                .filter(own -> own.part().step().id() == part.step().id());
    }
}
