package org.pinchlab.internal.grading;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Variants;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.mistake.CommonMistakes;
import org.pinchlab.internal.grading.mistake.Fault;

/**
 * Finds where a common mistake gives a right answer. Only the answers that it spoils in variant 0 count, since on the
 * others it has no bearing. Nor do pinch temperatures, of which a slip often moves only one.
 */
public final class PoorVariants {
    /** A mistake, and the parts that it must spoil. */
    private record Trap(Fault fault, List<NumberPart> parts) {}

    private final MarkScheme scheme;
    private final List<Trap> traps;

    public PoorVariants(MarkScheme scheme, Engines engines) {
        this.scheme = scheme;
        List<NumberPart> asked = scheme.items().stream()
                .filter(item ->
                        !item.isPinchTemperature() && scheme.exercise().parts().contains(item.part()))
                .map(MarkScheme.Item::part)
                .toList();
        AnswerKey first = AnswerKey.with(
                scheme,
                Variants.key(scheme.exercise(), 0, engines),
                scheme.faults().stream()
                        .filter(fault -> CommonMistakes.includes(fault.rule().mistake()))
                        .toList(),
                engines);
        this.traps = first.faulty().stream()
                .map(faulty -> new Trap(
                        faulty.fault(),
                        asked.stream()
                                .filter(part -> faulty.values().has(part.answer())
                                        && !first.isRight(part, faulty.values().get(part.answer())))
                                .toList()))
                .filter(trap -> !trap.parts.isEmpty())
                .toList();
    }

    /** What makes the variant with these values a poor one, if anything does. */
    public Optional<String> flaw(Values values, Engines engines) {
        AnswerKey key =
                AnswerKey.with(scheme, values, traps.stream().map(Trap::fault).toList(), engines);
        return IntStream.range(0, traps.size())
                .boxed()
                .flatMap(i -> traps.get(i).parts.stream()
                        .filter(part ->
                                key.isRight(part, key.faulty().get(i).values().get(part.answer())))
                        .map(part ->
                                traps.get(i).fault.rule().mistake().id() + " gives the right answer to " + part.id()))
                .findFirst();
    }

    /** Turns a poor draw down, if the exercise asks for that. */
    public static Consumer<Values> vet(MarkScheme scheme, Engines engines) {
        return scheme.exercise().avoidsPoorVariants() ? new PoorVariants(scheme, engines).vet(engines) : values -> {};
    }

    public Consumer<Values> vet(Engines engines) {
        if (!scheme.exercise().avoidsPoorVariants()) {
            return values -> {};
        }
        return values -> flaw(values, engines).ifPresent(flaw -> {
            throw new InvalidInputException("avoid", flaw);
        });
    }
}
