package org.pinchlab.internal.exercise;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.Words;

/**
 * Draws an exercise's numbers and computes its key.
 *
 * <p>Stored submissions depend on this draw, so it must never change: see "Variants" in docs/exercises.md.
 */
public final class Variants {
    /** The largest whole number that a browser holds exactly. */
    public static final long LAST = (1L << 53) - 1;

    private static final int MAX_DRAWS = 1023;
    private static final int DERIVED_FIGURES = 6;

    private Variants() {}

    /** One set of givens with its results, and why it cannot be used, if it cannot. */
    private record Draw(Values values, @Nullable InvalidInputException fault) {}

    /** The givens and results of a variant. Variant 0 is the exercise as written. */
    public static Values key(Exercise exercise, long variant, Engines engines) {
        return key(exercise, variant, engines, values -> {});
    }

    /** The same, where {@code vet} throws {@link InvalidInputException} to turn a draw down. */
    public static Values key(Exercise exercise, long variant, Engines engines, Consumer<Values> vet) {
        if (variant == 0) {
            Values values = givens(exercise, 0, 0, Map.of());
            solve(exercise, values, engines);
            return values;
        }
        InvalidInputException lastFault = null;
        // Doubling batches keep the trips over the bus few when requirements turn many draws down.
        for (int first = 0; first < MAX_DRAWS; first = 2 * first + 1) {
            List<Integer> tries =
                    IntStream.rangeClosed(first, 2 * first).boxed().toList();
            for (Draw draw : engines.each(tries, attempt -> draw(exercise, variant, attempt, engines))) {
                lastFault = draw.fault == null ? objection(draw.values, vet) : draw.fault;
                if (lastFault == null) {
                    return draw.values;
                }
            }
        }
        throw new InvalidInputException(
                "require",
                "none of %d draws for variant %d could be used. The last failed at %s"
                        .formatted(MAX_DRAWS, variant, requireNonNull(lastFault).getMessage()));
    }

    /** The key for numbers that a student has seen, even if they break a requirement. Any other given is as written. */
    public static Values key(Exercise exercise, long variant, SeenNumbers seen, Engines engines) {
        Values values = givens(exercise, 0, 0, variant == 0 && seen.varyingOnly() ? Map.of() : seen.in(exercise));
        solve(exercise, values, engines);
        return values;
    }

    public static void checkRequirements(Exercise exercise, Values values) {
        for (Exercise.Requirement requirement : exercise.requirements()) {
            if (!requirement.comparisons().stream().allMatch(comparison -> comparison.holds(values))) {
                throw new InvalidInputException("require", Words.quote(requirement.text()) + " does not hold");
            }
        }
    }

    private static @Nullable InvalidInputException objection(Values values, Consumer<Values> vet) {
        try {
            vet.accept(values);
            return null;
        } catch (InvalidInputException objection) {
            return objection;
        }
    }

    private static Draw draw(Exercise exercise, long variant, int attempt, Engines engines) {
        Values values = givens(exercise, variant, attempt, Map.of());
        try {
            solve(exercise, values, engines);
            checkRequirements(exercise, values);
            return new Draw(values, null);
        } catch (InvalidInputException fault) {
            return new Draw(values, fault);
        }
    }

    private static Values givens(Exercise exercise, long variant, int attempt, Map<Variable, Double> carried) {
        Values values = new Values(exercise.variables().size());
        for (Given given : exercise.givens()) {
            Variable variable = given.variable();
            Double seen = carried.get(variable);
            if (seen != null) {
                values.set(variable, seen);
            } else if (given instanceof Given.Stated stated) {
                boolean asWritten = variant == 0 || stated.choices().isEmpty();
                values.set(
                        variable,
                        asWritten
                                ? stated.value()
                                : pick(stated.choices(), variant + "/" + attempt + "/" + variable.name()));
            } else if (given instanceof Given.Derived derived) {
                // Rounded, so that the key rests on exactly the number that the student is shown.
                double shown = variable.measure().fromSi(derived.formula().evaluate(values), variable.unit());
                values.set(variable, variable.measure().toSi(Figures.round(shown, DERIVED_FIGURES), variable.unit()));
            }
        }
        return values;
    }

    private static double pick(List<Double> choices, String seed) {
        return choices.get((int) Long.remainderUnsigned(Sha256.firstLong(seed), choices.size()));
    }

    private static void solve(Exercise exercise, Values values, Engines engines) {
        for (Given given : exercise.givens()) {
            if (!values.has(given.variable())) {
                throw new InvalidInputException("givens." + given.variable().name(), "has no finite value");
            }
        }
        for (Step step : exercise.steps()) {
            try {
                step.evaluate(values, engines);
            } catch (InvalidInputException e) {
                throw e.under("steps." + step.name());
            }
        }
        for (StreamRow row : exercise.streams()) {
            try {
                row.stream(values);
            } catch (InvalidInputException e) {
                throw e.under("streams");
            }
        }
        exercise.parts(ChoicePart.class).forEach(part -> part.right(values));
        for (NumberPart part : exercise.numbers()) {
            if (!values.has(part.answer())) {
                throw new InvalidInputException(
                        "parts." + part.id(),
                        part.answer().name() + " has no value"
                                + (exercise.steps().stream().anyMatch(step -> step.givesPinchTemperature(part.answer()))
                                        ? ". A pinch temperature needs exactly one pinch"
                                        : ""));
            }
        }
    }
}
