package org.pinchlab.internal.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.network.Brief;
import org.pinchlab.internal.exercise.network.Drawing;
import org.pinchlab.internal.exercise.network.Rubric;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.network.design.Design;
import org.pinchlab.internal.network.design.DesignBrief;

/**
 * A question whose answer is a heat exchanger network for the exercise's streams.
 *
 * @param solution the author's own; null to have one designed
 */
public record NetworkPart(
        Question question,
        Brief brief,
        Rubric rubric,
        @Nullable Drawing solution) implements Part {

    /** The network of the worked solution. */
    public Design key(Values values, Engines engines) {
        try {
            NetworkProblem problem = brief.problem(values);
            if (solution != null) {
                return new Design(solution.network(values), 0, List.of());
            }
            Integer maxUnits = rubric.criterion(Rubric.Aim.UNITS)
                    .map(Rubric.Criterion::atMost)
                    .map(limit -> (int) limit.in(values))
                    .orElse(null);
            return engines.design(new DesignBrief(problem, maxUnits));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "parts." + id(),
                    e.getMessage() + (solution == null ? ". Give the part a solution of your own" : ""));
        }
    }

    @Override
    public List<Variable> results() {
        return List.of();
    }
}
