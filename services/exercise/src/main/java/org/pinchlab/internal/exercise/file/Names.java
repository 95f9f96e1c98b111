package org.pinchlab.internal.exercise.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** The names that an exercise has defined so far. */
final class Names {
    private static final int MAX_VARIABLES = 10_000;
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,39}");

    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Variable> byName = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    static String requirePlain(String name) {
        if (!PLAIN.matcher(name).matches()) {
            throw new InvalidInputException(
                    "", "a name starts with a letter and has up to 40 letters, digits and underscores");
        }
        return name;
    }

    static String defaultSymbol(String name) {
        return "\\mathit{" + name.replace("_", "\\_") + "}";
    }

    /** Takes a name for a given, a stream or a step. */
    String claim(String name) {
        if (!taken.add(requirePlain(name))) {
            throw new InvalidInputException("", Words.quote(name) + " already names a given, a stream or a step");
        }
        return name;
    }

    Variable define(String name, Type type, Unit unit, String symbol) {
        Variable variable = unnamed(name, type, unit, symbol);
        alias(name, variable);
        return variable;
    }

    /** One that no formula can refer to. Its name is only for messages. */
    Variable unnamed(String name, Type type, Unit unit, String symbol) {
        if (variables.size() == MAX_VARIABLES) {
            throw new InvalidInputException(
                    "", "the exercise has more than " + MAX_VARIABLES + " values, counting those that sweeps repeat");
        }
        Variable variable = new Variable(variables.size(), name, type, unit, symbol);
        variables.add(variable);
        return variable;
    }

    boolean isNamed(Variable variable) {
        return variable.equals(byName.get(variable.name()));
    }

    void alias(String name, Variable variable) {
        byName.put(name, variable);
    }

    boolean knows(String name) {
        return byName.containsKey(name);
    }

    Variable get(String name) {
        Variable variable = byName.get(name);
        if (variable != null) {
            return variable;
        }
        String owner = name.replaceFirst("\\..*", "") + ".";
        List<String> members = byName.keySet().stream()
                .filter(known -> known.startsWith(owner))
                .toList();
        if (!members.isEmpty()) {
            throw new InvalidInputException("", Words.quote(name) + " is not a value. " + Words.suggest(name, members));
        }
        throw new InvalidInputException(
                "",
                Words.quote(name) + " is not a given or an earlier step. "
                        + Words.closest(name, byName.keySet())
                                .map(near -> "Did you mean " + Words.quote(near) + "?")
                                .orElse(""));
    }

    List<Variable> all() {
        return List.copyOf(variables);
    }
}
