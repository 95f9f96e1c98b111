package org.pinchlab.internal.exercise.file;

import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Says why a text is not YAML. The parser's own words are about its tokens, and its line is often not the one to mend. */
final class YamlSyntax {
    static final String BACKSLASH = "a backslash has a meaning between double quotes. Use single quotes";

    private static final String QUOTES = "Text that holds “: ” or starts with a sign such as “{” needs quotes";

    private YamlSyntax() {}

    static InvalidInputException explain(MarkedYamlEngineException fault, SourceText source) {
        int line = lineOf(fault.getProblemMark());
        int opened = lineOf(fault.getContextMark());
        String problem = fault.getProblem();
        Optional<String> hidden = source.hiddenCause(line);
        if (hidden.isPresent()) {
            return new InvalidInputException("line " + line, hidden.get());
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
