package org.pinchlab.internal.grading.author;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Given;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Figures;

/** The names that a file's formulas can use, and the parts that could be added to it. */
public record FileOutline(List<Named> givens, List<Named> results, List<Offer> offers) {
    /** {@code value} is in {@code unit}, and null where there is none. */
    public record Named(String name, String unit, @Nullable Double value) {}

    /** That of a copy which a sweep has made, such as {@code sweep.2.coldFlow}. */
    private static final Pattern COPY = Pattern.compile("\\.[0-9]");

    /**
     * The outline of an exercise.
     *
     * @param shown the variant's values, and {@code written} those of variant 0; null where it cannot be worked
     */
    public static FileOutline of(Exercise exercise, @Nullable Values shown, @Nullable Values written) {
        return new FileOutline(
                exercise.givens().stream()
                        .map(Given::variable)
                        .filter(given -> !COPY.matcher(given.name()).find())
                        .map(given -> named(given, shown))
                        .toList(),
                namedSteps(exercise).stream()
                        .flatMap(step -> step.outputs().stream())
                        .map(result -> named(result, shown))
                        .toList(),
                new Offers(exercise, written).all());
    }

    /** Less those that tables add, and those inside others, whose names have a space. */
    static List<Step> namedSteps(Exercise exercise) {
        return exercise.steps().stream()
                .filter(step -> !exercise.working().origins().containsKey(step.id())
                        && !step.name().contains(" "))
                .toList();
    }

    private static Named named(Variable variable, @Nullable Values values) {
        return new Named(
                variable.name(),
                variable.unit().symbol(),
                values == null || !values.has(variable)
                        ? null
                        : Figures.round(variable.measure().fromSi(values.get(variable), variable.unit()), 6));
    }
}
