package org.pinchlab.internal.analytics.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Comparing;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.relation.Candidates;
import org.pinchlab.internal.grading.relation.WrongNumbers;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.NumberFormat;

/** The rates of docs/insights.md. {@code -Dpinchlab.classes=200} measures them in full. */
class ClusteringTest {
    private static final int CLASSES = Integer.getInteger("pinchlab.classes", 4);
    private static final Engines ENGINES = new LocalEngines();
    private static final MarkScheme SCHEME =
            MarkScheme.of(ExerciseFile.parse("""
                    format: 1
                    title: A boiler
                    text: Raise steam.
                    givens:
                      flow: {value: 3 kg/s, vary: {from: 2, to: 9, step: 0.5}}
                      cp: 4.2 kJ/(kg K)
                      feed: {value: 20 °C, vary: {from: 15, to: 60, step: 5}}
                      boiling: {value: 150 °C, vary: {from: 120, to: 200, step: 10}}
                      latentHeat: {value: 2100 kJ/kg, vary: {from: 1950, to: 2200, step: 50}}
                      efficiency: {value: 80 %, vary: {from: 70, to: 90, step: 1}}
                    steps:
                      sensible: flow * cp * (boiling - feed)
                      latent: flow * latentHeat
                      fuel: (sensible + latent) / efficiency
                      wall: boiling + 40 K
                    parts:
                      fuel: {ask: How much heat must the fuel give?, unit: kW}
                      wall: {ask: How hot is the wall?, unit: °C}
                    """)).withoutFaults();
    private static final Candidates CANDIDATES = new Candidates(SCHEME.exercise());
    private static final List<AnswerKey> KEYS = LongStream.rangeClosed(1, 1000)
            .mapToObj(variant -> AnswerKey.of(SCHEME, variant, ENGINES))
            .toList();

    /** One student's givens and results, in the units that they are shown in. */
    private record Student(AnswerKey key, Random random) {
        double get(String name) {
            Variable variable = key.exercise().variables().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            return variable.measure().fromSi(key.values().get(variable), variable.unit());
        }
    }

    private record Habit(String name, String part, ToDoubleFunction<Student> answer) {}

    private static final Habit SPREAD =
            new Habit("a third to three times", "fuel", s -> s.get("fuel") * Math.pow(3, s.random.nextDouble(-1, 1)));

    private static final List<Habit> NOISE = List.of(
            SPREAD,
            new Habit("near misses, 3% apart", "fuel", s -> s.get("fuel") * (1 + 0.03 * s.random.nextGaussian())),
            new Habit("5 to 50% too large", "fuel", s -> s.get("fuel") * s.random.nextDouble(1.05, 1.5)),
            new Habit("round thousands", "fuel", s -> 1000 * s.random.nextInt(1, 21)),
            new Habit("whole tenths too large", "fuel", s -> s.get("fuel") * (1 + 0.1 * s.random.nextInt(1, 10))),
            new Habit("any temperature", "wall", s -> s.random.nextInt(20, 300)),
            new Habit("round temperatures", "wall", s -> 10 * s.random.nextInt(10, 25)),
            new Habit("whole tens of kelvin off", "wall", s -> s.get("wall") + 10 * s.random.nextInt(-3, 4)),
            new Habit(
                    "fives of kelvin, mostly near",
                    "wall",
                    s -> s.get("wall") + 5 * Math.round(1.5 * s.random.nextGaussian())));

    private static final Map<String, Habit> PLANTED = Map.of(
            "1.37 * fuel", new Habit("a ratio", "fuel", s -> 1.37 * s.get("fuel")),
            "0.277778 * fuel", new Habit("a conversion", "fuel", s -> s.get("fuel") / 3.6),
            "fuel - 1500 kW", new Habit("an offset", "fuel", s -> s.get("fuel") - 1500),
            "latentHeat / 1 kJ/kg * 1 kW", new Habit("a given", "fuel", s -> s.get("latentHeat")),
            "sensible", new Habit("an intermediate value", "fuel", s -> s.get("sensible")),
            "latent / efficiency",
                    new Habit("a term left out", "fuel", s -> 100 * s.get("latent") / s.get("efficiency")),
            "sensible + latent", new Habit("a factor left out", "fuel", s -> s.get("sensible") + s.get("latent")),
            "9844 kW", new Habit("the lecture's answer", "fuel", s -> 9844));

    private static List<Answer> answers(Habit habit, int students, int figures, List<AnswerKey> keys, Random random) {
        List<Answer> answers = new ArrayList<>();
        for (int i = 0; i < students; i++) {
            AnswerKey key = keys.get(random.nextInt(keys.size()));
            String typed = Figures.of(habit.answer.applyAsDouble(new Student(key, random)), figures);
            WrongNumbers compared = Comparing.of(
                    key, CANDIDATES, Answers.ofTexts(Map.of(habit.part, typed), NumberFormat.DECIMAL_POINT), ENGINES);
            String id = habit.name + i;
            compared.answers().forEach(wrong -> answers.add(new Answer(id, id, true, wrong, compared.values())));
        }
        return answers;
    }

