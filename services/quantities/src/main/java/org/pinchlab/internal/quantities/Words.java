package org.pinchlab.internal.quantities;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Small pieces of error messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;

    /** Comparing two words takes the square of their length. */
    private static final int LONGEST_MISSPELLING = 100;

    private Words() {}

    public static String quote(String text) {
        return title(cut(text, LONGEST_QUOTE));
    }

    /** Quoted whole, for stored text whose length has been checked. */
    public static String title(String text) {
        return "“" + text + "”";
    }

    public static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) > longest
                ? text.substring(0, text.offsetByCodePoints(0, longest)) + "…"
                : text;
    }

    public static String percent(double share) {
        return Figures.of(100 * share, 4) + "%";
    }

    public static String or(List<String> items) {
        return join(items, " or ");
    }

    public static String and(List<String> items) {
        return join(items, " and ");
    }

    /** "Did you mean…?" if one of the choices is close to the word, else the choices. */
    public static String suggest(String word, Collection<String> choices) {
        return closest(word, choices)
                .map(choice -> "Did you mean " + quote(choice) + "?")
                .orElseGet(() -> choices.isEmpty() || choices.size() > 24
                        ? ""
                        : "Use "
                                + or(choices.stream()
                                        .map(choice -> cut(choice, LONGEST_QUOTE))
                                        .toList()) + ".");
    }

    /** The choice of which the word is a likely misspelling. */
    public static Optional<String> closest(String word, Collection<String> choices) {
        if (word.length() > LONGEST_MISSPELLING) {
            return Optional.empty();
        }
        int allowed = word.length() > 5 ? 2 : word.length() > 3 ? 1 : 0;
        return choices.stream()
                .filter(choice ->
                        Math.abs(choice.length() - word.length()) <= allowed && editDistance(word, choice) <= allowed)
                .min(Comparator.comparingInt(choice -> editDistance(word, choice)));
    }

    private static String join(List<String> items, String beforeLast) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
    }

    /** Ignores case, and counts two swapped neighbours as one edit. */
    private static int editDistance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (a.regionMatches(true, i - 2, b, j - 1, 1) && a.regionMatches(true, i - 1, b, j - 2, 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
