package org.pinchlab.internal.grading;

import java.util.HashMap;
import java.util.Map;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.relation.Candidates;
import org.pinchlab.internal.grading.relation.WrongNumbers;
import org.pinchlab.internal.quantities.Figures;

/** Sets a student's wrong numbers beside their own key and givens, so that a class's answers can be compared. */
public final class Comparing {
    /** In tolerances. */
    private static final double NEAR = 2.5;

    private Comparing() {}

    /** The key may read answers in the units of an earlier version. The result has those of the {@code candidates}. */
    public static WrongNumbers of(AnswerKey key, Candidates candidates, Answers answers, Engines engines) {
        Map<String, Reading> readings = new HashMap<>();
        key.exercise()
                .numberParts()
                .forEach(part ->
                        readings.put(part.id(), Reading.of(part, answers.typed().get(part.id()), answers.format())));
        Script script = Script.of(key, readings);
        Rework rework = new Rework(key.values(), engines);
        return new WrongNumbers(
                candidates.layout(),
                candidates.values(rework.key()),
                engines.each(
                        script.entries().stream()
                                .filter(entry -> !entry.right())
                                .toList(),
                        entry -> wrong(script, entry, candidates, rework)));
    }

    private static WrongNumbers.Wrong wrong(Script script, Script.Entry entry, Candidates candidates, Rework rework) {
        AnswerKey key = script.key();
        NumberPart part = (NumberPart) candidates.exercise().part(entry.part().id());
        double answer = entry.answer().si();
        double right = new FollowThrough(script, rework)
                .routesTo(entry).stream()
                        .filter(route -> !route.from().isEmpty() && Double.isFinite(route.value()))
                        .mapToDouble(FollowThrough.Route::value)
                        .findFirst()
                        .orElse(key.right(part));
        Values working = rework.run(entry.item().steps(), Map.of(), script.carried(script.sourcesOf(entry)), null);
        return new WrongNumbers.Wrong(
                part.id(),
                Candidates.shown(part.measure(), answer, part.unit()),
                Candidates.shown(part.measure(), right, part.unit()),
                Figures.round(
                        key.window(part, entry.answer(), answer, true)
                                / part.unit().factor(),
                        3),
                key.accepts(
                        part.withTolerance(Tolerance.defaultFor(part.measure())),
                        right + (answer - right) / NEAR,
                        right),
                candidates.reworked(part, working),
                part.unit().symbol());
    }
}