    private static List<Clustering.Group> groups(String part, List<Answer> answers) {
        return Clustering.of(answers, CANDIDATES.relations().parts().get(part).relations());
    }

    private static String formula(Clustering.Group group) {
        Problem.PartView part = new Problem.PartView("fuel", "a", "", "kW", 1, 0, null, null, null, null);
        return Cluster.of(part, CANDIDATES.relations().parts().get("fuel"), group, Map.of())
                .formula();
    }

    @Test
    void noiseMakesNoCluster() {
        int trials = 0;
        List<String> alarms = new ArrayList<>();
        for (Habit noise : NOISE) {
            for (int seed = 0; seed < CLASSES; seed++) {
                for (int students : new int[] {10, 30, 100, 300}) {
                    for (List<AnswerKey> keys : List.of(KEYS, KEYS.subList(0, 1))) {
                        Random random = new Random(new SplittableRandom(seed * 1000L + students).nextLong());
                        if (!groups(noise.part, answers(noise, students, 3 + seed % 2, keys, random))
                                .isEmpty()) {
                            alarms.add(noise.name + ", " + students + (keys.size() == 1 ? " on the same numbers" : ""));
                        }
                        trials++;
                    }
                }
            }
        }
        System.out.println("Noise made a cluster in " + alarms.size() + " of " + trials + " classes: "
                + alarms.stream().collect(Collectors.groupingBy(alarm -> alarm, TreeMap::new, Collectors.counting())));
        assertThat(alarms).hasSizeLessThanOrEqualTo(trials / 100);
    }

    @ParameterizedTest
    @CsvSource({"5, 3", "10, 30", "30, 270"})
    void aPlantedMistakeIsFoundAmongNoise(int planted, int guessing) {
        int found = 0;
        for (Habit habit : PLANTED.values()) {
            for (int seed = 0; seed < CLASSES; seed++) {
                Random random = new Random(new SplittableRandom(seed).nextLong());
                List<Answer> answers = answers(habit, planted, 3 + seed % 2, KEYS, random);
                int wrong = answers.size();
                answers.addAll(answers(SPREAD, guessing, 3, KEYS, random));
                List<Clustering.Group> groups = groups("fuel", answers);
                if (groups.size() == 1
                        && groups.get(0).answers().stream()
                                        .filter(answer -> answer.student().startsWith(habit.name))
                                        .count()
                                >= 0.9 * wrong) {
                    found++;
                }
            }
        }
        System.out.println(planted + " among " + guessing + " guesses were found in " + found + " of "
                + PLANTED.size() * CLASSES + " classes");
        assertThat(found).isGreaterThanOrEqualTo((int) (0.9 * PLANTED.size() * CLASSES));
    }

    @Test
    void eachKindOfRelationIsToldApart() {
        PLANTED.forEach((formula, habit) -> assertThat(groups("fuel", answers(habit, 40, 4, KEYS, new Random(1))))
                .as(habit.name)
                .extracting(ClusteringTest::formula)
                .singleElement()
                .isIn(formula, formula.replace("9844", "9840")));
    }

    @Test
    void severalMistakesInOnePartAreAllFound() {
        Random random = new Random(1);
        List<String> formulas = List.of("1.37 * fuel", "sensible", "latent / efficiency", "fuel - 1500 kW");
        List<Answer> answers = answers(SPREAD, 60, 3, KEYS, random);
        formulas.forEach(formula -> answers.addAll(answers(PLANTED.get(formula), 25, 4, KEYS, random)));

        assertThat(groups("fuel", answers))
                .extracting(ClusteringTest::formula)
                .containsExactlyInAnyOrderElementsOf(formulas);
    }

    @ParameterizedTest
    @CsvSource({"24 12 7 4 2, 0, false, 4", "25 13 7, 15, false, 3", "16 12 8 5, 0, true, 4", "20 8 3, 0, true, 2"})
    void aSmallerMistakeDoesNotHideALargerOne(String sizes, int guessing, boolean sameNumbers, int found) {
        Random random = new Random(1);
        List<AnswerKey> keys = sameNumbers ? KEYS.subList(0, 1) : KEYS;
        List<Double> ratios = List.of(0.62, 1.4, 2.5, 0.35, 3.3);
        List<Answer> answers = answers(SPREAD, guessing, 3, keys, random);
        Iterator<Double> next = ratios.iterator();
        for (String size : sizes.split(" ", -1)) {
            double ratio = next.next();
            answers.addAll(answers(
                    new Habit("×" + ratio, "fuel", s -> ratio * s.get("fuel")),
                    Integer.parseInt(size),
                    4,
                    keys,
                    random));
        }

        assertThat(groups("fuel", answers))
                .extracting(ClusteringTest::formula)
                .containsExactlyElementsOf(ratios.subList(0, found).stream()
                        .map(ratio -> ratio + " * fuel")
                        .toList());
    }

    @Test
    void oneStudentIsNoCluster() {
        List<Answer> answers = answers(PLANTED.get("sensible"), 9, 4, KEYS, new Random(1)).stream()
                .map(answer -> new Answer("the same", answer.submission(), false, answer.wrong(), answer.values()))
                .toList();

        assertThat(groups("fuel", answers)).isEmpty();
    }
}
