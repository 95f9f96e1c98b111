package org.pinchlab.internal.grading.author;

import java.util.List;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Given;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Template;
import org.pinchlab.internal.exercise.formula.Comparison;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.exergy.RecoveryStudy;
import org.pinchlab.internal.exergy.fit.FitProblem;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.network.design.DesignBrief;
import org.pinchlab.internal.targeting.AreaProblem;
import org.pinchlab.internal.targeting.CostCurve;
import org.pinchlab.internal.targeting.CostProblem;
import org.pinchlab.internal.targeting.Outline;
import org.pinchlab.internal.targeting.TemperatureSearch;
import org.pinchlab.internal.targeting.UtilityLevels;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Service;
import org.pinchlab.targeting.StreamTable;

/** What the engines' calculations and an exercise's bookkeeping cost, roughly. See {@link Engines#spend}. */
public final class Efforts {
    /** Of sending any call, and keeping its result. */
    private static final double CALL = 15;
    /** Where the design's own search stops. */
    private static final double LONGEST_SEARCH = 300_000;

    private Efforts() {}

    /** Of the calculation that takes this input. */
    public static double of(Record input) {
        return CALL + ofTargets(input) + ofNetworks(input) + ofEquipment(input);
    }

    private static double ofTargets(Record input) {
        if (input instanceof StreamTable table) {
            return 2 * table.streams().size();
        }
        if (input instanceof Outline.Of outline) {
            return 15 * of(outline.table());
        }
        if (input instanceof TemperatureSearch search) {
            return 40 * of(search.table());
        }
        if (input instanceof UtilityLevels levels) {
            return (1 + levels.utilities().size() / 4.0) * of(levels.table());
        }
        if (input instanceof AreaProblem area) {
            return (2 + area.utilities().size() / 4.0) * of(area.table());
        }
        if (input instanceof CostProblem cost) {
            return of(cost.surface());
        }
        return input instanceof CostCurve.Range range ? 80 * of(range.problem()) : 0;
    }

    private static double ofNetworks(Record input) {
        if (input instanceof Proposal proposal) {
            double size = proposal.problem().table().streams().size()
                    + proposal.network().units().size();
            return size * (40 + size / 4);
        }
        if (input instanceof DesignBrief brief) {
            double streams = brief.problem().table().streams().size();
            return (brief.maxUnits() == null ? 1 : 1.5)
                    * (Math.min(LONGEST_SEARCH, 400 * streams * streams) + 12 * streams * streams);
        }
        return 0;
    }

    private static double ofEquipment(Record input) {
        if (input instanceof FitProblem fit) {
            return 300 + 15 * (fit.water() == null ? fit.points().size() : 100);
        }
        // Unmixed crossflow is a search over a series, whose length grows with the root of the NTU.
        if (input instanceof Exchanger unit && unit.arrangement() == Arrangement.CROSSFLOW_UNMIXED) {
            return 20
                    * (1
                            + Math.sqrt(unit.ua()
                                    / Math.min(unit.hot().cp(), unit.cold().cp())));
        }
        if (input instanceof Service service && service.arrangement() == Arrangement.CROSSFLOW_UNMIXED) {
            return 1000;
        }
        if (input instanceof RecoveryStudy.At) {
            return 40;
        }
        return input instanceof RecoveryStudy.Least ? 1500 : input instanceof RecoveryStudy ? 3000 : 0;
    }

    /** Of picking the givens and trying the conditions of one draw. */
    public static double ofDraw(Exercise exercise) {
        Stream<Comparison> conditions = Stream.concat(
                exercise.requirements().stream().flatMap(requirement -> requirement.comparisons().stream()),
                exercise.parts(ChoicePart.class).stream()
                        .flatMap(part -> part.options().stream())
                        .flatMap(option -> Stream.ofNullable(option.when()).flatMap(List::stream)));
        return exercise.givens().stream()
                        .mapToDouble(given -> 1
                                + (given instanceof Given.Derived derived
                                        ? derived.formula().effort()
                                        : 0))
                        .sum()
                + conditions
                        .mapToDouble(each -> each.left().effort() + each.right().effort())
                        .sum()
                + 0.2 * (exercise.parts().size() + exercise.numbers().size());
    }

    /** Of writing out one variant's problem and solution, and reading the key back. */
    public static double ofShowing(Exercise exercise) {
        double streams = exercise.streams().size();
        Stream<Template> texts = Stream.concat(
                Stream.of(exercise.text()), exercise.parts().stream().map(Part::ask));
        return 3 * exercise.variables().size()
                + texts.mapToDouble(text -> text.text().length() / 10.0).sum()
                + exercise.steps().stream()
                        .mapToDouble(step -> 20 + 30 * step.effort())
                        .sum()
                + exercise.networkParts().stream()
                        .mapToDouble(part -> 0.2 * exercise.variables().size()
                                + 4
                                        * part.brief().utilities().stream()
                                                .mapToDouble(UtilityRow::effort)
                                                .sum())
                        .sum()
                + (20 + 10 * streams) * exercise.parts().size();
    }
}
