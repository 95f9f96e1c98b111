package org.pinchlab.internal.exercise;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;

/**
 * The givens that a student was shown, to be carried into another version of the exercise. A correction can change which
 * draw a variant takes, and answers must still be marked against the numbers that they answered.
 *
 * @param line as {@code Presenter.numbers} wrote it
 * @param varyingOnly whether fixed and derived givens, and values that can no longer be drawn, give way to the corrected ones
 */
public record SeenNumbers(String line, boolean varyingOnly) {
    /** The line has eleven figures. */
    private static final double SAME = 1e-9;

    /** The values, in SI, of those of the exercise's givens that are carried. */
    Map<Variable, Double> in(Exercise exercise) {
        Map<String, String> shown = new HashMap<>();
        for (String entry : line.split("; ", -1)) {
            String[] sides = entry.split(" = ", 2);
            shown.put(sides[0], sides[sides.length - 1]);
        }
        Map<Variable, Double> carried = new HashMap<>();
        for (Given given : exercise.givens()) {
            Optional.ofNullable(shown.get(given.variable().name()))
                    .flatMap(text -> read(text, given.variable()))
                    .flatMap(value -> among(given, value).or(() -> varyingOnly ? Optional.empty() : Optional.of(value)))
                    .ifPresent(value -> carried.put(given.variable(), value));
        }
        return carried;
    }

    private static Optional<Double> read(String text, Variable variable) {
        try {
            return Optional.of(
                    TypedQuantity.read(text, NumberFormat.DECIMAL_POINT).toSi(variable.measure(), Unit.NONE));
        } catch (InvalidInputException nowAnotherQuantity) {
            return Optional.empty();
        }
    }

    private static Optional<Double> among(Given given, double value) {
        return given instanceof Given.Stated stated
                ? Stream.concat(Stream.of(stated.value()), stated.choices().stream())
                        .filter(choice -> Math.abs(choice - value) <= SAME * Math.abs(value))
                        .findFirst()
                : Optional.empty();
    }
}
