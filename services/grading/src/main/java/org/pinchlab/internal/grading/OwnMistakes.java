package org.pinchlab.internal.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.view.Presenter;
import org.pinchlab.internal.grading.FollowThrough.Route;
import org.pinchlab.internal.grading.Grade.NamedMistake;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.Script.Entry;

/** Recognises the mistakes that an exercise's author wrote. It only names them: every mark is settled before. */
record OwnMistakes(Script script, Rework rework) {
    /** The grade, with the author's words in place of the catalogue's where they apply. */
    PartGrade named(Part part, PartGrade grade) {
        if (grade.verdict() != Verdict.INCORRECT
                || !(part instanceof NumberPart number)
                || number.mistakes().isEmpty()) {
            return grade;
        }
        Entry entry = script.entry(part.id()).orElseThrow();
        List<NamedMistake> found = giving(entry, new FollowThrough(script, rework).routesTo(entry));
        return found.isEmpty() ? grade : NumberMarker.wrong(entry, found);
    }

    /** Those that give the answer, from the key's values or from the student's own earlier ones. */
    List<NamedMistake> giving(Entry entry, List<Route> routes) {
        NumberPart part = entry.part();
        Set<String> sources = script.sourcesOf(entry).stream()
                .map(source -> source.part().id())
                .collect(Collectors.toSet());
        // A mistake may use an answer that the right working has no need of.
        List<Entry> others = script.entries().stream()
                .filter(other ->
                        sources.contains(other.part().id()) || !other.item().restsOn(entry.item()))
                .toList();
        List<Values> owns =
                new ArrayList<>(List.of(script.key().blank(), script.carried(others), script.typed(others)));
        routes.stream()
                .mapToDouble(Route::value)
                .filter(Double::isFinite)
                .distinct()
                .forEach(followed -> {
                    Values own = script.carried(others);
                    own.set(part.answer(), followed);
                    owns.add(own);
                });
        rework.engines()
                .spend(0.2 * script.key().exercise().givens().size()
                        + 0.05 * script.entries().size() * entry.item().steps().size());
        Presenter presenter = new Presenter(script.key().exercise(), rework.key());
        return rework
                .engines()
                .each(part.mistakes(), mistake -> {
                    rework.engines()
                            .spend(2 + 0.05 * script.key().exercise().steps().size());
                    List<Step> steps = script.key().exercise().working().stepsFor(mistake.inputs());
                    boolean gives = rework
                            .engines()
                            .each(owns, own -> mistake.value(rework.run(steps, Map.of(), own, null), rework.engines()))
                            .stream()
                            .anyMatch(wrong -> script.key().shows(part, entry.answer(), wrong, true));
                    return Optional.of(mistake).filter(unused -> gives);
                })
                .stream()
                .flatMap(Optional::stream)
                .map(mistake -> new NamedMistake(mistake.id(), mistake.title(), presenter.fillPlain(mistake.message())))
                .toList();
    }
}
