package org.pinchlab.internal.grading.author;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.quantities.Words;

/**
 * Something wrong with an exercise's file.
 *
 * @param field a path such as {@code steps.area}; empty if the whole file is at fault
 */
public record FileFault(@Nullable Integer line, String field, String cause) {
    private static final Pattern PLACE = Pattern.compile("line ([0-9]{1,9})(?:, (.*))?", Pattern.DOTALL);
    private static final Pattern LAST_DRAW =
            Pattern.compile("(none of .*?) The last failed at (.*?): (.*)", Pattern.DOTALL);

    public static FileFault of(InvalidInputException error) {
        Matcher place = PLACE.matcher(error.field());
        return place.matches()
                ? new FileFault(
                        Integer.valueOf(place.group(1)), place.group(2) == null ? "" : place.group(2), error.reason())
                : new FileFault(null, error.field(), error.reason());
    }

    /** For a fault that was found after the file was read, and so has only its field. */
    public static FileFault of(InvalidInputException error, Exercise exercise) {
        return of(exercise.places().locate(error));
    }

    /** The same, for one that shows in working a variant. Where no draw would do, it points at what turned the last down. */
    public static FileFault onVariant(InvalidInputException error, Exercise exercise, long variant) {
        Matcher lastDraw = LAST_DRAW.matcher(error.reason());
        boolean drawn = lastDraw.matches();
        String field = drawn ? lastDraw.group(2) : error.field();
        String cause = drawn ? lastDraw.group(3) : error.reason();
        List<Exercise.Requirement> requirements = exercise.requirements();
        String index = IntStream.range(0, requirements.size())
                .filter(i -> field.equals("require")
                        && cause.startsWith(Words.quote(requirements.get(i).text())))
                .mapToObj(i -> "[" + i + "]")
                .findFirst()
                .orElse("");
        FileFault fault = of(new InvalidInputException(field + index, cause), exercise);
        return new FileFault(
                fault.line,
                fault.field,
                drawn
                        ? lastDraw.group(1) + " On the last: " + fault.cause
                        : fault.cause + " (variant " + variant + ")");
    }

    /** In one line, as the command line prints it. */
    public String text() {
        String place = line == null ? field : "line " + line + (field.isEmpty() ? "" : ", " + field);
        return place.isEmpty() ? cause : place + ": " + cause;
    }
}
