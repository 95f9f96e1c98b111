package org.pinchlab.internal.exercise.view;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.network.Amount;
import org.pinchlab.internal.exercise.network.Rubric;
import org.pinchlab.internal.network.NetworkProblem;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.targeting.CostLaw;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.targeting.ProcessStream;

/** What the editor needs to draw a network. All but the last two fields are those of a request to check one. */
public record DesignView(
        double dtMin,
        List<ProcessStream> streams,
        List<Utility> utilities,
        @Nullable Double u,
        @Nullable CostLaw cost,
        double tolerance,
        String heatUnit,
        String cpUnit,
        List<Line> rubric) {

    /** One aim of the rubric, in plain text, and its share of the part's points. */
    public record Line(Rubric.Aim aim, String text, double share) {}

    /** A limit is stated only if it rests on {@code visible} values alone. */
    static DesignView of(NetworkPart part, Values values, Set<Variable> visible) {
        NetworkProblem problem = part.brief().problem(values);
        List<Line> rubric = part.rubric().criteria().stream()
                .map(criterion -> {
                    Amount limit = criterion.atMost();
                    Double stated = limit != null && limit.formula().variables().allMatch(visible::contains)
                            ? limit.in(values)
                            : null;
                    return new Line(
                            criterion.aim(),
                            text(criterion, stated, problem),
                            criterion.weight() / part.rubric().totalWeight());
                })
                .toList();
        return new DesignView(
                problem.table().dtMin(),
                problem.table().streams(),
                problem.utilities(),
                problem.u(),
                problem.cost(),
                problem.tolerance(),
                problem.heatUnit(),
                part.brief().heat().per(Dimension.TEMPERATURE).usualUnit().symbol(),
                rubric);
    }

    private static String text(Rubric.Criterion criterion, @Nullable Double limit, NetworkProblem problem) {
        return switch (criterion.aim()) {
            case FEASIBLE ->
                "Every stream reaches its target, and every unit keeps "
                        + (problem.table().streams().stream().anyMatch(stream -> stream.dtContribution() != null)
                                ? "the sum of its streams' ΔT contributions"
                                : "ΔTmin = " + Figures.of(problem.table().dtMin()) + " K");
            case UTILITY ->
                limit != null
                        ? "No more than " + problem.heat(limit) + " of heating"
                        : criterion.atMost() == null ? "No more utility than the targets" : "Heating within the limit";
            case UNITS ->
                limit != null
                        ? "No more than " + Figures.of(Math.floor(limit)) + " units"
                        : "No more units than needed";
            case COST ->
                limit != null ? "A yearly cost of no more than " + Figures.grouped(limit, 6) : "A low yearly cost";
        };
    }
}
