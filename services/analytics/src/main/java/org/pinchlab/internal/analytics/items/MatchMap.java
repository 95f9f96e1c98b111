package org.pinchlab.internal.analytics.items;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.analytics.tally.Designs;
import org.pinchlab.internal.analytics.tally.Designs.Match;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.targeting.ProcessStream;

/**
 * The matches in the networks that so many {@code students} sent for one part, the commonest first.
 *
 * @param missed by stream, the students in one of whose networks it missed its target
 */
public record MatchMap(
        String part,
        String label,
        int students,
        List<String> hot,
        List<String> cold,
        List<Chosen> matches,
        Map<String, Long> missed) {
    /** For {@code failed} of its students something was found against it. A heater has no {@code hot} and a cooler no {@code cold}. */
    public record Chosen(@Nullable String hot, @Nullable String cold, int students, int failed, List<Fault> faults) {}

    public record Fault(String id, String title, int students) {}

    private record Pair(@Nullable String hot, @Nullable String cold) {}

    static MatchMap of(Problem.PartView part, Problem problem, List<Response> responses) {
        List<Designs> designs = responses.stream()
                .flatMap(response -> Stream.ofNullable(response.tally().designs()))
                .toList();
        Map<Pair, List<Match>> byPair = new LinkedHashMap<>();
        for (Designs each : designs) {
            each.matches()
                    .forEach(match -> byPair.computeIfAbsent(
                                    new Pair(match.hot(), match.cold()), pair -> new ArrayList<>())
                            .add(match));
        }
        return new MatchMap(
                part.id(),
                part.label(),
                responses.size(),
                names(problem, ProcessStream.Kind.HOT, byPair.keySet().stream().map(Pair::hot)),
                names(problem, ProcessStream.Kind.COLD, byPair.keySet().stream().map(Pair::cold)),
                byPair.entrySet().stream()
                        .map(entry -> chosen(entry.getKey(), entry.getValue()))
                        .sorted(Comparator.comparingInt(chosen -> -chosen.students))
                        .toList(),
                designs.stream()
                        .flatMap(each -> each.missed().stream())
                        .collect(Collectors.groupingBy(stream -> stream, Collectors.counting())));
    }

    /** Those of the exercise, and any that an earlier version had. */
    private static List<String> names(Problem problem, ProcessStream.Kind kind, Stream<@Nullable String> used) {
        return Stream.concat(
                        problem.streams().stream()
                                .filter(stream -> stream.kind() == kind)
                                .map(Problem.StreamView::name),
                        used.flatMap(Stream::ofNullable))
                .distinct()
                .toList();
    }

    private static Chosen chosen(Pair pair, List<Match> matches) {
        Map<Finding.Code, Integer> faults = new EnumMap<>(Finding.Code.class);
        matches.forEach(match -> match.faults().forEach(code -> faults.merge(code, 1, Integer::sum)));
        return new Chosen(
                pair.hot,
                pair.cold,
                matches.size(),
                (int) matches.stream()
                        .filter(match -> !match.faults().isEmpty())
                        .count(),
                faults.entrySet().stream()
                        .map(fault -> {
                            Mistake mistake = Mistake.valueOf(fault.getKey().name());
                            return new Fault(mistake.id(), mistake.title(), fault.getValue());
                        })
                        .sorted(Comparator.comparingInt(fault -> -fault.students))
                        .toList());
    }
}
