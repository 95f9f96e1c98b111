package org.pinchlab.internal.grading.author;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.view.Guide;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.exercise.view.Problem;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.author.Preview.Trap;
import org.pinchlab.internal.quantities.NumberFormat;

/** A preview under way. Like a {@link Checking}, it goes in stages that can be run again. */
public final class Previewing {
    private final MarkScheme scheme;
    private final Exercise exercise;
    private final long variant;
    private final NumberFormat format;
    private final List<FileFault> faults = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Deque<Consumer<Engines>> stages = new ArrayDeque<>();
    private @Nullable Values written;
    private @Nullable AnswerKey key;
    private @Nullable Shown shown;
    private @Nullable List<Trap> traps;

    private record Shown(
            Problem problem, Map<String, List<String>> hints, Map<String, Guide.Shown> guides, Solution solution) {}

    /** {@code format} is the one that the traps' values will be read in. */
    public Previewing(MarkScheme scheme, long variant, NumberFormat format) {
        this.scheme = scheme;
        this.exercise = scheme.exercise();
        this.variant = variant;
        this.format = format;
        notes.addAll(exercise.cautions());
        if (exercise.parts().isEmpty()) {
            faults.add(FileFault.of(new InvalidInputException("parts", "needs at least one part"), exercise));
        }
        stages.addAll(List.of(this::workAsWritten, this::draw, this::show, this::findTraps, this::tryKey));
    }

    /** The key of a variant, by the work that a {@link Meter} counts. */
    public static AnswerKey key(MarkScheme scheme, long variant, Engines engines) {
        return new Trials(scheme, engines).key(variant);
    }

    /** Does the next stage, and says whether there is another. */
    public boolean advance(Engines engines) {
        try {
            stages.getFirst().accept(new Meter(engines, Meter.ONE_VARIANT));
            stages.removeFirst();
        } catch (InvalidInputException e) {
            faults.add(FileFault.onVariant(e, exercise, variant));
            stages.clear();
        } catch (TooCostlyException e) {
            faults.add(e.fault("working variant " + variant));
            stages.clear();
        }
        return !stages.isEmpty();
    }

    /** With no parts, so that one which has no value still leaves the others to choose from. */
    private void workAsWritten(Engines engines) {
        try {
            written = Variants.key(exercise.withParts(List.of()), 0, engines);
        } catch (InvalidInputException shownOnVariantZero) {
            written = null;
        }
    }

    private void draw(Engines engines) {
        key = key(scheme, variant, engines);
    }

    private void show(Engines engines) {
        Values values = requireNonNull(key).values();
        engines.spend(Efforts.ofShowing(exercise));
        Presenter presenter = new Presenter(exercise, values);
        Map<String, Guide.Shown> guides = new HashMap<>();
        Guide.of(exercise, values, engines).forEach((id, guide) -> guides.put(id, guide.shown(open -> true, true)));
        shown = new Shown(
                presenter.problem(engines),
                presenter.hints(),
                Map.copyOf(guides),
                new SolutionWriter(exercise, values, engines).solution());
    }

    private void findTraps(Engines engines) {
        try {
            traps = new Traps(requireNonNull(key), format, engines).all();
        } catch (TooCostlyException e) {
            traps = List.of();
            notes.add("The wrong answers that will be recognised are too many to list");
        }
    }

    private void tryKey(Engines engines) {
        Values values = requireNonNull(key).values();
        Trials trials = new Trials(scheme, engines);
        trials.soundness(values);
        trials.idleMistakes(values).forEach(text -> notes.add(text + " on this variant, and is not recognised here"));
    }

    public Preview result() {
        FileOutline outline =
                FileOutline.of(exercise, key != null ? key.values() : variant == 0 ? written : null, written);
        return shown == null
                ? new Preview(List.copyOf(faults), List.copyOf(notes), outline, null, null, null, null, null)
                : new Preview(
                        List.copyOf(faults),
                        List.copyOf(notes),
                        outline,
                        shown.problem,
                        shown.hints,
                        shown.guides,
                        shown.solution,
                        traps);
    }
}
