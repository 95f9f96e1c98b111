package org.pinchlab.internal.grading;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.cascade.CascadeMarker;
import org.pinchlab.internal.grading.curve.CurveMarker;

/** Marks a set of answers. Cascades come first, since targets are read off them, and curves may rest on both. */
public final class Marker {
    private final AnswerKey key;
    private final Answers answers;
    private final Rework rework;
    private final Map<String, PartGrade> settled = new HashMap<>();

    private Marker(AnswerKey key, Answers answers, Engines engines) {
        this.key = key;
        this.answers = answers;
        this.rework = new Rework(key.values(), engines);
    }

    public static Grade mark(AnswerKey key, Answers answers, Engines engines) {
        for (String id : answers.typed().keySet()) {
            try {
                key.exercise().part(id);
            } catch (InvalidInputException unknown) {
                throw unknown.under("answers");
            }
        }
        return new Marker(key, answers, engines).grade();
    }

    private Grade grade() {
        List<Part> parts = key.exercise().parts();
        rework.engines()
                .spend(5
                        + 0.3 * (parts.size() + key.scheme().items().size())
                        + 4 * answers.typed().size());
        Script script = withCascades(Script.of(key, readings()));
        Map<String, PartGrade> numbers = new NumberMarker(script, rework).mark();
        OwnMistakes own = new OwnMistakes(script, rework);
        List<PartGrade> marked = rework.engines().each(parts, part -> own.named(part, mark(part, script, numbers)));
        Map<String, PartGrade> grades = new LinkedHashMap<>();
        double earned = 0;
        double available = 0;
        for (int i = 0; i < parts.size(); i++) {
            grades.put(parts.get(i).id(), marked.get(i));
            earned += parts.get(i).points() * marked.get(i).earned();
            available += parts.get(i).points();
        }
        return new Grade(earned / available, Collections.unmodifiableMap(grades));
    }

    /** Of every number and cell. What cannot be read is settled here. */
    private Map<String, Reading> readings() {
        Map<String, Reading> readings = new HashMap<>();
        for (NumberPart part : key.exercise().numberParts()) {
            Reading reading = Reading.of(part, typed(part), answers.format());
            readings.put(part.id(), reading);
            if (reading instanceof Reading.Unreadable unreadable) {
                settled.put(part.id(), PartGrade.invalid(unreadable.message()));
            }
        }
        for (GridPart part : key.exercise().parts(GridPart.class)) {
            try {
                readings.putAll(new GridMarker(part).read(typed(part), answers.format()));
            } catch (InvalidInputException e) {
                settled.put(part.id(), Rows.unreadable("table", e));
            }
        }
        return readings;
    }

    private Script withCascades(Script script) {
        List<CascadePart> parts = key.exercise().parts(CascadePart.class);
        List<CascadeMarker.Marked> marked = rework.engines()
                .each(parts, part -> new CascadeMarker(part, script, rework).mark(typed(part), answers.format()));
        IntStream.range(0, parts.size())
                .forEach(i -> settled.put(parts.get(i).id(), marked.get(i).grade()));
        return new Script(
                key,
                script.entries(),
                marked.stream().flatMap(each -> Stream.ofNullable(each.own())).toList());
    }

    private PartGrade mark(Part part, Script script, Map<String, PartGrade> numbers) {
        PartGrade known = settled.get(part.id());
        if (known != null) {
            return known;
        }
        if (part instanceof GridPart grid) {
            return new GridMarker(grid).mark(numbers);
        }
        if (part instanceof CurvePart curve) {
            return new CurveMarker(curve, script, rework, () -> paidFor(curve.step(), numbers))
                    .mark(typed(part), answers.format());
        }
        if (part instanceof ChoicePart choice) {
            return new ChoiceMarker(choice, script, rework).mark(typed(part));
        }
        if (part instanceof NetworkPart network) {
            return new NetworkMarker(network, rework.key(), rework.engines()).mark(typed(part));
        }
        return numbers.getOrDefault(part.id(), PartGrade.UNANSWERED);
    }

    private Set<String> paidFor(Step step, Map<String, PartGrade> numbers) {
        return Stream.concat(
                        key.exercise().numberParts().stream()
                                .filter(part -> step.outputs().contains(part.answer()))
                                .map(part -> numbers.get(part.id())),
                        key.exercise().parts(CascadePart.class).stream()
                                .filter(part -> part.step().id() == step.id())
                                .map(part -> settled.get(part.id())))
                .filter(Objects::nonNull)
                .flatMap(grade -> Stream.concat(
                        grade.mistakes().stream(),
                        Stream.ofNullable(grade.possibleMistakes()).flatMap(List::stream)))
                .map(Grade.NamedMistake::id)
                .collect(Collectors.toSet());
    }

    private @Nullable JsonNode typed(Part part) {
        return answers.typed().get(part.id());
    }
}
