package org.pinchlab.internal.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.method.Parameter;
import org.pinchlab.internal.exercise.method.ShiftMethod;
import org.pinchlab.internal.grading.Diagnosis.Suspect;
import org.pinchlab.internal.grading.FollowThrough.Route;
import org.pinchlab.internal.grading.Grade.NamedMistake;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.Script.Entry;
import org.pinchlab.internal.grading.mistake.AnswerSlip;
import org.pinchlab.internal.grading.mistake.Fault;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.grading.mistake.StreamSlip;
import org.pinchlab.internal.quantities.Words;

/** Marks the numbers of a script: right, else followed through, else wrong and, where possible, why. */
record NumberMarker(Script script, Rework rework) {
    /** A longer list of possible mistakes would tell the student nothing. */
    static final int MOST_POSSIBLE = 4;

    /** What was found out about an answer that differs from the key. */
    private record Finding(Entry entry, Optional<Route> route, List<Suspect> suspects) {}

    /** By the id of the part or the cell. */
    Map<String, PartGrade> mark() {
        Map<String, PartGrade> grades = new HashMap<>();
        script.entries().stream()
                .filter(Entry::right)
                .forEach(entry -> grades.put(
                        entry.part().id(),
                        new PartGrade(
                                Verdict.CORRECT, "Correct.", entry.answer().shown(), null, null)));
        List<Finding> charged = new ArrayList<>();
        for (Finding finding : rework.engines()
                .each(script.entries().stream().filter(entry -> !entry.right()).toList(), this::examine)) {
            PartGrade grade = judge(finding, charged);
            grades.put(finding.entry.part().id(), grade);
            if (grade.verdict() == Verdict.INCORRECT) {
                charged.add(finding);
            }
        }
        return grades;
    }

    private Finding examine(Entry entry) {
        List<Route> routes = new FollowThrough(script, rework).routesTo(entry);
        Optional<Route> followed = routes.stream()
                .filter(route ->
                        script.key().accepts(entry.part(), entry.answer().si(), route.value()))
                .min(Comparator.comparingInt(route -> route.from().size()));
        return new Finding(
                entry, followed, followed.isPresent() ? List.of() : new Diagnosis(script, rework).of(entry, routes));
    }

    private PartGrade judge(Finding finding, List<Finding> charged) {
        String shown = finding.entry.answer().shown();
        if (finding.route.isPresent()) {
            List<String> from = finding.route.get().labels();
            String source = from.isEmpty()
                    ? "your rounded earlier answers"
                    : (from.size() == 1 ? "your answer to " : "your answers to ") + Words.and(from);
            return new PartGrade(Verdict.FOLLOW_THROUGH, PartGrade.followsFrom(source), shown, null, null);
        }
        for (Finding earlier : charged) {
            if (isSameSlip(finding, earlier)) {
                String message = "This comes from the same slip as ("
                        + earlier.entry.part().label() + "). One slip costs once, so it earns its points.";
                return new PartGrade(Verdict.FOLLOW_THROUGH, message, shown, null, null);
            }
        }
        String note = finding.entry.answer().note();
        if (note != null && finding.suspects.stream().allMatch(suspect -> suspect.mistake() == Mistake.UNIT_SCALE)) {
            // A factor of a thousand is then more likely the mark's doing than the units'.
            return new PartGrade(Verdict.INCORRECT, "Not right yet. " + note, shown, null, null);
        }
        return wrong(
                finding.entry,
                finding.suspects.stream()
                        .map(Suspect::mistake)
                        .distinct()
                        .map(NamedMistake::of)
                        .toList());
    }

    /** The grade of a wrong answer that each of these mistakes gives. */
    static PartGrade wrong(Entry entry, List<NamedMistake> mistakes) {
        String shown = entry.answer().shown();
        if (mistakes.size() == 1) {
            return new PartGrade(Verdict.INCORRECT, "Not right yet.", shown, mistakes.get(0), null);
        }
        return mistakes.isEmpty() || mistakes.size() > MOST_POSSIBLE
                ? new PartGrade(
                        Verdict.INCORRECT,
                        "Not right yet. Go through your working again, with its units.",
                        shown,
                        null,
                        null)
                : new PartGrade(
                        Verdict.INCORRECT,
                        "Not right yet. More than one slip leads to this value.",
                        shown,
                        null,
                        mistakes);
    }

    /** The same rule at the same steps. Making a mistake again in another step is a second slip. */
    private boolean isSameSlip(Finding later, Finding earlier) {
        boolean sameStep = later.entry.item().sharesStepWith(earlier.entry.item());
        return (sameStep && slips(later).anyMatch(slip -> slips(earlier).anyMatch(slip::equals)))
                || faults(later)
                        .filter(fault -> !fault.rule().mistake().isCopying())
                        .anyMatch(fault -> faults(earlier)
                                .anyMatch(paid -> isSameSetUp(fault, later.entry, paid, earlier.entry)
                                        || (paid.rule().equals(fault.rule())
                                                && sites(paid, earlier.entry, earlier.entry)
                                                        .containsAll(sites(fault, later.entry, earlier.entry)))));
    }

    /** A sweep repeats the working of a part, so a slip that the part has paid for is not charged in each row again. */
    private Set<Integer> sites(Fault fault, Entry entry, Entry paying) {
        Exercise exercise = script.key().exercise();
        boolean alone = exercise.parts().contains(paying.part());
        return entry.item().steps().stream()
                .filter(step -> fault.altered().containsKey(step.id()))
                .map(step -> alone ? exercise.working().origin(step) : step.id())
                .collect(Collectors.toSet());
    }

    /** The streams are shifted once, however many methods then read them. */
    private static boolean isSameSetUp(Fault fault, Entry later, Fault paid, Entry earlier) {
        return fault.rule().mistake() == paid.rule().mistake()
                && StreamSlip.ALL.stream()
                        .anyMatch(slip -> slip.mistake() == paid.rule().mistake())
                && later.item().step() instanceof MethodStep<?> one
                && earlier.item().step() instanceof MethodStep<?> other
                && !(one.method() instanceof ShiftMethod)
                && !one.arguments().streams().isEmpty()
                && one.arguments().streams().equals(other.arguments().streams())
                && Objects.equals(
                        one.arguments().quantities().get(Parameter.DT_MIN),
                        other.arguments().quantities().get(Parameter.DT_MIN));
    }

    private static Stream<AnswerSlip> slips(Finding finding) {
        return finding.suspects.stream().map(Suspect::slip).filter(Objects::nonNull);
    }

    private static Stream<Fault> faults(Finding finding) {
        return finding.suspects.stream().map(Suspect::fault).filter(Objects::nonNull);
    }
}
