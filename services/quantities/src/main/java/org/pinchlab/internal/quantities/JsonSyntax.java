package org.pinchlab.internal.quantities;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a text is not JSON. The parser's own words are about its tokens and settings. */
final class JsonSyntax {
    private static final Pattern DUPLICATE = Pattern.compile("(?s)Duplicate field '(.*)'");

    /** By a phrase of the parser's message. The first that is found counts. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            Map.entry("end-of-input", "it ends before every bracket and quotation mark is closed"),
            Map.entry("Trailing token", "there is more after its end"),
            Map.entry("close marker", "the brackets do not match"),
            Map.entry("expecting comma", "a comma or a closing bracket should come here"),
            Map.entry("expecting a colon", "a colon should come here"),
            Map.entry("expecting double-quote", "a name in double quotes should come here"),
            Map.entry("Unrecognized token", "text needs double quotes"),
            Map.entry("Non-standard token", "a number must be finite"),
            Map.entry("numeric value", "a number is written like 12, -0.5 or 1.5e3"),
            Map.entry("Illegal", "it holds a line break inside quotes, or an invisible character"),
            Map.entry("character escape", "a backslash in text must be doubled"),
            Map.entry("comment", "it cannot hold comments"),
            Map.entry("UTF-8", "it is not UTF-8 text"));

    private JsonSyntax() {}

    static String explain(JsonProcessingException fault) {
        JsonLocation at = fault.getLocation();
        return "is not valid JSON" + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
                + ": " + cause(fault.getOriginalMessage());
    }

    private static String cause(String message) {
        Matcher duplicate = DUPLICATE.matcher(message);
        return duplicate.matches()
                ? "the field " + Words.quote(duplicate.group(1)) + " appears twice"
                : CAUSES.stream()
                        .filter(cause -> message.contains(cause.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("this character cannot stand here");
    }
}
