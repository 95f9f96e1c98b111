package org.pinchlab.internal.grading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Words;

/** Checks an exercise before students meet it: its variants, its key and its author's tests. */
public final class ExerciseCheck {
    public static final int VARIANTS = 200;

    private final MarkScheme scheme;
    private final Engines engines;

    public ExerciseCheck(Exercise exercise, Engines engines) {
        this.scheme = MarkScheme.of(exercise);
        this.engines = engines;
    }

    /** A line for each fault; none if the exercise is sound. */
    public List<String> faults() {
        return Stream.concat(
                        IntStream.rangeClosed(0, VARIANTS)
                                .mapToObj(this::variantFault)
                                .flatMap(Optional::stream)
                                .limit(1),
                        testFaults().stream())
                .map(InvalidInputException::getMessage)
                .toList();
    }

    public Optional<InvalidInputException> variantFault(int variant) {
        try {
            Consumer<Values> vet = variant == 0 ? values -> {} : PoorVariants.vet(scheme, engines);
            // A right answer is never diagnosed, so the faulty values are not needed here.
            checkVariant(
                    AnswerKey.with(scheme, Variants.key(scheme.exercise(), variant, engines, vet), List.of(), engines));
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(new InvalidInputException("variant " + variant, String.valueOf(e.getMessage())));
        }
    }

    public List<InvalidInputException> testFaults() {
        List<InvalidInputException> faults = new ArrayList<>();
        for (Exercise.AuthorTest test : scheme.exercise().tests()) {
            try {
                run(test).forEach(fault -> faults.add(new InvalidInputException(test.place(), fault)));
            } catch (InvalidInputException e) {
                faults.add(new InvalidInputException(test.place(), String.valueOf(e.getMessage())));
            }
        }
        return faults;
    }

    /** The worked solution's own answers, typed back in, must be marked correct. */
    private void checkVariant(AnswerKey key) {
        Variants.checkRequirements(scheme.exercise(), key.values());
        var unused = new Presenter(scheme.exercise(), key.values()).problem(engines);
        checkOtherWays(key);
        Solution solution = new SolutionWriter(scheme.exercise(), key.values(), engines).solution();
        Map<String, String> answers =
                solution.answers().stream().collect(Collectors.toMap(Solution.Key::part, Solution.Key::value));
        Marker.mark(key, Answers.ofTexts(answers, NumberFormat.DECIMAL_POINT), engines)
                .parts()
                .forEach((id, grade) -> {
                    if (grade.verdict() != Verdict.CORRECT) {
                        throw new InvalidInputException(
                                "parts." + id,
                                scheme.exercise().part(id) instanceof NetworkPart
                                        ? "the worked solution's network does not earn full marks. " + shortfall(grade)
                                                + " Give a solution that does, or ease the rubric"
                                        : "the key as shown, " + answers.get(id)
                                                + ", is not marked correct. Is the tolerance too tight?");
                    }
                });
    }

    private void checkOtherWays(AnswerKey key) {
        Values right = key.values();
        for (Step step : scheme.steps()) {
            for (Step other : scheme.exercise().working().otherWays(step)) {
                Variable output = other.outputs().get(0);
                Values values = key.values();
                other.evaluate(values, engines);
                if (!(Math.abs(values.get(output) - right.get(output))
                        <= Tolerance.defaultFor(output.measure())
                                        .around(right.get(output), output.unit().factor())
                                / 10)) {
                    throw new InvalidInputException(
                            "steps." + step.name(),
                            "is %s, but %s by its other way"
                                    .formatted(
                                            output.measure().show(right.get(output), output.unit(), 6),
                                            output.measure().show(values.get(output), output.unit(), 6)));
                }
            }
        }
    }

    /** A word to an author who does not yet avoid poor variants, if there are some. Call it on a sound exercise. */
    public Optional<String> poorVariants() {
        if (scheme.exercise().avoidsPoorVariants()) {
            return Optional.empty();
        }
        PoorVariants poor = new PoorVariants(scheme, engines);
        List<String> flaws = engines
                .each(
                        IntStream.rangeClosed(1, VARIANTS).boxed().toList(),
                        variant -> poor.flaw(Variants.key(scheme.exercise(), variant, engines))
                                .map(flaw -> "On variant " + variant + ", " + flaw))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return flaws.stream()
                .findFirst()
                .map(first -> "%d of %d variants are poor. %s. “avoid: common-mistakes” passes them over"
                        .formatted(flaws.size(), VARIANTS, first));
    }

    private static String shortfall(PartGrade grade) {
        if (grade.design() != null && !grade.design().findings().isEmpty()) {
            return grade.design().findings().get(0).message();
        }
        return grade.mistake() == null
                ? grade.message()
                : grade.mistake().title() + ": it has " + grade.reading() + ".";
    }

    private List<String> run(Exercise.AuthorTest test) {
        AnswerKey key = AnswerKey.of(scheme, test.variant(), engines);
        Map<String, String> answers = new LinkedHashMap<>(test.answers());
        test.networks()
                .forEach((id, drawing) ->
                        answers.put(id, drawing.network(key.values()).json()));
        Grade grade = Marker.mark(key, Answers.ofTexts(answers, NumberFormat.UNKNOWN), engines);
        List<String> known = Stream.concat(EnumNames.all(Verdict.class).stream(), EnumNames.all(Mistake.class).stream())
                .toList();
        List<String> faults = new ArrayList<>();
        test.expect().forEach((id, expected) -> {
            PartGrade part =
                    requireNonNull(grade.parts().get(scheme.exercise().part(id).id()));
            String verdict = EnumNames.of(part.verdict());
            String mistake = part.mistake() == null ? verdict : part.mistake().id();
            if (!known.contains(expected)) {
                faults.add((Words.quote(expected) + " is not a verdict or a mistake. " + Words.suggest(expected, known))
                        .strip());
            } else if (!expected.equals(verdict)
                    && part.mistakes().stream().noneMatch(named -> named.id().equals(expected))) {
                faults.add("expected %s for %s, but got %s".formatted(expected, id, mistake));
            }
        });
        return faults;
    }
}
