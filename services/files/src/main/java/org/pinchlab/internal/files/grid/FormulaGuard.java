package org.pinchlab.internal.files.grid;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a CSV cell as a formula, and this reader from skipping it. */
public final class FormulaGuard {
    /** Text that already starts with apostrophes gains one too, so that taking one off is never wrong. */
    private static final Pattern LIVE = Pattern.compile("'*+(?:[\t\r\n]|[\\s\\h]*+(?:[-=+@#＝＋－＠]|//))");

    private FormulaGuard() {}

    public static String add(String text) {
        return LIVE.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String remove(String text) {
        return text.startsWith("'") && LIVE.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
