package org.pinchlab.internal.analytics.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.grading.relation.WrongNumbers;

/** A task's wrong numbers that no mistake explains, with the values of its variant. */
public record Strays(String layout, List<Double> values, List<Stray> answers) {
    public record Stray(String submission, boolean firstTry, WrongNumbers.Wrong wrong) {}

    /** A submission that has some. {@code firstTries} says for each of their parts whether it was the first try. */
    record Sighting(StoredSubmission submission, Map<String, Boolean> firstTries) {}

    static Strays joined(@Nullable Strays earlier, Sighting sighting, WrongNumbers comparison) {
        boolean sameProblem = earlier != null
                && earlier.layout.equals(comparison.layout())
                && earlier.values.equals(comparison.values());
        List<Stray> answers = new ArrayList<>(earlier != null && sameProblem ? earlier.answers : List.of());
        for (WrongNumbers.Wrong wrong : comparison.answers()) {
            Boolean first = sighting.firstTries.get(wrong.part());
            if (first != null) {
                answers.add(new Stray(sighting.submission.id(), first, wrong));
            }
        }
        return new Strays(comparison.layout(), comparison.values(), answers);
    }
}
