package org.pinchlab.internal.files;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets aside the differences in how people write the same word. */
public final class Spelling {
    /** Superscripts and degree signs mean more than the letters that they would be folded to. */
    private static final Pattern FOLDED = Pattern.compile("[^\\x00-\\x7f²³¹⁰-⁻º˚]+");
    /** A code page that has no Δ saves a question mark. */
    private static final Pattern DELTA = Pattern.compile("[δ∆△]|delta|^\\?(?=\\p{L})");

    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern NOTHING = Pattern.compile("(?i)[(\\[]?(?:[-–—]*|n/?a|n\\.a\\.|nan|null|none)[)\\]]?");

    private Spelling() {}

    /** With full-width letters made ordinary, and single spaces. */
    public static String plain(String text) {
        String folded = FOLDED.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(Normalizer.normalize(run.group(), Normalizer.Form.NFKC)));
        return SPACES.matcher(folded).replaceAll(" ").strip();
    }

    /** Only the letters and digits, in lower case and without accents: “ΔT_cont” is {@code dtcont}. */
    public static String key(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        return SIGNS.matcher(DELTA.matcher(lower).replaceAll("d")).replaceAll("");
    }

    /** Blank, or one of the things that people write for no value. */
    public static boolean isNothing(String text) {
        return NOTHING.matcher(text).matches();
    }
}
