package org.pinchlab.internal.grading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.grading.Script.Entry;
import org.pinchlab.internal.grading.cascade.OwnCascade;

/** Finds the values that a part takes when the student's own earlier answers are put into the working. */
record FollowThrough(Script script, Rework rework) {
    /** A value, and the wrong answers that it was worked from; none if only rounding made it differ from the key. */
    record Route(double value, List<Part> from) {
        List<String> labels() {
            return from.stream()
                    .map(part -> "(" + part.label() + ")")
                    .distinct()
                    .toList();
        }
    }

    List<Route> routesTo(Entry entry) {
        rework.engines()
                .spend(script.entries().size()
                        * (0.1 + 0.03 * entry.item().steps().size()));
        List<Entry> sources = script.sourcesOf(entry);
        if (sources.isEmpty()) {
            return offOwnCascades(entry);
        }
        // Within a method the student may have worked on from any result that they gave.
        List<Optional<Entry>> starts = new ArrayList<>(List.of(Optional.empty()));
        sources.stream()
                .filter(source -> source.item().step().outputs().size() > 1)
                .forEach(source -> starts.add(Optional.of(source)));
        // A method's balance may also be struck on the data as given, whatever the student made of its inputs.
        List<Entry> siblings = sources.stream()
                .filter(source -> source.item().sharesStepWith(entry.item()))
                .toList();
        List<Values> workings = new ArrayList<>(List.of(script.carried(sources)));
        if (sources.stream().anyMatch(this::isRounded)) {
            workings.add(script.typed(sources));
        }
        if (!siblings.isEmpty() && siblings.size() < sources.size()) {
            workings.add(script.typed(siblings));
        }
        Stream<Route> direct = rework
                .engines()
                .each(
                        ways(entry),
                        way -> rework.engines()
                                .each(
                                        workings,
                                        own -> rework.engines()
                                                .each(starts, start -> route(entry, sources, own, start, way))))
                .stream()
                .flatMap(List::stream)
                .flatMap(List::stream);
        Stream<Route> implied = rework
                .engines()
                .each(ImpliedValue.behind(sources, script, rework), value -> routeThrough(value, entry, sources))
                .stream();
        return Stream.concat(
                        offOwnCascades(entry).stream(),
                        Stream.concat(direct, implied)
                                .filter(route -> !isEmptyWork(entry, sources, route) && !isImpossible(entry, route)))
                .toList();
    }

    private boolean isRounded(Entry source) {
        return source.right()
                && Double.compare(source.answer().si(), script.key().right(source.part())) != 0;
    }

    /** The steps as written, then with each other right way in turn, at every step that has one. */
    private List<Map<Integer, Step>> ways(Entry entry) {
        List<Map<Integer, Step>> ways = new ArrayList<>(List.of(Map.of()));
        for (Step step : entry.item().steps()) {
            List<Step> others = script.key().exercise().working().otherWays(step);
            for (int i = 0; i < others.size(); i++) {
                if (ways.size() == i + 1) {
                    ways.add(new HashMap<>());
                }
                ways.get(i + 1).put(step.id(), others.get(i));
            }
        }
        return ways;
    }

    /** A target that is read off the student's own table, and whatever is worked on from there. */
    private List<Route> offOwnCascades(Entry entry) {
        List<Route> routes = new ArrayList<>();
        for (OwnCascade cascade : script.cascades()) {
            cascade.results().forEach((variable, value) -> {
                if (entry.item().steps().stream()
                                .anyMatch(step -> step.outputs().contains(variable))
                        && Math.abs(value - rework.key().get(variable)) > 1e-9 * Math.abs(value)) {
                    Values own = script.carried(script.sourcesOf(entry).stream()
                            .filter(source -> source.item().step().id()
                                    != cascade.part().step().id())
                            .toList());
                    own.set(variable, value);
                    ways(entry)
                            .forEach(way -> routes.add(new Route(
                                    rework.run(entry.item().steps(), way, own, variable)
                                            .get(entry.part().answer()),
                                    List.of(cascade.part()))));
                }
            });
        }
        return routes;
    }

    private Route routeThrough(ImpliedValue implied, Entry entry, List<Entry> sources) {
        Values own = script.carried(sources);
        own.set(implied.variable(), implied.value());
        Route route = route(entry, sources, own, Optional.empty(), Map.of());
        return new Route(
                route.value,
                Stream.<Part>concat(Stream.of(implied.shownBy()), route.from.stream())
                        .distinct()
                        .toList());
    }

    private Route route(Entry entry, List<Entry> sources, Values own, Optional<Entry> start, Map<Integer, Step> way) {
        Variable from = start.map(source -> source.part().answer()).orElse(null);
        double value = rework.run(entry.item().steps(), way, own, from)
                .get(entry.part().answer());

        return new Route(value, wrongAnswersUsed(entry, sources, own, from, way));
    }

    /** Walks the working back from the answer, and stops at each value that the student gave. */
    private List<Part> wrongAnswersUsed(
            Entry entry, List<Entry> sources, Values own, @Nullable Variable from, Map<Integer, Step> way) {
        BitSet used = new BitSet();
        used.set(entry.part().answer().slot());
        List<Step> steps = entry.item().steps();
        double effort = 0;
        for (int i = steps.size() - 1; i >= 0; i--) {
            effort += 0.2 + 0.1 * steps.get(i).inputs().size();
            Step step = way.getOrDefault(steps.get(i).id(), steps.get(i));
            if (isWorked(step, used, own)) {
                step.inputs().forEach(input -> used.set(input.slot()));
                if (from != null && step.outputs().contains(from)) {
                    used.set(from.slot());
                }
            }
        }
        rework.engines().spend(effort);
        List<Part> wrong = new ArrayList<>();
        for (Entry source : sources) {
            Variable answer = source.part().answer();
            if (!source.right() && own.has(answer) && used.get(answer.slot())) {
                wrong.add(source.part());
            }
        }
        return wrong;
    }

    private static boolean isWorked(Step step, BitSet used, Values own) {
        for (Variable output : step.outputs()) {
            if (used.get(output.slot()) && !own.has(output)) {
                return true;
            }
        }
        return false;
    }

    /** A second way is plain arithmetic, and would not notice. */
    private static boolean isImpossible(Entry entry, Route route) {
        return route.value < 0
                && entry.item().step() instanceof MethodStep<?> call
                && Set.of(Output.LOSS, Output.DUTY, Output.AREA)
                        .contains(call.outputOf(entry.part().answer()));
    }

    /** Zero follows from zero with no method at all, so a script of zeros must not collect marks. */
    private boolean isEmptyWork(Entry entry, List<Entry> sources, Route route) {
        return isZero(entry.part(), route.value)
                && sources.stream()
                        .anyMatch(source -> !source.right()
                                && isZero(source.part(), source.answer().si()));
    }

    private boolean isZero(NumberPart part, double si) {
        return script.key()
                .isZero(part, part.measure().absolute() ? si - part.unit().offset() : si);
    }
}
