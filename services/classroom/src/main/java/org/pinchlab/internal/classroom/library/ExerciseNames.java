package org.pinchlab.internal.classroom.library;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Words;

/** The names of a course's exercises, which are also those of their files. {@code taken} are in lower case. */
public record ExerciseNames(List<String> taken) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,59}");

    public static boolean isValid(String name) {
        return NAME.matcher(name).matches();
    }

    String checked(String name) {
        if (!isValid(name)) {
            throw new InvalidInputException(
                    "name",
                    "must be 1 to 60 letters, digits, dots, hyphens and underscores, starting with a letter or a digit");
        }
        // Some file systems would take two such names for one file.
        if (taken.contains(name.toLowerCase(Locale.ROOT))) {
            throw new InvalidInputException("name", "the course has an exercise " + Words.quote(name) + " already");
        }
        return name;
    }

    String free(String title) {
        String words = Normalizer.normalize(title, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), 50)).replaceAll("^-|-$", "");
        String first = stem.isEmpty() ? "exercise" : stem;
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? first : first + "-" + count)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
