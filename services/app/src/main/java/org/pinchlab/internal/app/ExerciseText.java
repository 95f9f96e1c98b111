package org.pinchlab.internal.app;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Sha256;

/** An exercise's YAML, with LF line ends, and those of its figures that could be found, by name. */
record ExerciseText(String text, Map<String, byte[]> figures) {
    private static final int MAX_FIGURES = 50;
    /** The target of a Markdown image, or of a definition that one refers to. */
    private static final Pattern FIGURE =
            Pattern.compile("(]\\(\\s*+|]: *+)(?:<(?:\\./)?figures/([^<>\n]++)>|(?:\\./)?figures/([^\\s()\"'\\\\]++))");

    record Reference(String name, int line) {}

    static ExerciseText of(String source, Function<String, Optional<byte[]>> finder) {
        String text = source.replaceFirst("^\ufeff", "").replaceAll("\r\n?", "\n");
        List<String> names = FIGURE.matcher(text)
                .results()
                .map(ExerciseText::name)
                .distinct()
                .toList();
        if (names.size() > MAX_FIGURES) {
            throw new InvalidInputException("", "it has more than " + MAX_FIGURES + " figures");
        }
        Map<String, byte[]> figures = new LinkedHashMap<>();
        names.forEach(name -> finder.apply(name).ifPresent(bytes -> figures.put(name, bytes)));
        return new ExerciseText(text, figures);
    }

    /** A name that the server could have given, and that leads nowhere else as a path. */
    static boolean isPlainName(String name) {
        return name.matches("\\w[\\w.-]{0,200}");
    }

    /** Figures that it shows but that were not found. One in a YAML comment is not shown. */
    List<Reference> missingFigures() {
        List<String> lines = text.lines().toList();
        return FIGURE.matcher(text)
                .results()
                .filter(match -> !figures.containsKey(name(match)))
                .limit(MAX_FIGURES)
                .map(match -> new Reference(name(match), (int)
                        text.substring(0, match.end()).lines().count()))
                .filter(figure -> !lines.get(figure.line() - 1).strip().startsWith("#"))
                .toList();
    }

    /** The text, with other names for the figures that were found. Its lines keep their numbers. */
    String renaming(UnaryOperator<String> rename) {
        return FIGURE.matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        figures.containsKey(name(match))
                                ? match.group(1) + "figures/"
                                        + rename.apply(name(match)).replace(" ", "%20")
                                : match.group()));
    }

    /** The same here and on the server, which has other names for the figures. */
    String hash() {
        Map<String, String> contents = new LinkedHashMap<>();
        figures.forEach((name, bytes) ->
                contents.put(name, Sha256.hex(Base64.getEncoder().encodeToString(bytes))));
        return Sha256.hex(renaming(name -> contents.getOrDefault(name, name)));
    }

    private static String name(MatchResult match) {
        return (match.group(2) == null ? match.group(3) : match.group(2)).replace("%20", " ");
    }
}
