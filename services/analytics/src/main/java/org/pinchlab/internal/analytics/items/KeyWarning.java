package org.pinchlab.internal.analytics.items;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.view.Problem;

/**
 * A sign that a part's key is wrong. Of its {@code strong} students, {@code right} gave the key at the first try.
 *
 * @param answer what {@code agreeing} of them gave instead; null where they agree on nothing, and hardly anyone ever reaches the key
 */
public record KeyWarning(
        String part,
        String label,
        int strong,
        int right,
        int agreeing,
        @Nullable String answer) {
    private static final int LEAST_STRONG = 5;
    private static final double AGREEMENT = 0.6;

    /** A true misconception is rarer among the strong. This much of a lead for the others may be chance. */
    private static final double LEAD = 0.15;

    private static final int LEAST_STRONG_WITHOUT_AGREEMENT = 10;
    private static final double HARDLY_ANY = 0.1;

    /** {@code answers} has, by student, the words for a wrong first answer that others may share. */
    static Optional<KeyWarning> of(Problem.PartView part, List<Response> responses, Map<String, String> answers) {
        Set<String> strongIds = strong(responses);
        Map<Boolean, List<Response>> split = responses.stream()
                .collect(Collectors.partitioningBy(
                        response -> strongIds.contains(response.student().id())));
        List<Response> strong = requireNonNull(split.get(true));
        List<Response> others = requireNonNull(split.get(false));
        if (strong.size() < LEAST_STRONG) {
            return Optional.empty();
        }
        int right = (int) strong.stream()
                .filter(response -> response.tally().rightAtOnce())
                .count();
        for (Map.Entry<String, Long> shared : counted(strong, answers).entrySet()) {
            double share = (double) shared.getValue() / strong.size();
            if (share >= AGREEMENT
                    && counted(others, answers).getOrDefault(shared.getKey(), 0L) <= (share + LEAD) * others.size()) {
                return Optional.of(new KeyWarning(
                        part.id(),
                        part.label(),
                        strong.size(),
                        right,
                        shared.getValue().intValue(),
                        shared.getKey()));
            }
        }
        long ever = strong.stream()
                .filter(response -> response.tally().triesToSuccess() != null)
                .count();
        return strong.size() >= LEAST_STRONG_WITHOUT_AGREEMENT && ever <= HARDLY_ANY * strong.size()
                ? Optional.of(new KeyWarning(part.id(), part.label(), strong.size(), right, 0, null))
                : Optional.empty();
    }

    /** The top third by their other answers, with ties. Where there are no other answers, nobody is weaker than anyone else. */
    private static Set<String> strong(List<Response> responses) {
        List<Double> scores = responses.stream()
                .map(Response::rest)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        double least = scores.isEmpty() ? 0 : scores.get(2 * scores.size() / 3) - 1e-9;
        return responses.stream()
                .filter(response -> scores.isEmpty() || (response.rest() != null && response.rest() >= least))
                .map(response -> response.student().id())
                .collect(Collectors.toSet());
    }

    private static Map<String, Long> counted(List<Response> responses, Map<String, String> answers) {
        return responses.stream()
                .map(response -> answers.get(response.student().id()))
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(answer -> answer, Collectors.counting()));
    }
}
