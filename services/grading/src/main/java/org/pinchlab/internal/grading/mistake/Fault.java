package org.pinchlab.internal.grading.mistake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.Step;

/** A faulty rule put to work on an exercise: the steps that it replaces, by their ids. */
public record Fault(FaultyRule rule, Map<Integer, Step> altered) {
    private static final List<FaultyRule> CATALOGUE = Stream.of(
                    TargetingRules.ALL, MeanDifferenceRules.ALL, RatingRules.ALL, FormulaRules.ALL)
            .flatMap(List::stream)
            .toList();

    /** Every rule at each step where it applies, and at all of them at once, as a habit would be. */
    public static List<Fault> in(List<Step> steps) {
        List<Fault> faults = new ArrayList<>();
        for (FaultyRule rule : CATALOGUE) {
            Map<Integer, Step> everywhere = new HashMap<>();
            int singles = 0;
            for (Step step : steps) {
                Step altered = rule.alter(step).orElse(null);
                if (altered == null) {
                    continue;
                }
                everywhere.put(step.id(), altered);
                // A table's column is filled in one go, and a fault for each row would only invite chance matches.
                if (!(step instanceof FormulaStep formula && formula.tabulated())) {
                    faults.add(new Fault(rule, Map.of(step.id(), altered)));
                    singles++;
                }
            }
            if (everywhere.size() > 1 || everywhere.size() > singles) {
                faults.add(new Fault(rule, Map.copyOf(everywhere)));
            }
        }
        return List.copyOf(faults);
    }

    /** The ids of the steps that it alters among these. */
    public Set<Integer> sitesIn(List<Step> steps) {
        return steps.stream().map(Step::id).filter(altered::containsKey).collect(Collectors.toSet());
    }
}
