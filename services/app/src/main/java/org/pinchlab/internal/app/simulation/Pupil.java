package org.pinchlab.internal.app.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pinchlab.internal.grading.mistake.Mistake;

/**
 * A simulated student, who makes each of their mistakes in every exercise that can show it.
 *
 * @param weakness from 0 to 2, about 1 on average; the weak get more of the mistakes
 */
public record Pupil(long seed, double weakness, boolean absent, List<Mistake> mistakes, List<Unnamed> unnamed) {
    /** The same for the same seed. A rate gives its share of the whole class exactly, as far as enough are present. */
    public static List<Pupil> classOf(int size, long seed, Habits habits) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Pupil> everyone = IntStream.range(0, size)
                .mapToObj(each -> new Pupil(
                        random.nextLong(), random.nextDouble(0.1, 1.9), false, new ArrayList<>(), new ArrayList<>()))
                .collect(Collectors.toCollection(ArrayList::new));
        Set<Pupil> away = Set.copyOf(chosen(everyone, habits.absent() * size, random));
        everyone.replaceAll(pupil ->
                away.contains(pupil) ? new Pupil(pupil.seed, pupil.weakness, true, List.of(), List.of()) : pupil);
        List<Pupil> present = everyone.stream().filter(pupil -> !pupil.absent).toList();
        habits.mistakes()
                .forEach((mistake, rate) ->
                        chosen(present, rate * size, random).forEach(pupil -> pupil.mistakes.add(mistake)));
        habits.unnamed()
                .forEach(wrong ->
                        chosen(present, wrong.rate() * size, random).forEach(pupil -> pupil.unnamed.add(wrong)));
        return everyone;
    }

    /** Whether something befalls them that befalls this share of the class, the weak more often. */
    boolean suffers(double share, Random random) {
        return random.nextDouble() < share + (weakness - 1) * Math.min(share, 1 - share);
    }

    /** A weighted sample: the first to finish a race in which each runs as fast as they are weak. */
    private static List<Pupil> chosen(List<Pupil> pupils, double count, Random random) {
        return pupils.stream()
                .map(pupil ->
                        Map.entry(pupil, -StrictMath.log(1 - random.nextDouble()) / (pupil.weakness * pupil.weakness)))
                .sorted(Map.Entry.comparingByValue())
                .limit(Math.round(count))
                .map(Map.Entry::getKey)
                .toList();
    }
}
