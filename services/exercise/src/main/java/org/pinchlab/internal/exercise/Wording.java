package org.pinchlab.internal.exercise;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An author's names as words: {@code hotCp} is "hot CP". */
public final class Wording {
    private static final Set<String> ACRONYMS = Set.of("cp", "ua", "u", "lmtd", "ntu", "cop");

    private Wording() {}

    public static String of(String name) {
        return Stream.of(name.split("[-_.]+|(?<=[a-z0-9])(?=[A-Z])"))
                .map(Wording::word)
                .collect(Collectors.joining(" "));
    }

    public static String heading(String name) {
        return capitalised(of(name));
    }

    public static String capitalised(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private static String word(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return (ACRONYMS.contains(lower) || lower.matches("[a-z]{1,2}[0-9]+"))
                ? word.toUpperCase(Locale.ROOT)
                : word.matches("[A-Z][a-z]+") ? lower : word;
    }
}
