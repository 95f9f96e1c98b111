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
import java.util.function.BiConsumer;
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
import org.pinchlab.internal.grading.SimulatedAnswers;
import org.pinchlab.internal.grading.mistake.CommonMistakes;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Words;

/** One exercise, and what a simulated student does with it. Several threads may use it. */
public final class Paper {
    /** {@code planted} names what is wrong with it. {@code hint} is a part whose first hint is taken before it is sent. */
    public record Try(
            Map<String, String> answers,
            @Nullable String planted,
            @Nullable String hint) {}

    static final String GUESS = "a random wrong answer";

    private static final Engines ENGINES = new LocalEngines();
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

    /** The common ones first, and slips that any exercise allows last. */
    List<Mistake> likelyMistakes(int most) {
        SimulatedAnswers sheets = SimulatedAnswers.on(scheme, 0, ENGINES);
        Set<Concept> ofNetworks = Set.of(Concept.PINCH_DESIGN, Concept.FEASIBILITY);
        return Stream.of(Mistake.values())
                .filter(mistake -> coverage.contains(mistake.id()))
                .sorted(Comparator.comparing((Mistake mistake) -> !ofNetworks.contains(Concept.of(mistake.id())))
                        .thenComparing(mistake -> Concept.of(mistake.id()) == Concept.UNITS)
                        .thenComparing(mistake -> !CommonMistakes.includes(mistake)))
                .filter(mistake -> sheets.with(mistake, new Random(0)).isPresent())
                .limit(most)
                .toList();
    }

    /** One mistake to a try, then full marks or else the last try again a few times. */
    public List<Try> tries(Pupil pupil, long variant, Habits habits) {
        if (pupil.absent()) {
            return List.of();
        }
        Random random = new Random(pupil.seed() + source.hashCode());
        boolean guesses = pupil.suffers(habits.noise(), random);
        boolean finishes = !pupil.suffers(1 - habits.putRight(), random);
        int repeats = random.nextInt(MOST_REPEATS + 1);
        SimulatedAnswers sheets = SimulatedAnswers.on(scheme, variant, ENGINES);
        List<Try> tries = new ArrayList<>();
        BiConsumer<String, Optional<Map<String, String>>> plant = (name, sheet) ->
                sheet.ifPresent(answers -> tries.add(new Try(answers, name, hint(answers, sheets, pupil, random))));
        for (Unnamed wrong : pupil.unnamed()) {
            Optional.ofNullable(formulas.get(wrong))
                    .ifPresent(formula -> plant.accept(wrong.label(), sheets.with(wrong.part(), formula)));
        }
        pupil.mistakes().stream()
                .filter(mistake -> coverage.contains(mistake.id()))
                .forEach(mistake -> plant.accept(mistake.id(), sheets.with(mistake, random)));
        if (guesses) {
            plant.accept(GUESS, sheets.guess(random));
        }
        tries.addAll(
                finishes || tries.isEmpty()
                        ? List.of(new Try(sheets.right(), null, null))
                        : Collections.nCopies(repeats, tries.get(tries.size() - 1)));
        return tries;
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
