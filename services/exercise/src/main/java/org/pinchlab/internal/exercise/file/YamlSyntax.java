package org.pinchlab.internal.exercise.file;

import java.util.Optional;
import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Says why a text is not YAML. The parser's own words are about its tokens, and its line is often not the one to mend. */
final class YamlSyntax {
    static final String BACKSLASH = "a backslash has a meaning between double quotes. Use single quotes";

    private static final String QUOTES = "Text that holds “: ” or starts with a sign such as “{” needs quotes";

    private static final Pattern TAB_INDENT = Pattern.compile(" *+\t");
    private static final Pattern HARD_SPACE = Pattern.compile("[ -]*+\\w++:\u00a0");

    private YamlSyntax() {}

    static InvalidInputException explain(MarkedYamlEngineException fault, SourceText source) {
        int line = lineOf(fault.getProblemMark());
        int opened = lineOf(fault.getContextMark());
        String problem = fault.getProblem();
        if (TAB_INDENT.matcher(source.line(line)).lookingAt()) {
            return new InvalidInputException("line " + line, "is indented with a tab, and YAML takes only spaces");
        }
        if (source.line(line).startsWith("```")) {
            return new InvalidInputException(
                    "line " + line, "is the edge of a block in Markdown, and no part of the file. Delete it");
        }
        // Such a line reads as plain text, so the parser stumbles only after it.
        for (int near : new int[] {opened, line - 1, line}) {
            if (HARD_SPACE.matcher(source.line(near)).lookingAt()) {
                return new InvalidInputException(
                        "line " + near,
                        "has a non-breaking space after its colon, as pasted text can. Type the space again");
            }
        }
        if (problem.contains("escape")) {
            return error(line, BACKSLASH);
        }
        if (problem.startsWith("found unexpected")) {
            return error(opened, "a quotation mark here is never closed");
        }
        if (problem.startsWith("could not find expected ':'")) {
            return error(opened, "the line needs a colon and a space after its name, or more indentation");
        }
        if (problem.startsWith("expected ',' or")) {
            return error(line, "the brackets that open on line " + opened + " lack a comma or their end. " + QUOTES);
        }
        return error(line, "a sign or the indentation is out of place. " + QUOTES);
    }

    static InvalidInputException error(int line, String cause) {
        return new InvalidInputException("line " + line, "this is not valid YAML: " + cause);
    }

    static int lineOf(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }
}
