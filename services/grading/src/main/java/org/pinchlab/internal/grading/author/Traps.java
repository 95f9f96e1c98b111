package org.pinchlab.internal.grading.author;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.Reading;
import org.pinchlab.internal.grading.author.Preview.Trap;
import org.pinchlab.internal.grading.mistake.AnswerSlip;
import org.pinchlab.internal.grading.mistake.CommonMistakes;
import org.pinchlab.internal.quantities.NumberFormat;

/** Lists the wrong answers that marking names on one variant. Each is tried, since several rules can give one value. */
record Traps(AnswerKey key, NumberFormat format, Engines engines) {
    private static final int FIGURES = 5;

    List<Trap> all() {
        return engines.each(key.exercise().parts(), this::of).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Trap> of(Part part) {
        List<String> candidates = part instanceof NumberPart number
                ? wrongValues(number)
                : part instanceof ChoicePart choice
                        ? choice.options().stream().map(ChoicePart.Option::id).toList()
                        : List.of();
        Set<String> named = new HashSet<>();
        return engines.each(candidates, value -> sentBack(part, value)).stream()
                .flatMap(Optional::stream)
                // One value shows a mistake well enough, but each choice is an answer of its own.
                .filter(trap -> named.add(trap.mistake().id()) || part instanceof ChoicePart)
                .toList();
    }

    /** The author's own first, then the common ones. */
    private List<String> wrongValues(NumberPart part) {
        double right = key.right(part);
        Values values = key.values();
        engines.spend(0.5 * key.faulty().size());
        return Stream.of(
                        engines.each(part.mistakes(), mistake -> mistake.value(values, engines)).stream(),
                        key.faulty().stream()
                                .sorted(Comparator.comparing(faulty -> !CommonMistakes.includes(
                                        faulty.fault().rule().mistake())))
                                .map(faulty -> faulty.values().get(part.answer())),
                        AnswerSlip.of(part.measure(), right > 0 && right < 1).stream()
                                // A thousand times is the likeliest slip of scale.
                                .sorted(Comparator.comparing(slip -> slip.factor() != 1e3))
                                .map(slip -> slip.applyTo(right)))
                .flatMap(each -> each)
                .filter(wrong -> Double.isFinite(wrong) && !key.isRight(part, wrong))
                .distinct()
                .map(wrong -> Reading.written(part.measure().show(wrong, part.unit(), FIGURES), format))
                .distinct()
                .toList();
    }

    private Optional<Trap> sentBack(Part part, String value) {
        Grade grade = Marker.mark(key, Answers.ofTexts(Map.of(part.id(), value), format), engines);
        return Optional.ofNullable(requireNonNull(grade.parts().get(part.id())).mistake())
                .map(mistake -> new Trap(part.id(), part.label(), value, mistake));
    }
}
