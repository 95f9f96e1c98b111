package org.pinchlab.internal.grading.author;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;

/**
 * Something wrong with an exercise's file.
 *
 * @param field a path such as {@code steps.area}; empty if the whole file is at fault
 */
public record FileFault(@Nullable Integer line, String field, String cause) {
    private static final Pattern PLACE = Pattern.compile("line ([0-9]{1,9})(?:, (.*))?", Pattern.DOTALL);

    public static FileFault of(InvalidInputException error) {
        Matcher place = PLACE.matcher(error.field());
        return place.matches()
                ? new FileFault(
                        Integer.valueOf(place.group(1)), place.group(2) == null ? "" : place.group(2), error.reason())
                : new FileFault(null, error.field(), error.reason());
    }

    /** In one line, as the command line prints it. */
    public String text() {
        String place = line == null ? field : "line " + line + (field.isEmpty() ? "" : ", " + field);
        return place.isEmpty() ? cause : place + ": " + cause;
    }
}
