package org.pinchlab.internal.quantities;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/** A position in typed text, whose look-alike characters have been made one. Spaces before a token are skipped. */
public final class TextCursor {
    private static final int MAX_DEPTH = 32;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final Pattern DEGREES = Pattern.compile(
            "(?:°|(?<![A-Za-z])(?i:deg(?:rees?)?)\\.?) *(?i:(?=celsius|fahrenheit|kelvin)|([CFKR])(?![a-z]))");

    private static final Pattern SQUARE =
            Pattern.compile("(?i)(?<![a-z])sq(?:uare |\\.? |\\.)(m|met(?:re|er)s?|ft|f[eo]{2}t|in)\\b");

    private static final Pattern SPACED_MMBTU = Pattern.compile("MM (?=(?i:btu))");

    private final String text;
    private int position;
    private int depth;

    public TextCursor(String typed) {
        text = normalise(typed);
    }

    /** Whether a cursor on the text would start at its end. */
    public static boolean isBlank(String typed) {
        return !endsInDigit(typed) && (typed.isEmpty() || new TextCursor(typed).atEnd());
    }

    /** The quick way to tell that a text is not blank. */
    public static boolean endsInDigit(String typed) {
        return !typed.isEmpty() && Character.isDigit(typed.charAt(typed.length() - 1));
    }

    private static String normalise(String typed) {
        StringBuilder out = new StringBuilder();
        boolean raised = false;
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            int superscript = SUPERSCRIPTS.indexOf(c);
            if (superscript >= 0) {
                out.append(raised ? "" : "^").append("0123456789-+".charAt(superscript));
            } else {
                // A digit after a superscript must not join the exponent.
                out.append(raised && Character.isDigit(c) ? " " : "").append(plain(c));
            }
            raised = superscript >= 0;
        }
        String text = DEGREES.matcher(SQUARE.matcher(out).replaceAll("$1^2"))
                .replaceAll(m -> m.group(1) == null ? "" : "°" + m.group(1))
                .replace("**", "^");
        return SPACED_MMBTU.matcher(text).replaceAll("MM").strip();
    }

    private static String plain(char c) {
        return switch (c) {
            case '−', '–', '—', '‐', '‑' -> "-";
            case '×', '·', '⋅', '∙', '•', '∗', '✕' -> "*";
            case '÷', '⁄', '∕' -> "/";
            case 'º', '˚' -> "°";
            case '℃' -> "°C";
            case '℉' -> "°F";
            case '\u212a' -> "K";
            case '㎡' -> "m^2";
            case '’' -> "'";
            case '[', '{' -> "(";
            case ']', '}' -> ")";
            default -> {
                if (c >= '！' && c <= '～') {
                    yield String.valueOf((char) (c - '！' + '!'));
                }
                if (Character.getType(c) == Character.FORMAT) {
                    yield "";
                }
                yield Character.isSpaceChar(c) || Character.isWhitespace(c) ? " " : String.valueOf(c);
            }
        };
    }

    public boolean atEnd() {
        skipSpaces();
        return position == text.length();
    }

    public boolean take(String token) {
        skipSpaces();
        boolean found = text.startsWith(token, position);
        position += found ? token.length() : 0;
        return found;
    }

    public @Nullable String take(Pattern pattern) {
        skipSpaces();
        return takeAdjoining(pattern);
    }

    /** Takes a match only if it starts right here, with no space before it. */
    public @Nullable String takeAdjoining(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    public boolean sees(Pattern pattern) {
        int start = position;
        boolean found = take(pattern) != null;
        position = start;
        return found;
    }

    public int position() {
        return position;
    }

    public void reset(int earlier) {
        position = earlier;
    }

    public String since(int start) {
        return text.substring(start, position).strip();
    }

    /** Reads one level deeper, within a bound that keeps any text from exhausting the stack. */
    public <T> T nested(Supplier<T> reader) {
        if (++depth > MAX_DEPTH) {
            throw new InvalidInputException("", "it is nested more than " + MAX_DEPTH + " levels deep");
        }
        T result = reader.get();
        depth--;
        return result;
    }

    /** An error that says what should have come here, and what did. */
    public InvalidInputException expected(String what) {
        return new InvalidInputException(
                "",
                atEnd()
                        ? "it ends where " + what + " should follow"
                        : "expected " + what + " at " + Words.quote(text.substring(position)));
    }

    private void skipSpaces() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
    }
}
