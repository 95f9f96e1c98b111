package org.pinchlab.internal.grading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.exercise.view.Solution;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.internal.quantities.NumberFormat;

/** The included exercises and the tests' own, with a short way to mark answers. */
public final class Fixtures {
    public static final Engines ENGINES = new LocalEngines();
    public static final List<String> INCLUDED = read(Path.of(
                    System.getProperty("pinchlab.root"), "exercises", "course.txt"))
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList();

    private static final Map<String, MarkScheme> SCHEMES = new ConcurrentHashMap<>();

    private Fixtures() {}

    public static String source(String id) {
        return read(
                INCLUDED.contains(id)
                        ? Path.of(System.getProperty("pinchlab.root"), "exercises", id + ".yaml")
                        : Path.of("src/test/resources", id + ".yaml"));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static MarkScheme scheme(String id) {
        return SCHEMES.computeIfAbsent(id, each -> MarkScheme.of(ExerciseFile.parse(source(each))));
    }

    /** The worked solution's answers, with every number in them rounded to three figures. */
    static Map<String, String> roundedKey(AnswerKey key) {
        Map<String, String> answers = new HashMap<>();
        for (Solution.Key answer : new SolutionWriter(key.exercise(), key.values(), ENGINES)
                .solution()
                .answers()) {
            answers.put(
                    answer.part(),
                    key.exercise().part(answer.part()) instanceof NumberPart part
                            ? part.measure().show(key.right(part), part.unit(), 3)
                            : Pattern.compile("(?<=[\\[,:])-?[0-9][-0-9.eE]*")
                                    .matcher(answer.value())
                                    .replaceAll(number -> Figures.of(Double.parseDouble(number.group()), 3)));
        }
        return answers;
    }

    /** Marks variant 0, with answers given as {@code part=text; part=text}. */
    static Grade mark(String id, String answers) {
        return mark(AnswerKey.of(scheme(id), 0, ENGINES), pairs(answers));
    }

    public static Grade mark(AnswerKey key, Map<String, String> answers) {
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
