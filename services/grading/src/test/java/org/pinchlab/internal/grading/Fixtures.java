package org.pinchlab.internal.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.NumberFormat;

/** The included exercises and the tests' own, with a short way to mark answers. */
public final class Fixtures {
    public static final Engines ENGINES = new LocalEngines();
    public static final List<String> INCLUDED =
            List.of("four-streams", "problem-table", "reactor-retrofit", "counterflow-rating");

    private Fixtures() {}

    public static String source(String id) {
        try {
            return Files.readString(
                    INCLUDED.contains(id)
                            ? Path.of(System.getProperty("pinchlab.root"), "exercises", id + ".yaml")
                            : Path.of("src/test/resources", id + ".yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static MarkScheme scheme(String id) {
        return MarkScheme.of(ExerciseFile.parse(source(id)));
    }

    /** Marks variant 0, with answers given as {@code part=text; part=text}. */
    static Grade mark(String id, String answers) {
        return mark(AnswerKey.of(scheme(id), 0, ENGINES), pairs(answers));
    }

    static Grade mark(AnswerKey key, Map<String, String> answers) {
        return Marker.mark(key, Answers.ofTexts(answers, NumberFormat.UNKNOWN), ENGINES);
    }

    static Map<String, String> pairs(String text) {
        return Arrays.stream(text.split(";"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0].strip(), pair -> pair[1].strip()));
    }

    /** The mistake's id, else the possible ones joined by "or", else the verdict. */
    static String outcome(Grade.PartGrade part) {
        if (part.possibleMistakes() != null) {
            return part.possibleMistakes().stream()
                    .map(Grade.NamedMistake::id)
                    .sorted()
                    .collect(Collectors.joining(" or "));
        }
        return part.mistake() == null
                ? EnumNames.of(part.verdict())
                : part.mistake().id();
    }
}
