package org.pinchlab.internal.grading;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.grading.mistake.AnswerSlip;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.mistake.Mistake;

/** The ids of the catalogue's mistakes that an exercise gives a student the chance to make. */
public record Coverage(Set<String> mistakes) {
    public static Coverage of(MarkScheme scheme) {
        Exercise exercise = scheme.exercise();
        Set<Mistake> found = EnumSet.noneOf(Mistake.class);
        scheme.faults().forEach(fault -> found.add(fault.rule().mistake()));
        exercise.numbers()
                .forEach(part -> AnswerSlip.of(part.measure(), false).forEach(slip -> found.add(slip.mistake())));
        if (!exercise.parts(CascadePart.class).isEmpty()) {
            found.addAll(
                    List.of(Mistake.BOUNDARY_MISSED, Mistake.INTERVAL_SIGN_REVERSED, Mistake.HOT_UTILITY_NOT_ADDED));
        }
        if (exercise.parts(CurvePart.class).stream().anyMatch(part -> part.kind() != CurvePart.Kind.GRAND_COMPOSITE)) {
            found.addAll(Concept.CURVES.mistakes());
        }
        for (NetworkPart part : exercise.networkParts()) {
            found.addAll(Concept.FEASIBILITY.mistakes());
            found.addAll(
                    (part.rubric().asksForMaximumRecovery() ? Concept.PINCH_DESIGN : Concept.EVOLUTION).mistakes());
        }
        return new Coverage(found.stream().map(Mistake::id).collect(Collectors.toUnmodifiableSet()));
    }
}
