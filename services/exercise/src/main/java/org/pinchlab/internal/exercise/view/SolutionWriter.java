package org.pinchlab.internal.exercise.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.view.Solution.Section;

/** Writes out the steps that an exercise's parts rest on, with the variant's numbers put in. */
public final class SolutionWriter {
    private final Exercise exercise;
    private final Values key;
    private final Engines engines;

    public SolutionWriter(Exercise exercise, Values key, Engines engines) {
        this.exercise = exercise;
        this.key = key;
        this.engines = engines;
    }

    public Solution solution() {
        List<Step> steps = exercise.working()
                .stepsFor(exercise.parts().stream()
                        .flatMap(part -> part.worked().stream())
                        .toList());
        List<WorkedNetwork> networks = WorkedNetwork.of(exercise, key, engines);
        Exhibits exhibits = new Exhibits(exercise, key, engines);
        return new Solution(
                withoutRepeats(engines.each(
                        steps,
                        step -> section(
                                new Page(exercise, key, engines, step),
                                step.id() == steps.get(0).id()))),
                exercise.parts().stream()
                        .flatMap(part -> exhibits.of(part).stream())
                        .toList(),
                networks,
                exercise.parts().stream()
                        .map(part -> new Solution.Key(
                                part.id(),
                                part.label(),
                                part instanceof NetworkPart network
                                        ? networks.get(exercise.networkParts().indexOf(network))
                                                .network()
                                                .json()
                                        : exhibits.answer(part)))
                        .toList());
    }

    /** A method that is called again explains itself once, and a figure or a look-up stands once. */
    private static List<Section> withoutRepeats(List<Section> sections) {
        Set<Object> seen = new HashSet<>();
        return sections.stream()
                .map(section -> new Section(
                        Stream.of(section.explanation().split("\n\n", -1))
                                .filter(paragraph -> paragraph.startsWith("$$") || seen.add(paragraph))
                                .collect(Collectors.joining("\n\n")),
                        section.cascade(),
                        section.newton(),
                        section.table() != null && seen.add(section.table()) ? section.table() : null,
                        section.plots().stream().filter(seen::add).toList(),
                        section.equations().stream().filter(seen::add).toList()))
                .toList();
    }

    private Section section(Page page, boolean first) {
        if (page.step() instanceof FormulaStep formula) {
            return Section.of(
                    formula.tabulated() && first
                            ? "A stream's duty is its heat capacity flow rate times its change in temperature, $Q = CP\\,\\Delta T$."
                            : formula.explanation(),
                    page.result(
                            formula.output(),
                            Latex.symbols(formula.formula()),
                            Latex.substituted(formula.formula(), key)));
        }
        MethodStep<?> call = (MethodStep<?>) page.step();
        Section section = Stream.<Supplier<Optional<Section>>>of(
                        () -> TargetingWorking.of(page, call),
                        () -> CapitalWorking.of(page, call),
                        () -> ExchangerWorking.of(page, call),
                        () -> PhaseChangeWorking.of(page, call),
                        () -> ExergyWorking.of(page, call),
                        () -> FitWorking.of(page, call))
                .map(Supplier::get)
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        List<Solution.Equation> equations = new ArrayList<>(section.equations());
        for (Step other : exercise.working().otherWays(call)) {
            if (other instanceof FormulaStep formula) {
                equations.remove(page.result(formula.output()));
                equations.add(page.result(
                        formula.output(), Latex.symbols(formula.formula()), Latex.substituted(formula.formula(), key)));
            }
        }
        return new Section(
                section.explanation(),
                section.cascade(),
                section.newton(),
                section.table(),
                section.plots(),
                equations);
    }
}
