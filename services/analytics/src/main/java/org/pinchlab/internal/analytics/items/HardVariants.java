package org.pinchlab.internal.analytics.items;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.StatedNumbers;

/**
 * Finds the numbers on which a part is unfairly hard. Few students share a whole variant, so they are also grouped by the value
 * of each given, or by the thirds of its range where it takes many.
 */
public final class HardVariants {
    /** Of the {@code students} with these {@code numbers}, so many were right at the {@code firstTry}; likewise the others. */
    public record Hard(String numbers, int students, int firstTry, int others, int othersFirstTry) {}

    private record Tested(Hard hard, double chance) {}

    private static final int LEAST_GROUP = 10;
    private static final int MOST_VALUES = 12;
    private static final int MOST_TOLD = 3;
    private static final double LEAST_GAP = 0.2;

    /** For all of a part's groups together. */
    private static final double FALSE_ALARMS = 0.005;

    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, BitSet> groups = new LinkedHashMap<>();

    HardVariants(List<Sitter> students) {
        Map<String, BitSet> whole = new HashMap<>();
        for (Sitter student : students) {
            whole.computeIfAbsent(student.work().numbers(), line -> new BitSet())
                    .set(places.size());
            places.put(student.id(), places.size());
        }
        Map<String, Map<String, BitSet>> byGiven = new LinkedHashMap<>();
        whole.forEach((line, members) -> StatedNumbers.of(line)
                .byName()
                .forEach((given, value) -> byGiven.computeIfAbsent(given, name -> new HashMap<>())
                        .computeIfAbsent(value, text -> new BitSet())
                        .or(members)));
        byGiven.forEach((given, byValue) -> {
            if (byValue.size() > MOST_VALUES) {
                addThirds(given, byValue);
            } else {
                byValue.forEach((value, members) -> add(given + " = " + value, members));
            }
        });
        whole.forEach(this::add);
    }

    private void addThirds(String given, Map<String, BitSet> byValue) {
        List<String> values = byValue.keySet().stream()
                .map(value -> Map.entry(value, number(value)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        for (int third = 0; third < 3; third++) {
            List<String> range = values.subList(third * values.size() / 3, (third + 1) * values.size() / 3);
            BitSet members = new BitSet();
            range.forEach(value -> members.or(requireNonNull(byValue.get(value))));
            add(given + " from " + range.get(0) + " to " + range.get(range.size() - 1), members);
        }
    }

    private static double number(String shown) {
        return Double.parseDouble(shown.split(" ", 2)[0].replace("\u202f", "").replace('−', '-'));
    }

    private void add(String numbers, BitSet members) {
        int size = members.cardinality();
        if (size >= LEAST_GROUP && size <= places.size() - LEAST_GROUP && !groups.containsValue(members)) {
            groups.put(numbers, members);
        }
    }

    /** By Fisher's exact test, the surest first. Null if no group is large enough to be tested. */
    @Nullable
    List<Hard> in(List<Response> responses) {
        BitSet answered = new BitSet();
        BitSet right = new BitSet();
        for (Response response : responses) {
            int place = requireNonNull(places.get(response.student().id()));
            answered.set(place);
            right.set(place, response.tally().rightAtOnce());
        }
        List<Hard> all = new ArrayList<>();
        groups.forEach((numbers, members) -> {
            int students = shared(members, answered);
            int firstTry = shared(members, right);
            if (Math.min(students, responses.size() - students) >= LEAST_GROUP) {
                all.add(new Hard(
                        numbers, students, firstTry, responses.size() - students, right.cardinality() - firstTry));
            }
        });
        return all.isEmpty()
                ? null
                : all.stream()
                        .filter(hard ->
                                (double) hard.othersFirstTry / hard.others - (double) hard.firstTry / hard.students
                                        >= LEAST_GAP)
                        .map(hard -> new Tested(
                                hard,
                                new HypergeometricDistribution(responses.size(), right.cardinality(), hard.students)
                                        .cumulativeProbability(hard.firstTry)))
                        .filter(tested -> tested.chance * all.size() < FALSE_ALARMS)
                        .sorted(Comparator.comparingDouble(Tested::chance))
                        .limit(MOST_TOLD)
                        .map(Tested::hard)
                        .toList();
    }

    private static int shared(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both.cardinality();
    }
}
