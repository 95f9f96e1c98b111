package org.pinchlab.internal.exercise.file;

import java.util.List;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Illustration;
import org.pinchlab.internal.exercise.method.Points;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.quantities.Words;

/** Reads an exercise from YAML. An error gives the line, the field and the cause. See docs/exercises.md. */
public final class ExerciseFile {
    private static final String FORMAT = "1";
    private static final String COMMON_MISTAKES = "common-mistakes";
    private static final int MAX_CHARACTERS = 256_000;
    private static final int MAX_ENTRIES = 200;

    private ExerciseFile() {}

    public static Exercise parse(String yaml) {
        return read(yaml, true);
    }

    /** As {@link #parse}, for a file that may have no parts yet. It then has no tests either. */
    public static Exercise parseDraft(String yaml) {
        return read(yaml, false);
    }

    private static Exercise read(String yaml, boolean needsParts) {
        SourceText source = SourceText.of(yaml);
        if (source.text().length() > MAX_CHARACTERS) {
            throw new InvalidInputException("", "the file is longer than " + MAX_CHARACTERS + " characters");
        }
        YamlNode root = YamlParser.parse(source);
        YamlNode format = root.required("format");
        if (!format.text().equals(FORMAT)) {
            throw format.error("is " + Words.quote(format.text()) + ", but this release reads format " + FORMAT);
        }
        root.allowOnly(
                "format",
                "title",
                "text",
                "credit",
                "givens",
                "streams",
                "utilities",
                "points",
                "figure",
                "steps",
                "require",
                "avoid",
                "parts",
                "tests");

        Names names = new Names();
        GivensReader givens = new GivensReader(names);
        root.entriesOf("givens", MAX_ENTRIES)
                .forEach((name, node) ->
                        givens.read(node.check(() -> names.claim(name)), node, Names.defaultSymbol(name), null));
        StreamsReader streams = new StreamsReader(names, givens);
        root.entriesOf("streams", MAX_ENTRIES).forEach(streams::read);
        List<UtilityRow> utilities = new UtilitiesReader(streams.rows(), new Amounts(givens::formula)).read(root);
        Points points = root.optional("points").map(PointsReader::read).orElse(null);
        StepsReader steps =
                new StepsReader(names, streams.steps(), new ArgumentsReader.Tables(streams.rows(), utilities, points));
        root.entriesOf("steps", MAX_ENTRIES).forEach(steps::read);
        List<Exercise.Requirement> requirements = root.itemsOf("require", MAX_ENTRIES).stream()
                .map(node -> new Exercise.Requirement(node.text(), steps.condition(node)))
                .toList();
        PartsReader parts =
                new PartsReader(names, givens, steps, new NetworkPartReader(streams.rows(), utilities, givens, steps));
        root.optional("parts")
                .filter(node -> !node.isBlank())
                .ifPresent(node -> node.entries(MAX_ENTRIES).forEach(parts::read));
        if (parts.parts().isEmpty() && needsParts) {
            throw root.required("parts").error("needs at least one part");
        }
        root.optional("avoid")
                .filter(node -> !node.text().equals(COMMON_MISTAKES))
                .ifPresent(node -> {
                    throw node.error("must be " + Words.quote(COMMON_MISTAKES));
                });
        Illustration figure = new FigureReader(streams.rows(), givens).read(root);
        List<Exercise.AuthorTest> tests = parts.parts().isEmpty()
                ? List.of()
                : root.itemsOf("tests", MAX_ENTRIES).stream()
                        .map(new TestReader(parts.parts(), steps)::read)
                        .toList();
        return new Exercise(
                root.required("title").text(),
                givens.template(root.required("text")),
                root.textOr("credit", ""),
                names.all(),
                givens.givens(),
                streams.rows(),
                utilities,
                points,
                figure,
                steps.list().working(),
                requirements,
                root.optional("avoid").isPresent(),
                parts.parts(),
                tests,
                Stream.concat(source.cautions().stream(), givens.cautions().stream())
                        .toList(),
                root.places());
    }
}
