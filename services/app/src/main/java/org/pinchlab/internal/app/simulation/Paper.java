package org.pinchlab.internal.app.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.OwnMistake;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.file.MistakeWriter;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.grading.Coverage;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.mistake.CommonMistakes;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.grading.simulation.SimulatedAnswers;
import org.pinchlab.internal.quantities.Words;

/** One exercise, and what a simulated student does with it. Several threads may use it. */
public final class Paper {
    /** {@code planted} names what is wrong with it. {@code hint} is a part whose first hint is taken before it is sent. */
    public record Try(
            Map<String, String> answers,
            List<String> planted,
            @Nullable String hint) {}

    private record Slip(String name, Map<String, String> sheet) {}

    static final String GUESS = "a random wrong answer";

    private static final Engines ENGINES = new LocalEngines();
    private static final int LIKELY_MISTAKES = 3;
    private static final int MOST_REPEATS = 3;
    private static final double HINT_CHANCE = 0.3;

    private final String id;
    private final String source;
    private final MarkScheme scheme;
    private final Set<String> coverage;
    private final Map<Unnamed, ToDoubleFunction<Values>> formulas = new HashMap<>();

    public Paper(String id, String source) {
        this.id = id;
        this.source = source;
        this.scheme = MarkScheme.of(ExerciseFile.parse(source));
        this.coverage = Coverage.of(scheme).mistakes();
    }

    public String id() {
        return id;
    }

    /** Readies each paper that has the part and can read the formula, and refuses if there is none. */
    public static void prepare(List<Paper> papers, Unnamed wrong) {
        String cause = "no exercise of the assignment has a part " + Words.quote(wrong.part());
        for (Paper paper : papers) {
            try {
                if (paper.scheme.exercise().parts().stream()
                        .anyMatch(part -> part.id().equals(wrong.part()))) {
                    paper.prepare(wrong);
                }
            } catch (InvalidInputException e) {
                cause = Words.quote(wrong.label()) + ": " + e.reason();
            }
        }
        if (papers.stream().noneMatch(paper -> paper.formulas.containsKey(wrong))) {
            throw new InvalidInputException("--unnamed", cause);
        }
    }

    private void prepare(Unnamed wrong) {
        Exercise extended = ExerciseFile.parse(MistakeWriter.add(
                        source, new MistakeWriter.Addition(wrong.part(), wrong.formula(), "Planted", "Planted."))
                .source());
        List<OwnMistake> mistakes = ((NumberPart) extended.part(wrong.part())).mistakes();
        // A method in the formula adds values of its own, and moves those of later parts.
        formulas.put(wrong, key -> {
            Values values = new Values(extended.variables().size());
            Map<String, Variable> byName = new HashMap<>();
            scheme.exercise().variables().forEach(variable -> byName.putIfAbsent(variable.name(), variable));
            extended.variables()
                    .forEach(variable -> Optional.ofNullable(byName.get(variable.name()))
                            .ifPresent(same -> values.set(variable, key.get(same))));
            return mistakes.get(mistakes.size() - 1).value(values, ENGINES);
        });
    }

    /** A few of its working, the common ones first, and as many of its networks. */
    List<Mistake> likelyMistakes() {
        SimulatedAnswers sheets = SimulatedAnswers.on(scheme, 0, ENGINES);
        Stream<Mistake> ofNetworks =
                Stream.of(Concept.PINCH_DESIGN, Concept.FEASIBILITY).flatMap(concept -> concept.mistakes().stream());
        Stream<Mistake> ofWorking = Stream.of(Mistake.values())
                .filter(mistake -> !Concept.of(mistake.id()).isOfNetworks())
                .sorted(Comparator.comparing((Mistake mistake) -> Concept.of(mistake.id()) == Concept.UNITS)
                        .thenComparing(mistake -> !CommonMistakes.includes(mistake)));
        return Stream.of(ofNetworks, ofWorking)
                .flatMap(all -> all
                        .filter(mistake -> coverage.contains(mistake.id()))
                        .filter(mistake -> sheets.with(mistake, new Random(0)).isPresent())
                        .limit(LIKELY_MISTAKES)
                        .toList()
                        .stream())
                .toList();
    }

    /** Each try puts one mistake right. The last has full marks, or else keeps a mistake and may be sent a few times. */
    public List<Try> tries(Pupil pupil, long variant, Habits habits) {
        if (pupil.absent()) {
            return List.of();
        }
        Random random = new Random(pupil.seed() + source.hashCode());
        boolean guesses = pupil.suffers(habits.noise(), random);
        boolean finishes = !pupil.suffers(1 - habits.putRight(), random);
        int repeats = random.nextInt(MOST_REPEATS + 1);
        SimulatedAnswers sheets = SimulatedAnswers.on(scheme, variant, ENGINES);
        List<Slip> slips = slips(pupil, guesses, sheets, random);
        List<Try> tries = new ArrayList<>();
        for (int i = 0; i < slips.size(); i++) {
            Map<String, String> sheet = slips.get(i).sheet;
            List<String> planted = new ArrayList<>(List.of(slips.get(i).name));
            for (Slip later : slips.subList(i + 1, slips.size())) {
                Optional<Map<String, String>> both = sheets.together(sheet, later.sheet);
                both.ifPresent(found -> planted.add(later.name));
                sheet = both.orElse(sheet);
            }
            tries.add(new Try(sheet, planted, hint(sheet, sheets, pupil, random)));
        }
        tries.addAll(
                finishes || tries.isEmpty()
                        ? List.of(new Try(sheets.right(), List.of(), null))
                        : Collections.nCopies(repeats, tries.get(tries.size() - 1)));
        return tries;
    }

    /** In the order in which they are put right. One with no name comes first, so that it is in the first try. */
    private List<Slip> slips(Pupil pupil, boolean guesses, SimulatedAnswers sheets, Random random) {
        List<Slip> slips = new ArrayList<>();
        if (guesses) {
            sheets.guess(random).ifPresent(sheet -> slips.add(new Slip(GUESS, sheet)));
        }
        pupil.mistakes().stream()
                .filter(mistake -> coverage.contains(mistake.id()))
                .forEach(mistake ->
                        sheets.with(mistake, random).ifPresent(sheet -> slips.add(new Slip(mistake.id(), sheet))));
        Collections.shuffle(slips, random);
        pupil.unnamed()
                .forEach(wrong -> Optional.ofNullable(formulas.get(wrong))
                        .flatMap(formula -> sheets.with(wrong.part(), formula))
                        .ifPresent(sheet -> slips.add(0, new Slip(wrong.label(), sheet))));
        return slips;
    }

    private @Nullable String hint(Map<String, String> answers, SimulatedAnswers sheets, Pupil pupil, Random random) {
        return !pupil.suffers(HINT_CHANCE, random)
                ? null
                : scheme.exercise().parts().stream()
                        .filter(part -> !part.hints().isEmpty())
                        .map(Part::id)
                        .filter(part -> !Objects.equals(
                                answers.get(part), sheets.right().get(part)))
                        .findFirst()
                        .orElse(null);
    }
}
