package org.pinchlab.internal.grading.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.Rework;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.NumberFormat;

/**
 * What simulated students send on one variant: every part right, or all but what one mistake spoils. A sheet is offered only if
 * marking finds in it what was planted and nothing else, so a class's counts are known beforehand.
 */
public final class SimulatedAnswers {
    private static final int FIGURES = 4;
    private static final int MOST_TRIES = 40;

    private final AnswerKey key;
    private final Engines engines;
    private final Map<String, String> right = new LinkedHashMap<>();
    private final Solution solution;

    private SimulatedAnswers(AnswerKey key, Engines engines) {
        this.key = key;
        this.engines = engines;
        this.solution = new SolutionWriter(key.exercise(), key.values(), engines).solution();
        solution.answers().forEach(answer -> right.put(answer.part(), answer.value()));
        // In a planted sheet, the parts that the mistake leaves alone are written like this too.
        for (NumberPart part : key.exercise().numberParts()) {
            double shown = part.measure().fromSi(key.right(part), part.unit());
            if (key.isRight(part, part.measure().toSi(Figures.round(shown, FIGURES), part.unit()))) {
                right.put(part.id(), written(shown));
            }
        }
    }

    public static SimulatedAnswers on(MarkScheme scheme, long variant, Engines engines) {
        return new SimulatedAnswers(AnswerKey.of(scheme, variant, engines), engines);
    }

    public Map<String, String> right() {
        return Collections.unmodifiableMap(right);
    }

    public Optional<Map<String, String>> with(Mistake mistake, Random random) {
        List<Map<String, String>> sheets = new ArrayList<>(spoilt(mistake).toList());
        Collections.shuffle(sheets, random);
        return sheets.stream()
                .limit(MOST_TRIES)
                .map(this::sheet)
                .filter(sheet -> showsOnly(sheet, mistake))
                .findFirst();
    }

    /** The part has the value that {@code wrong} makes of the key, and the later parts are worked on from it. */
    public Optional<Map<String, String>> with(String part, ToDoubleFunction<Values> wrong) {
        return withValue((NumberPart) key.exercise().part(part), wrong.applyAsDouble(key.values()));
    }

    /** One number is from a third to three times the right one, or for a temperature up to 60 K from it. */
    public Optional<Map<String, String>> guess(Random random) {
        List<NumberPart> parts = key.exercise().numberParts();
        return IntStream.range(0, parts.isEmpty() ? 0 : MOST_TRIES)
                .mapToObj(each -> parts.get(random.nextInt(parts.size())))
                .map(part -> withValue(
                        part,
                        part.measure().absolute()
                                ? key.right(part) + random.nextDouble(-60, 60)
                                : key.right(part) * Math.pow(3, random.nextDouble(-1, 1))))
                .filter(Optional::isPresent)
                .map(Optional::orElseThrow)
                .findFirst();
    }

    /** Both sheets' mistakes in one, if they touch different parts and marking finds each as before. */
    public Optional<Map<String, String>> together(Map<String, String> one, Map<String, String> other) {
        Map<String, String> sheet = new LinkedHashMap<>(one);
        for (Map.Entry<String, String> answer : other.entrySet()) {
            String correct = requireNonNull(right.get(answer.getKey()));
            if (!answer.getValue().equals(correct) && !correct.equals(sheet.put(answer.getKey(), answer.getValue()))) {
                return Optional.empty();
            }
        }
        Map<String, Grade.PartGrade> apart = lost(one);
        apart.putAll(lost(other));
        return Optional.of(sheet).filter(both -> lost(both).equals(apart));
    }

    private Stream<Map<String, String>> spoilt(Mistake mistake) {
        if (Concept.of(mistake.id()).isOfNetworks()) {
            return solution.networks().stream()
                    .flatMap(worked -> new NetworkSlips(worked.network())
                            .all()
                            .map(network -> Map.of(worked.part(), network.json())));
        }
        Planting planting = new Planting(key, engines, SimulatedAnswers::written);
        return Stream.of(
                        planting.inTheWorking(mistake::equals),
                        planting.inTheWriting(),
                        planting.inCascades(),
                        planting.inCurves())
                .flatMap(each -> each)
                .filter(planted -> planted.mistake() == mistake)
                .map(Planting.Planted::answers);
    }

    private Optional<Map<String, String>> withValue(NumberPart part, double wrong) {
        if (!Double.isFinite(wrong)) {
            return Optional.empty();
        }
        Values own = key.blank();
        own.set(part.answer(), wrong);
        Values worked = new Rework(key.values(), engines).run(key.scheme().steps(), Map.of(), own, null);
        Map<String, String> sheet = new LinkedHashMap<>(right);
        for (NumberPart each : key.exercise().numberParts()) {
            double value = worked.get(each.answer());
            if (value != key.right(each)) {
                sheet.put(
                        each.id(),
                        Double.isFinite(value) ? written(each.measure().fromSi(value, each.unit())) : "");
            }
        }
        Map<String, Grade.PartGrade> lost = lost(sheet);
        return lost.keySet().equals(Set.of(part.id())) && lost.values().stream().allMatch(Grade.PartGrade::isStray)
                ? Optional.of(sheet)
                : Optional.empty();
    }

    private boolean showsOnly(Map<String, String> sheet, Mistake mistake) {
        Collection<Grade.PartGrade> lost = lost(sheet).values();
        return !lost.isEmpty()
                && lost.stream()
                        .allMatch(part -> part.roots().stream()
                                .map(Grade.NamedMistake::id)
                                .toList()
                                .equals(List.of(mistake.id())));
    }

    /** The answered parts that do not earn all their points. */
    private Map<String, Grade.PartGrade> lost(Map<String, String> sheet) {
        Map<String, Grade.PartGrade> parts =
                new HashMap<>(Marker.mark(key, Answers.ofTexts(sheet, NumberFormat.DECIMAL_POINT), engines)
                        .parts());
        parts.values().removeIf(part -> part.verdict().earnsPoints() || part.verdict() == Verdict.UNANSWERED);
        return parts;
    }

    private Map<String, String> sheet(Map<String, String> changed) {
        Map<String, String> sheet = new LinkedHashMap<>(right);
        sheet.putAll(changed);
        return sheet;
    }

    private static String written(double number) {
        return Figures.of(number, FIGURES);
    }
}
