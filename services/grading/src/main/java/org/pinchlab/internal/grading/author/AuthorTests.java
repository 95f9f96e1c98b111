package org.pinchlab.internal.grading.author;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.OwnMistake;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Grade.PartGrade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.Words;

/** Runs the tests that an exercise's author wrote. */
record AuthorTests(MarkScheme scheme, Engines engines) {
    List<InvalidInputException> faults(Exercise.AuthorTest test) {
        List<InvalidInputException> faults = new ArrayList<>();
        unknownParts(test.path() + ".answers.", test.answers().keySet(), faults);
        unknownParts(test.path() + ".expect.", test.expect().keySet(), faults);
        if (faults.isEmpty()) {
            try {
                Grade grade = mark(test);
                test.expect()
                        .forEach((id, expected) -> fault(
                                        id,
                                        expected,
                                        requireNonNull(grade.parts().get(id)))
                                .ifPresent(fault ->
                                        faults.add(new InvalidInputException(test.path() + ".expect." + id, fault))));
            } catch (InvalidInputException e) {
                faults.add(new InvalidInputException(test.path(), String.valueOf(e.getMessage())));
            }
        }
        return faults;
    }

    private void unknownParts(String path, Set<String> ids, List<InvalidInputException> faults) {
        for (String id : ids) {
            try {
                scheme.exercise().part(id);
            } catch (InvalidInputException unknown) {
                faults.add(new InvalidInputException(path + id, unknown.reason().strip()));
            }
        }
    }

    private Grade mark(Exercise.AuthorTest test) {
        AnswerKey key = new Trials(scheme, engines).key(test.variant());
        Map<String, String> answers = new LinkedHashMap<>(test.answers());
        test.networks()
                .forEach((id, drawing) ->
                        answers.put(id, drawing.network(key.values()).json()));
        return Marker.mark(key, Answers.ofTexts(answers, NumberFormat.UNKNOWN), engines);
    }

    private Optional<String> fault(String id, String expected, PartGrade grade) {
        List<OwnMistake> own = scheme.exercise().part(id) instanceof NumberPart number ? number.mistakes() : List.of();
        List<String> known = Stream.of(
                        EnumSet.complementOf(EnumSet.of(Verdict.RECEIVED)).stream()
                                .map(EnumNames::of)
                                .toList(),
                        EnumNames.all(Mistake.class),
                        own.stream().map(OwnMistake::id).toList())
                .flatMap(List::stream)
                .toList();
        if (!known.contains(expected)) {
            String meant = own.stream()
                    .filter(mistake -> mistake.name().equals(expected))
                    .map(OwnMistake::id)
                    .findFirst()
                    .orElse(expected);
            return Optional.of(
                    (Words.quote(expected) + " is not a verdict or a mistake. " + Words.suggest(meant, known)).strip());
        }
        String verdict = EnumNames.of(grade.verdict());
        if (expected.equals(verdict)
                || grade.mistakes().stream().anyMatch(named -> named.id().equals(expected))) {
            return Optional.empty();
        }
        String got = grade.mistake() != null
                ? grade.mistake().id()
                : grade.possibleMistakes() != null
                        ? Words.or(grade.possibleMistakes().stream()
                                        .map(Grade.NamedMistake::id)
                                        .toList()) + ", which it cannot tell apart"
                        : grade.verdict() == Verdict.INVALID ? verdict + ". " + grade.message() : verdict;
        return Optional.of("expected %s for %s, but got %s".formatted(expected, id, got));
    }
}
