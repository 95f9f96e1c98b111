package org.pinchlab.internal.exercise;

import java.util.Map;
import java.util.regex.Pattern;
import org.pinchlab.internal.exercise.formula.Variable;

/** Markdown with {@code {{name}}} where a value goes. */
public record Template(String text, Map<String, Variable> variables) {
    public static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{ *([A-Za-z][A-Za-z0-9_.]*) *}}");

    /** For an axis or a message, which cannot be typeset. */
    public static String plain(String markdown) {
        return markdown.replace("\\Delta ", "Δ").replaceAll("\\\\[a-zA-Z]+ ?|[$*_{}]", "");
    }
}
