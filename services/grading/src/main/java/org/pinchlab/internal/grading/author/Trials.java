package org.pinchlab.internal.grading.author;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.PoorVariants;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.quantities.Calculation;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.NumberFormat;

/** What is tried on an exercise before students meet it. A trial that fails throws {@link InvalidInputException}. */
record Trials(MarkScheme scheme, Engines engines) {
    private static final int MANY_DRAWS = 4;
    private static final Pattern JSON_NUMBER = Pattern.compile("(?<=[\\[,:])-?[0-9][-+0-9.eE]*");

    /** The numbers that a student would get, with each draw counted. */
    Values draw(long variant, Consumer<Values> vet) {
        double effort = Efforts.ofDraw(scheme.exercise());
        engines.spend(10 * effort);
        Draws draws = new Draws(engines, effort);
        try {
            return Variants.key(scheme.exercise(), variant, draws, vet);
        } catch (TooCostlyException e) {
            if (draws.largestBatch < MANY_DRAWS) {
                throw e;
            }
            throw new InvalidInputException(
                    scheme.exercise().requirements().isEmpty() ? "givens" : "require",
                    "so many draws are turned down that finding one takes more work than the limit. Ease the requirements, or vary less");
        }
    }

    AnswerKey key(long variant) {
        Values values = draw(variant, variant == 0 ? draw -> {} : PoorVariants.vet(scheme, engines));
        return AnswerKey.with(scheme, values, scheme.faults(), engines);
    }

    /** The worked solution's own answers, typed back in, must be marked correct. */
    void soundness(Values values) {
        Variants.checkRequirements(scheme.exercise(), values);
        checkOtherWays(values);
        // A right answer is never diagnosed, so the faulty values are not needed here.
        AnswerKey key = AnswerKey.with(scheme, values, List.of(), engines);
        Map<String, String> answers = shownKey(values);
        Marker.mark(key, Answers.ofTexts(answers, NumberFormat.DECIMAL_POINT), engines)
                .parts()
                .forEach((id, grade) -> {
                    if (grade.verdict() != Verdict.CORRECT) {
                        throw new InvalidInputException(
                                "parts." + id, whyNot(scheme.exercise().part(id), answers.get(id), grade));
                    }
                });
    }

    /** Marks the costliest script: one whose every number is wrong, and follows from no other. */
    void worstScript(long variant) {
        AnswerKey key = key(variant);
        Map<String, String> answers = new HashMap<>(shownKey(key.values()));
        Random random = new Random(1);
        DoubleUnaryOperator spoil = right -> right * (1.05 + 0.1 * random.nextDouble()) + 1e-3;
        for (Part part : scheme.exercise().parts()) {
            if (part instanceof NumberPart number) {
                double right = number.measure().fromSi(key.right(number), number.unit());
                answers.put(part.id(), Figures.of(spoil.applyAsDouble(right)));
            } else if (part instanceof ChoicePart choice) {
                choice.options().stream()
                        .filter(option -> !option.holds(key.values()))
                        .forEach(option -> answers.put(part.id(), option.id()));
            } else if (!(part instanceof NetworkPart)) {
                answers.computeIfPresent(
                        part.id(),
                        (id, json) -> JSON_NUMBER
                                .matcher(json)
                                .replaceAll(
                                        right -> Figures.of(spoil.applyAsDouble(Double.parseDouble(right.group())))));
            }
        }
        var unused = Marker.mark(key, Answers.ofTexts(answers, NumberFormat.DECIMAL_POINT), engines);
    }

    /** A line for each of the author's own mistakes that cannot be recognised on the variant with these values. */
    List<String> idleMistakes(Values values) {
        if (scheme.exercise().numberParts().stream()
                .allMatch(part -> part.mistakes().isEmpty())) {
            return List.of();
        }
        AnswerKey key = AnswerKey.with(scheme, values, List.of(), engines);
        return engines
                .each(
                        scheme.exercise().numberParts(),
                        part -> engines.each(part.mistakes(), mistake -> {
                            engines.spend(3);
                            double value = mistake.value(values, engines);
                            return Double.isFinite(value) && !key.isRight(part, value)
                                    ? Optional.<String>empty()
                                    : Optional.of(FileFault.of(
                                                    new InvalidInputException(
                                                            "parts." + part.id() + ".mistakes." + mistake.name(),
                                                            Double.isFinite(value)
                                                                    ? "gives the right answer"
                                                                    : "has no value"),
                                                    scheme.exercise())
                                            .text());
                        }))
                .stream()
                .flatMap(List::stream)
                .flatMap(Optional::stream)
                .toList();
    }

    private Map<String, String> shownKey(Values values) {
        engines.spend(Efforts.ofShowing(scheme.exercise()));
        // Neither waits for the other's calls.
        List<List<Solution.Key>> both = engines.each(List.of(true, false), solving -> {
            if (solving) {
                return new SolutionWriter(scheme.exercise(), values, engines)
                        .solution()
                        .answers();
            }
            var unused = new Presenter(scheme.exercise(), values).problem(engines);
            return List.of();
        });
        return both.get(0).stream().collect(Collectors.toMap(Solution.Key::part, Solution.Key::value));
    }

    private void checkOtherWays(Values right) {
        var unused = engines.each(
                scheme.steps(),
                step -> engines.each(scheme.exercise().working().otherWays(step), other -> {
                    Variable output = other.outputs().get(0);
                    Values values = right.copy();
                    try {
                        other.evaluate(values, engines);
                    } catch (InvalidInputException e) {
                        throw e.under("steps." + step.name() + ".or");
                    }
                    double tolerance = Tolerance.defaultFor(output.measure())
                            .around(right.get(output), output.unit().factor());
                    if (!(Math.abs(values.get(output) - right.get(output)) <= tolerance / 10)) {
                        throw new InvalidInputException(
                                "steps." + step.name(),
                                "is %s, but %s by its other way"
                                        .formatted(
                                                output.measure().show(right.get(output), output.unit(), 6),
                                                output.measure().show(values.get(output), output.unit(), 6)));
                    }
                    return other;
                }));
    }

    private static String whyNot(Part part, @Nullable String shown, PartGrade grade) {
        if (part instanceof NetworkPart) {
            return "the worked solution's network does not earn full marks. " + shortfall(grade)
                    + " Give a solution that does, or ease the rubric";
        }
        if (part instanceof NumberPart) {
            return "the key as shown, " + shown + ", is not marked correct. Is the tolerance too tight?";
        }
        return "the key as shown is not marked correct. " + grade.message()
                + (part instanceof GridPart ? " Is the tolerance too tight?" : "");
    }

    private static String shortfall(PartGrade grade) {
        if (grade.design() != null && !grade.design().findings().isEmpty()) {
            return grade.design().findings().get(0).message();
        }
        return grade.mistake() == null
                ? grade.message()
                : grade.mistake().title() + ": it has " + grade.reading() + ".";
    }

    /** The draws of a variant are the pieces of {@code each}. */
    private static final class Draws implements Engines {
        private final Engines engines;
        private final double effort;
        private int largestBatch;

        Draws(Engines engines, double effort) {
            this.engines = engines;
            this.effort = effort;
        }

        @Override
        public <Q extends Record, R extends Record> R solve(Calculation<Q, R> calculation, Q input) {
            return engines.solve(calculation, input);
        }

        @Override
        public void spend(double more) {
            engines.spend(more);
        }

        @Override
        public <T, R> List<R> each(List<T> items, Function<T, R> work) {
            largestBatch = Math.max(largestBatch, items.size());
            engines.spend(effort * items.size());
            return engines.each(items, work);
        }
    }
}
