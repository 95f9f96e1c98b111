package org.pinchlab.internal.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;

/** The lines of a file's fields, by their paths, for the faults that show only when a variant is worked. */
public record Places(Map<String, Integer> lines) {
    /** Where else a value can come from: a stream's cell, a table's cell, or a call inside a requirement. */
    private static final List<String> OTHER_SECTIONS = List.of("streams.", "parts.", "");

    /** The same fault, with the line of its field or of the nearest field that holds it. */
    public InvalidInputException locate(InvalidInputException fault) {
        String field = fault.field();
        String name = field.substring(field.indexOf('.') + 1);
        // A method refuses a stream under its step's name, but it is the stream that must be mended.
        String cell = "streams." + name.substring(name.indexOf('.') + 1);
        if (field.startsWith("steps.") && name.contains(".") && lines.containsKey(cell)) {
            return at(cell, cell, fault.reason());
        }
        return Stream.concat(Stream.of(field), OTHER_SECTIONS.stream().map(section -> section + name))
                .flatMap(path -> holder(path).stream().map(holder -> at(holder, path, fault.reason())))
                .findFirst()
                .orElseGet(() -> lines.containsKey(section(field)) ? at(section(field), field, fault.reason()) : fault);
    }

    private InvalidInputException at(String holder, String path, String reason) {
        String rest = path.substring(holder.length()).replaceFirst("^[. ]", "");
        return new InvalidInputException(
                "line " + lines.get(holder) + ", " + holder, rest.isEmpty() ? reason : rest + ": " + reason);
    }

    /** The longest start of the path that the file has, short of a whole section. */
    private Optional<String> holder(String path) {
        for (int end = path.length(); end > section(path).length(); end--) {
            if ((end == path.length() || ".[ ".indexOf(path.charAt(end)) >= 0)
                    && lines.containsKey(path.substring(0, end))) {
                return Optional.of(path.substring(0, end));
            }
        }
        return Optional.of(path.split(" ", -1)[0]).filter(lines::containsKey);
    }

    private static String section(String path) {
        return path.split("[.\\[ ]", -1)[0];
    }
}
