package org.pinchlab.internal.grading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.FollowThrough.Route;
import org.pinchlab.internal.grading.Grade.NamedMistake;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.Script.Entry;
import org.pinchlab.internal.grading.author.KeyValue;
import org.pinchlab.internal.grading.author.KeyValue.Finding;
import org.pinchlab.internal.grading.cascade.CascadeKeyCheck;
import org.pinchlab.internal.grading.cascade.CascadeMarker;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.Words;

/**
 * Finds which values of an old solution sheet are wrong, and why. It is stricter than marking: a value must be right to
 * the figures typed, and a slip is named wherever it shows rather than charged once.
 */
public final class KeyCheck {
    private final AnswerKey key;
    private final Answers answers;
    private final Rework rework;
    private final Grade marked;
    private final Map<String, Typed> numbers = new HashMap<>();
    private final Map<String, KeyFinding> unreadable = new HashMap<>();

    /** A number or a cell. */
    private record Typed(String text, Reading reading) {}

    private KeyCheck(AnswerKey key, Answers answers, Engines engines) {
        this.key = key;
        this.answers = answers;
        this.rework = new Rework(key.values(), engines);
        this.marked = Marker.mark(key, answers, engines);
    }

    /** In the exercise's order, less what was left blank. */
    public static KeyValue.Sheet of(AnswerKey key, Answers answers, Engines engines) {
        return new KeyValue.Sheet(new KeyCheck(key, answers, engines).values());
    }

