package org.pinchlab.internal.exercise;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Comparison;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;

/** A question with one right answer among several. Which one may depend on the variant. */
public record ChoicePart(Question question, List<Option> options) implements Part {
    /**
     * One of the answers.
     *
     * @param when the conditions under which it is right; null if it never is
     * @param why told to a student who picks it wrongly, and in the solution if it is right
     * @param mistake the id of the mistake that picking it wrongly shows
     */
    public record Option(
            String id,
            Template text,
            @Nullable List<Comparison> when,
            @Nullable Template why,
            @Nullable String mistake) {
        public boolean holds(Values values) {
            return when != null && when.stream().allMatch(comparison -> comparison.holds(values));
        }
    }

    public Option right(Values values) {
        List<Option> right =
                options.stream().filter(option -> option.holds(values)).toList();
        if (right.size() != 1) {
            throw new InvalidInputException(
                    "parts." + id(), "has " + right.size() + " right choices, and needs exactly one");
        }
        return right.get(0);
    }

    @Override
    public List<Variable> results() {
        return options.stream()
                .flatMap(option -> Stream.ofNullable(option.when).flatMap(List::stream))
                .flatMap(comparison -> Stream.concat(
                        comparison.left().variables(), comparison.right().variables()))
                .distinct()
                .toList();
    }
}
