package org.pinchlab.internal.analytics.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pinchlab.internal.analytics.tally.PartTally;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.quantities.Figures;

class ItemStatisticsTest {
    private static final Problem.PartView PART =
            new Problem.PartView("area", "b", "What area?", "m²", 1, 2, null, null, null, null);

    /** They were right at try {@code success}, or never in two. {@code ability} is their share of ten parts in other exercises. */
    private static Sitter student(int id, int success, double ability, String numbers) {
        double first = success == 1 ? 1 : 0;
        PartTally tally = new PartTally(
                success == 0 ? 2 : success,
                first,
                Math.min(1, success),
                success == 0 ? null : success,
                null,
                null,
                0,
                0,
                null);
        return new Sitter(
                "s" + id,
                0,
                new PartTally.All(numbers, Map.of("area", tally)),
                null,
                id % 4 == 0 ? Set.of("area") : Set.of(),
                11,
                first + 10 * ability);
    }

    private static Item item(int size, IntFunction<Sitter> each) {
        List<Sitter> students = IntStream.range(0, size).mapToObj(each).toList();
        return Item.of(PART, Response.byPart(students).get("area"), new HardVariants(students));
    }

    @Test
    void theFiguresAreThoseWorkedOutByHand() {
        // Ten each: strong and right at once, middling and right at once, middling and right at the fourth try, weak
        // and never right.
        Item item = item(
                40,
                id -> student(
                        id, new int[] {1, 1, 4, 0}[id / 10], new double[] {0.9, 0.5, 0.5, 0.1}[id / 10], "x = 1"));

        assertThat(List.of(item.answered(), item.firstTry(), item.succeeded(), item.hinted()))
                .containsExactly(40, 20, 30, 10);
        assertThat(item.triesToSuccess()).isEqualTo(2);
        assertThat(item.difficulty()).isEqualTo((0.75 + 1) / 4);
        // The covariance is 0.1, and the standard deviations are 0.5 and the root of 0.08.
        assertThat(item.discrimination()).isCloseTo(Math.sqrt(0.5), within(1e-12));
        assertThat(item.hardVariants()).isNull();
    }

    @Test
    void tooFewAnswersGiveCountsAndNoFigures() {
        Item nine = item(9, id -> student(id, id % 2, id / 9.0, "x = " + id % 2));
        Item twentyNine = item(29, id -> student(id, id % 2, id / 29.0, "x = 1"));

        assertThat(nine.firstTry()).isEqualTo(4);
        assertThat(Arrays.asList(nine.difficulty(), nine.discrimination(), nine.triesToSuccess(), nine.hardVariants()))
                .containsOnlyNulls();
        assertThat(twentyNine.difficulty()).isNotNull();
        assertThat(twentyNine.discrimination()).isNull();
        assertThat(item(40, id -> student(id, 1, id / 40.0, "x = 1")).discrimination())
                .isNull();
    }

    @Test
    void aHardValueOrRangeOfAGivenIsFound() {
        IntFunction<String> numbers = id ->
                "dtMin = " + (10 + 5 * (id % 3)) + " K; flow = " + Figures.grouped(400.0 * (id - 30), 6) + " kg/h";

        assertThat(item(90, id -> student(id, id % 3 == 2 ? 0 : 1, 0.5, numbers.apply(id)))
                        .hardVariants())
                .containsExactly(new HardVariants.Hard("dtMin = 20 K", 30, 0, 60, 60));
        assertThat(item(90, id -> student(id, id < 25 ? 0 : 1, 0.5, numbers.apply(id)))
                        .hardVariants())
                .containsExactly(new HardVariants.Hard("flow from −12\u202f000 kg/h to −400 kg/h", 30, 5, 60, 60));
    }

    @Test
    void chanceSeldomMakesAVariantLookHard() {
        Random random = new Random(1);
        long alarms = IntStream.range(0, 200)
                .mapToObj(trial -> item(
                        100,
                        id -> student(
                                id,
                                random.nextInt(2),
                                0.5,
                                IntStream.range(0, 10)
                                        .mapToObj(given -> "g" + given + " = " + random.nextInt(5))
                                        .collect(Collectors.joining("; ")))))
                .filter(item -> !item.hardVariants().isEmpty())
                .count();

        assertThat(alarms).isLessThanOrEqualTo(2);
    }

    /** Of thirty students in rising ability, those that {@code agree} first give one wrong answer, and the others the key. */
    private static Optional<KeyWarning> warning(Predicate<Integer> agree) {
        List<Sitter> students = IntStream.range(0, 30)
                .mapToObj(id -> student(id, agree.test(id) ? 2 : 1, id / 30.0, ""))
                .toList();
        return KeyWarning.of(
                PART,
                Response.byPart(students).get("area"),
                IntStream.range(0, 30)
                        .boxed()
                        .filter(agree)
                        .collect(Collectors.toMap(id -> "s" + id, id -> "Twice the key")));
    }

    @Test
    void theKeyIsDoubtedOnlyWhenTheStrongAgree() {
        assertThat(warning(id -> id >= 22)).contains(new KeyWarning("area", "b", 10, 2, 8, "Twice the key"));
        assertThat(warning(id -> id < 27))
                .as("nearly everyone")
                .contains(new KeyWarning("area", "b", 10, 3, 7, "Twice the key"));
        assertThat(warning(id -> id < 20)).as("a mistake of the weak").isEmpty();
        assertThat(warning(id -> id < 26))
                .as("one that the strong make less often")
                .isEmpty();
    }

    @Test
    void theKeyIsDoubtedWhenNobodyEverReachesIt() {
        List<Sitter> students = IntStream.range(0, 30)
                .mapToObj(id -> student(id, 0, id / 30.0, ""))
                .toList();

        assertThat(KeyWarning.of(PART, Response.byPart(students).get("area"), Map.of()))
                .contains(new KeyWarning("area", "b", 10, 0, 0, null));
        assertThat(KeyWarning.of(PART, Response.byPart(students.subList(0, 12)).get("area"), Map.of()))
                .isPresent();
        assertThat(KeyWarning.of(PART, Response.byPart(students.subList(0, 11)).get("area"), Map.of()))
                .isEmpty();
    }
}
