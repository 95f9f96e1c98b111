package org.pinchlab.internal.grading.author;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.PoorVariants;

/**
 * A check under way: of an exercise's variants, its key and its author's tests. It goes in short stages, so that a server
 * can do other work between them. A stage changes nothing until its last call to the engines, so it can be run again.
 */
public final class Checking {
    public static final int VARIANTS = 200;
    private static final double WHOLE_CHECK = 20 * Meter.ONE_VARIANT;

    /** {@code doing} names it in a fault. */
    private record Stage(String doing, long variant, Consumer<Engines> work) {}

    private final MarkScheme scheme;
    private final Exercise exercise;
    private final Deque<Stage> trials = new ArrayDeque<>();
    private final Deque<Stage> tests = new ArrayDeque<>();
    private final Map<Record, Record> kept = new HashMap<>();
    private final List<FileFault> faults = new ArrayList<>();
    private final List<String> poorVariants = new ArrayList<>();
    private final Map<String, List<Integer>> idleMistakes = new LinkedHashMap<>();
    private @Nullable PoorVariants poor;
    private double spent;
    private int soundVariants;
    private int testsRun;

    public Checking(MarkScheme scheme) {
        this.scheme = scheme;
        this.exercise = scheme.exercise();
        for (int number = 0; number <= VARIANTS; number++) {
            int variant = number;
            trials.add(new Stage("working variant " + variant, variant, on -> tryVariant(variant, on)));
            if (variant <= 1) {
                trials.add(new Stage(
                        "marking wrong answers to variant " + variant,
                        variant,
                        on -> new Trials(scheme, on).worstScript(variant)));
            }
        }
        exercise.tests()
                .forEach(test -> tests.add(new Stage("running " + test.path(), test.variant(), on -> {
                    new AuthorTests(scheme, on)
                            .faults(test)
                            .forEach(fault -> faults.add(FileFault.of(fault, exercise)));
                    testsRun++;
                })));
    }

    /** Does the next stage, and says whether there is another. */
    public boolean advance(Engines engines) {
        Deque<Stage> stages = trials.isEmpty() ? tests : trials;
        Stage stage = stages.getFirst();
        Meter meter = new Meter(engines, Meter.ONE_VARIANT, kept);
        try {
            stage.work.accept(meter);
            stages.removeFirst();
        } catch (InvalidInputException e) {
            faults.add(FileFault.onVariant(e, exercise, stage.variant));
            trials.clear();
        } catch (TooCostlyException e) {
            return stop(e.fault(stage.doing));
        }
        kept.putAll(meter.toKeep());
        spent += meter.spent();
        boolean more = !trials.isEmpty() || !tests.isEmpty();
        return (more && spent > WHOLE_CHECK)
                ? stop(meter.tooCostly().fault("checking " + VARIANTS + " variants and the tests"))
                : more;
    }

    private boolean stop(FileFault fault) {
        faults.add(fault);
        trials.clear();
        tests.clear();
        return false;
    }

    private void tryVariant(int variant, Engines engines) {
        PoorVariants known = poor;
        Trials trial = new Trials(scheme, engines);
        Values values = trial.draw(variant, known == null ? draw -> {} : known.vet(engines));
        trial.soundness(values);
        Optional<String> flaw =
                known == null || exercise.avoidsPoorVariants() ? Optional.empty() : known.flaw(values, engines);
        List<String> idle = trial.idleMistakes(values);
        poor = known == null ? new PoorVariants(scheme, engines) : known;
        flaw.ifPresent(text -> poorVariants.add("On variant " + variant + ", " + text));
        idle.forEach(text ->
                idleMistakes.computeIfAbsent(text, first -> new ArrayList<>()).add(variant));
        soundVariants = variant;
    }

    public Checked result() {
        List<String> notes = new ArrayList<>(exercise.cautions());
        if (faults.isEmpty() && !poorVariants.isEmpty()) {
            notes.add("%d of %d variants are poor. %s. “avoid: common-mistakes” passes them over"
                    .formatted(poorVariants.size(), VARIANTS, poorVariants.get(0)));
        }
        idleMistakes.forEach((text, variants) ->
                notes.add("%s on %d of variants 0 to %d, first on variant %d, and is not recognised there"
                        .formatted(text, variants.size(), soundVariants, variants.get(0))));
        return new Checked(exercise.title(), List.copyOf(faults), List.copyOf(notes), soundVariants, testsRun);
    }
}