    private List<KeyValue> values() {
        key.exercise().numberParts().forEach(part -> read(part, answers.typed().get(part.id())));
        key.exercise().parts(GridPart.class).forEach(this::read);
        Map<String, Reading> readings = new HashMap<>();
        numbers.forEach((id, typed) -> readings.put(id, typed.reading));
        Script alone = Script.of(key.tolerating(part -> strict(part, readings.get(part.id()))), readings);
        List<CascadePart> cascades = key.exercise().parts(CascadePart.class);
        List<CascadeMarker.Marked> tables = rework.engines()
                .each(
                        cascades,
                        part -> new CascadeMarker(part, alone, rework)
                                .mark(answers.typed().get(part.id()), answers.format()));
        Script script = new Script(
                alone.key(),
                alone.entries(),
                tables.stream().flatMap(table -> Stream.ofNullable(table.own())).toList());
        return rework
                .engines()
                .each(key.exercise().parts(), part -> {
                    if (part instanceof NumberPart number) {
                        return value(part, null, number, script).stream().toList();
                    }
                    if (part instanceof GridPart grid) {
                        return cells(grid, script);
                    }
                    if (part instanceof CascadePart cascade
                            && tables.get(cascades.indexOf(cascade)).byKey() != null) {
                        return new CascadeKeyCheck(cascade, tables.get(cascades.indexOf(cascade)), answers).values();
                    }
                    return whole(part).stream().toList();
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private void read(NumberPart part, @Nullable JsonNode answer) {
        if (answer != null && !Rows.isBlank(answer)) {
            numbers.put(
                    part.id(),
                    new Typed(
                            answer.isValueNode() ? answer.asText().strip() : answer.toString(),
                            Reading.of(part, answer, answers.format())));
        }
    }

    /** Unlike in marking, one unreadable cell leaves the others to be judged. */
    private void read(GridPart part) {
        try {
            List<List<JsonNode>> rows =
                    new GridMarker(part).rows(answers.typed().get(part.id()));
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < part.columns().size(); column++) {
                    read(part.rows().get(row).cells().get(column), rows.get(row).get(column));
                }
            }
        } catch (InvalidInputException e) {
            unreadable.put(
                    part.id(), KeyFinding.unreadable(Rows.unreadable("table", e).message()));
        }
    }

    private static Tolerance strict(NumberPart part, @Nullable Reading reading) {
        return reading instanceof Reading.Value value
                ? new Tolerance(
                        part.tolerance().relative(),
                        Math.min(part.tolerance().cap(), KeyFinding.allowance(part.measure(), value)))
                : part.tolerance();
    }

    private List<KeyValue> cells(GridPart part, Script script) {
        KeyFinding whole = unreadable.get(part.id());
        if (whole != null) {
            return List.of(whole.at(part, null, "", null));
        }
        List<NumberPart> cells = part.cells();
        int width = part.columns().size();
        return rework
                .engines()
                .each(
                        IntStream.range(0, cells.size()).boxed().toList(),
                        i -> value(
                                part,
                                KeyFinding.cell(
                                        i / width, part.columns().get(i % width).plainHeading()),
                                cells.get(i),
                                script))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<KeyValue> value(Part part, @Nullable String cell, NumberPart number, Script script) {
        Typed typed = numbers.get(number.id());
        if (typed == null) {
            return Optional.empty();
        }
        Optional<KeyFinding> finding = typed.reading instanceof Reading.Unreadable text
                ? Optional.of(KeyFinding.unreadable(text.message()))
                : script.entry(number.id()).map(entry -> judge(entry, number, script));
        String right = number.measure().show(key.right(number), number.unit(), KeyFinding.FIGURES);
        return finding.map(found -> found.at(part, cell, typed.text, right));
    }

    /** {@code lenient} is the entry's part with the tolerance that marking has. */
    private KeyFinding judge(Entry entry, NumberPart lenient, Script script) {
        Reading.Value value = entry.answer();
        if (entry.right()) {
            return KeyFinding.right(lenient.measure(), value, key.right(lenient));
        }
        boolean passes = key.isRight(lenient, value.si());
        List<Route> routes = new FollowThrough(script, rework).routesTo(entry);
        Optional<Route> followed = routes.stream()
                .filter(route -> script.key().accepts(entry.part(), value.si(), route.value()))
                .findFirst();
        if (followed.isPresent()) {
            List<String> from = followed.get().labels();
            if (from.isEmpty()) {
                return passes
                        ? KeyFinding.FROM_ROUNDED
                        : KeyFinding.wrong(List.of(NamedMistake.of(Mistake.ROUNDED_TOO_EARLY)), false);
            }
            return KeyFinding.follows(
                    (from.size() == 1 ? "the wrong value in " : "the wrong values in ") + Words.and(from));
        }
        List<NamedMistake> mistakes = new OwnMistakes(script, rework).giving(entry, routes);
        if (mistakes.isEmpty() && value.si() != 0 && KeyFinding.toFiguresTyped(value, key.right(lenient))) {
            return new KeyFinding(
                    Finding.WRONG, "It is the right value, rounded too far for marking to accept it.", List.of());
        }
        return KeyFinding.wrong(
                mistakes.isEmpty()
                        ? new Diagnosis(script, rework)
                                .of(entry, routes).stream()
                                        .map(Diagnosis.Suspect::mistake)
                                        .distinct()
                                        .map(NamedMistake::of)
                                        .toList()
                        : mistakes,
                passes);
    }

    /** A choice, a curve or a network is judged as marking judges it. */
    private Optional<KeyValue> whole(Part part) {
        PartGrade grade = requireNonNull(marked.parts().get(part.id()));
        String findings = grade.design() == null
                ? ""
                : grade.design().findings().stream()
                        .map(found -> " " + found.message())
                        .collect(Collectors.joining());
        KeyFinding finding = switch (grade.verdict()) {
            case UNANSWERED, RECEIVED -> null;
            case CORRECT -> KeyFinding.RIGHT;
            case FOLLOW_THROUGH -> KeyFinding.follows("the sheet's earlier wrong values");
            case INVALID -> KeyFinding.unreadable(grade.message());
            case PARTIAL, INCORRECT ->
                new KeyFinding(
                        Finding.WRONG,
                        grade.message().replace("Not right yet.", "Not right.") + findings,
                        grade.mistakes());
        };
        return Optional.ofNullable(finding)
                .map(found -> found.at(
                        part,
                        null,
                        requireNonNullElse(grade.reading(), ""),
                        part instanceof ChoicePart choice
                                ? choice.right(rework.key()).id()
                                : null));
    }
}
