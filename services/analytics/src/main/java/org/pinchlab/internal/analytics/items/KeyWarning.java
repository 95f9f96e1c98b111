package org.pinchlab.internal.analytics.items;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.tally.PartTally;
import org.pinchlab.internal.exercise.view.Problem;

/**
 * A sign that a part's key is wrong. Of its {@code strong} students, {@code right} gave the key at the first try.
 *
 * @param answer what {@code agreeing} of them gave instead; null where they agree on nothing, and hardly any ever reach the key
 */
public record KeyWarning(
        String part,
        String label,
        int strong,
        int right,
        int agreeing,
        @Nullable String answer) {
    private static final int LEAST_ANSWERS = 12;
    private static final int LEAST_STRONG = 4;
    private static final double AGREEMENT = 0.6;

    /** A true misconception is rarer among the strong. This much of a lead for the others may be chance. */
    private static final double LEAD = 0.15;

    private static final double HARDLY_ANY = 0.1;

    /** {@code answers} has, by student, the words for a wrong first answer that others may share. */
    static Optional<KeyWarning> of(Problem.PartView part, List<Response> responses, Map<String, String> answers) {
        // Follow-through makes one slip look like flawless work on the rest, so the same exercise is weak evidence of
        // strength.
        boolean proven = 2
                        * responses.stream()
                                .filter(response -> response.student().elsewhere() != null)
                                .count()
                > responses.size();
        List<Response> strong =
                topThird(responses, proven ? response -> response.student().elsewhere() : Response::rest);
        if (strong.size() < LEAST_STRONG || responses.size() < LEAST_ANSWERS) {
            return Optional.empty();
        }
        int right = (int) strong.stream()
                .filter(response -> response.tally().rightAtOnce())
                .count();
        Map<String, Long> amongAll =
                answers.values().stream().collect(Collectors.groupingBy(answer -> answer, Collectors.counting()));
        for (Map.Entry<String, Long> shared : counted(strong, answers).entrySet()) {
            long agreeing = shared.getValue();
            long all = amongAll.getOrDefault(shared.getKey(), agreeing);
            double share = (double) agreeing / strong.size();
            boolean asCommonAmongTheStrong = all - agreeing <= (share + LEAD) * (responses.size() - strong.size());
            if (share >= AGREEMENT
                    && (asCommonAmongTheStrong || hardlyAny(responses, PartTally::rightAtOnce))
                    && (proven || 2 * all > responses.size())) {
                return Optional.of(
                        new KeyWarning(part.id(), part.label(), strong.size(), right, (int) agreeing, shared.getKey()));
            }
        }
        Predicate<PartTally> ever = tally -> tally.triesToSuccess() != null;
        return hardlyAny(strong, ever) && hardlyAny(responses, ever)
                ? Optional.of(new KeyWarning(part.id(), part.label(), strong.size(), right, 0, null))
                : Optional.empty();
    }

    private static boolean hardlyAny(List<Response> responses, Predicate<PartTally> test) {
        return responses.stream().map(Response::tally).filter(test).count() <= HARDLY_ANY * responses.size();
    }

    /** With ties. Where there are no other answers, nobody is weaker than anyone else. */
    private static List<Response> topThird(List<Response> responses, Function<Response, @Nullable Double> strength) {
        List<Response> known = responses.stream()
                .filter(response -> strength.apply(response) != null)
                .toList();
        if (known.isEmpty()) {
            return responses;
        }
        ToDoubleFunction<Response> score = response -> requireNonNull(strength.apply(response));
        double least = known.stream().mapToDouble(score).sorted().toArray()[2 * known.size() / 3] - 1e-9;
        return known.stream()
                .filter(response -> score.applyAsDouble(response) >= least)
                .toList();
    }

    private static Map<String, Long> counted(List<Response> responses, Map<String, String> answers) {
        return responses.stream()
                .map(response -> answers.get(response.student().id()))
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(answer -> answer, Collectors.counting()));
    }
}
