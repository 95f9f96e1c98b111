package org.pinchlab.internal.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.grading.AnswerKey.Faulty;
import org.pinchlab.internal.grading.Script.Entry;
import org.pinchlab.internal.grading.mistake.AnswerSlip;
import org.pinchlab.internal.grading.mistake.CommonMistakes;
import org.pinchlab.internal.grading.mistake.Fault;
import org.pinchlab.internal.grading.mistake.FaultyRule;
import org.pinchlab.internal.grading.mistake.FormulaRule;
import org.pinchlab.internal.grading.mistake.Mistake;

/** Finds the mistakes that give a wrong answer, and weighs them against the student's other answers. */
record Diagnosis(Script script, Rework rework) {
    /**
     * A mistake that gives the answer.
     *
     * @param fault null where it is a {@code slip} in writing the answer down
     * @param evidence the other wrong answers that it also gives, less the right answers that it would have spoilt
     */
    record Suspect(
            Mistake mistake,
            @Nullable Fault fault,
            @Nullable AnswerSlip slip,
            int evidence) {
        Suspect(Fault fault, int evidence) {
            this(fault.rule().mistake(), fault, null, evidence);
        }
    }

    /** The suspects that the script supports best. Several mistakes among them means that it cannot decide. */
    List<Suspect> of(Entry entry, List<FollowThrough.Route> routes) {
        List<Suspect> suspects = matching(entry, routes);
        // A slip that shrinks a term to nothing gives a given back, but copying that given is far likelier.
        if (suspects.stream().anyMatch(suspect -> suspect.mistake == Mistake.HEAT_TRANSFER_OMITTED)) {
            suspects = suspects.stream()
                    .filter(suspect -> suspect.mistake == Mistake.HEAT_TRANSFER_OMITTED)
                    .toList();
        }
        int best = suspects.stream().mapToInt(Suspect::evidence).max().orElse(0);
        return suspects.stream().filter(suspect -> suspect.evidence == best).toList();
    }

    private List<Suspect> matching(Entry entry, List<FollowThrough.Route> routes) {
        AnswerKey key = script.key();
        NumberPart part = entry.part();
        List<Suspect> suspects = new ArrayList<>();
        DoubleStream.concat(DoubleStream.of(key.right(part)), routes.stream().mapToDouble(FollowThrough.Route::value))
                .boxed()
                .flatMap(right -> AnswerSlip.of(part.measure(), right > 0 && right < 1).stream()
                        .filter(slip -> key.shows(part, entry.answer(), slip.applyTo(right), true)))
                .forEach(slip -> suspects.add(new Suspect(slip.mistake(), null, slip, 0)));
        List<Entry> sources = script.sourcesOf(entry);
        rework.engines().spend(0.1 * key.faulty().size() + routes.size());
        for (Faulty faulty : key.faulty()) {
            if (gives(faulty.values(), entry, true)
                    && (gives(faulty.values(), entry, isCommon(faulty)) || support(faulty, entry) > 0)
                    && isCredible(faulty, entry, sources)) {
                suspects.add(new Suspect(faulty.fault(), support(faulty, entry) - spoilt(faulty, script.entries())));
            }
        }
        return suspects.isEmpty() && !entry.item().isPinchTemperature()
                ? onTopOfEarlierSlips(entry, sources)
                : suspects;
    }

    /** A new mistake, made while working on from answers that were wrong already. */
    private List<Suspect> onTopOfEarlierSlips(Entry entry, List<Entry> sources) {
        if (sources.stream().allMatch(source -> source.right() || source.item().sharesStepWith(entry.item()))) {
            return List.of();
        }
        List<Step> steps = entry.item().steps();
        Values own = script.carried(sources);
        double unfaulted =
                rework.run(steps, Map.of(), own, null).get(entry.part().answer());
        rework.engines().spend(0.02 * script.key().scheme().faults().size() * steps.size());
        List<Fault> faults = script.key().scheme().faults().stream()
                .filter(fault -> fault.altersAny(steps))
                .toList();
        return rework
                .engines()
                .each(faults, fault -> new Faulty(fault, rework.run(steps, fault.altered(), own, null)))
                .stream()
                .filter(faulty -> gives(faulty.values(), entry, isCommon(faulty))
                        && !script.key()
                                .accepts(
                                        entry.part(),
                                        faulty.values().get(entry.part().answer()),
                                        unfaulted))
                .map(faulty -> new Suspect(faulty.fault(), 0))
                .toList();
    }

    private boolean isCredible(Faulty faulty, Entry entry, List<Entry> sources) {
        FaultyRule rule = faulty.fault().rule();
        if (entry.item().isPinchTemperature() && !rule.showsInPinch() && support(faulty, entry) == 0) {
            return false;
        }
        // Slips of algebra are many, so one that a right earlier answer speaks against is more likely chance.
        return !(rule instanceof FormulaRule) || spoilt(faulty, sources) == 0;
    }

    private int support(Faulty faulty, Entry entry) {
        rework.engines().spend(0.15 * script.entries().size());
        return (int) script.entries().stream()
                .filter(other -> !other.right()
                        && !other.part().id().equals(entry.part().id())
                        && gives(faulty.values(), other, true))
                .count();
    }

    private int spoilt(Faulty faulty, List<Entry> entries) {
        return (int) entries.stream()
                .filter(other -> other.right()
                        && faulty.values().has(other.part().answer())
                        && !script.key()
                                .isRight(
                                        other.part(),
                                        faulty.values().get(other.part().answer())))
                .count();
    }

    private static boolean isCommon(Faulty faulty) {
        return CommonMistakes.includes(faulty.fault().rule().mistake());
    }

    private boolean gives(Values values, Entry entry, boolean likely) {
        return script.key()
                .shows(entry.part(), entry.answer(), values.get(entry.part().answer()), likely);
    }
}
