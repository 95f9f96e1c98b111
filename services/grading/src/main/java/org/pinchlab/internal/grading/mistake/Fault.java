package org.pinchlab.internal.grading.mistake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.Working;

/** A faulty rule put to work on an exercise: the steps that it replaces, by their ids. */
public record Fault(FaultyRule rule, Map<Integer, Step> altered) {
    private static final List<FaultyRule> CATALOGUE = Stream.of(
                    TargetingRules.ALL,
                    CurveReadingRules.ALL,
                    CapitalRules.ALL,
                    MeanDifferenceRules.ALL,
                    RatingRules.ALL,
                    PhaseChangeRules.ALL,
                    ExergyRules.ALL,
                    FitRules.ALL,
                    FormulaRules.ALL)
            .flatMap(List::stream)
            .toList();

    /** Every rule at each step where it applies, and at all of them at once, as a habit would be. */
    public static List<Fault> in(List<Step> steps, Working working) {
        List<Fault> faults = new ArrayList<>();
        for (FaultyRule rule : CATALOGUE) {
            Map<Integer, Step> everywhere = new HashMap<>();
            Map<Integer, Map<Integer, Step>> sites = new TreeMap<>();
            for (Step step : steps) {
                // A table's column is filled in one go, and a fault for each row would only invite chance matches.
                int site = step instanceof FormulaStep formula && formula.tabulated() ? -1 : working.origin(step);
                rule.alter(step).ifPresent(altered -> {
                    everywhere.put(step.id(), altered);
                    sites.computeIfAbsent(site, first -> new HashMap<>()).put(step.id(), altered);
                });
            }
            sites.values().forEach(altered -> faults.add(new Fault(rule, Map.copyOf(altered))));
            if (sites.size() > 1) {
                faults.add(new Fault(rule, Map.copyOf(everywhere)));
            }
        }
        return List.copyOf(faults);
    }

    public boolean altersAny(List<Step> steps) {
        return steps.stream().map(Step::id).anyMatch(altered::containsKey);
    }
}
