package org.pinchlab.internal.exercise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Variable;

/**
 * The givens that a student was shown, to be carried into another version of the exercise. A correction can change which
 * draw a variant takes, and answers must still be marked against the numbers that they answered.
 *
 * @param line as {@code Presenter.numbers} wrote it
 * @param varyingOnly whether fixed and derived givens, and values that can no longer be drawn, give way to the corrected ones
 */
public record SeenNumbers(String line, boolean varyingOnly) {
    /** The values, in SI, of those of the exercise's givens that are carried. */
    Map<Variable, Double> in(Exercise exercise) {
        StatedNumbers seen = StatedNumbers.of(line);
        List<String> names =
                exercise.givens().stream().map(given -> given.variable().name()).toList();
        Map<String, Integer> rowsSeen = sweepRows(seen.byName().keySet());
        Map<String, Integer> rows = sweepRows(names);
        Map<Variable, Double> carried = new HashMap<>();
        for (Given given : exercise.givens()) {
            // Once a row has been added or dropped, a row's number no longer says which it is.
            Matcher sweep = StatedNumbers.OF_SWEEP.matcher(given.variable().name());
            if (!sweep.matches() || Objects.equals(rows.get(sweep.group(1)), rowsSeen.get(sweep.group(1)))) {
                seen.value(given.variable().name(), given.variable().measure())
                        .flatMap(value ->
                                among(given, value).or(() -> varyingOnly ? Optional.empty() : Optional.of(value)))
                        .ifPresent(value -> carried.put(given.variable(), value));
            }
        }
        List<String> dropped = new ArrayList<>(seen.byName().keySet());
        dropped.removeAll(names);
        carried.putAll(renamed(exercise, seen, dropped));
        return carried;
    }

    /** A given with a new name takes the first value without one that it could have drawn. */
    private Map<Variable, Double> renamed(Exercise exercise, StatedNumbers seen, List<String> dropped) {
        Map<Variable, Double> carried = new HashMap<>();
        List<Given.Stated> unplaced = new ArrayList<>();
        for (Given given : exercise.givens()) {
            if (given instanceof Given.Stated stated
                    && !seen.byName().containsKey(given.variable().name())) {
                formerly(stated, seen, dropped).entrySet().stream()
                        .flatMap(old ->
                                among(given, old.getValue()).map(value -> Map.entry(old.getKey(), value)).stream())
                        .findFirst()
                        .ifPresentOrElse(
                                old -> {
                                    dropped.remove(old.getKey());
                                    carried.put(given.variable(), old.getValue());
                                },
                                () -> unplaced.add(stated));
            }
        }
        for (Given.Stated given : unplaced) {
            Set<String> doubtful = formerly(given, seen, dropped).keySet();
            if (!varyingOnly && !given.choices().isEmpty() && !doubtful.isEmpty()) {
                throw new InvalidInputException(
                        "givens." + given.variable().name(),
                        "may be a new name for %s, but cannot take the value that this student saw. Keep the old name or the old values"
                                .formatted(doubtful.iterator().next()));
            }
        }
        return carried;
    }

    /** Those that measure the same and, in the stream table, stood in the same column. */
    private static Map<String, Double> formerly(Given given, StatedNumbers seen, List<String> dropped) {
        Map<String, Double> found = new LinkedHashMap<>();
        dropped.stream()
                .filter(name -> column(name).equals(column(given.variable().name())))
                .forEach(name ->
                        seen.value(name, given.variable().measure()).ifPresent(value -> found.put(name, value)));
        return found;
    }

    private static String column(String name) {
        return name.replaceFirst("[^.]*", "");
    }

    private static Map<String, Integer> sweepRows(Collection<String> names) {
        return names.stream()
                .map(StatedNumbers.OF_SWEEP::matcher)
                .filter(Matcher::matches)
                .collect(Collectors.toMap(name -> name.group(1), name -> Integer.valueOf(name.group(2)), Math::max));
    }

    private static Optional<Double> among(Given given, double value) {
        return given instanceof Given.Stated stated
                ? Stream.concat(Stream.of(stated.value()), stated.choices().stream())
                        .filter(choice -> StatedNumbers.same(value, choice))
                        .findFirst()
                : Optional.empty();
    }
}
