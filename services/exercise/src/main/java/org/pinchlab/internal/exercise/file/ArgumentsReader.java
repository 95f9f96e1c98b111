package org.pinchlab.internal.exercise.file;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.FormulaParser;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.exercise.method.Method;
import org.pinchlab.internal.exercise.method.Parameter;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.TextCursor;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.rating.Arrangement;

/** Reads the arguments of a call to a method: by position, then by name. */
final class ArgumentsReader {
    private static final Pattern LABEL = Pattern.compile("[A-Za-z][A-Za-z0-9_]* *=(?!=)");
    private static final Pattern CHOICE = Pattern.compile("[A-Za-z][A-Za-z-]*");
    private static final Pattern ISOTHERMAL = Pattern.compile("isothermal\\b");

    private final Method<?> method;
    private final FormulaParser parser;
    private final List<StreamRow> table;
    private final Set<Parameter> seen = new HashSet<>();
    private final Map<Parameter, Expr> quantities = new EnumMap<>(Parameter.class);
    private Arrangement arrangement = Arrangement.COUNTERFLOW;

    ArgumentsReader(Method<?> method, FormulaParser parser, List<StreamRow> table) {
        this.method = method;
        this.parser = parser;
        this.table = table;
    }

    Arguments read() {
        TextCursor cursor = parser.cursor();
        List<String> keys = method.parameters().stream().map(Parameter::key).toList();
        boolean named = false;
        do {
            String label = cursor.take(LABEL);
            named |= label != null;
            if (label == null && (named || seen.size() == keys.size())) {
                throw cursor.expected("an argument's name");
            }
            String key = label == null
                    ? keys.get(seen.size())
                    : label.replace("=", "").strip();
            if (!keys.contains(key)) {
                throw error("has no argument " + Words.quote(key) + ". " + Words.suggest(key, keys));
            }
            read(method.parameters().get(keys.indexOf(key)));
        } while (cursor.take(","));
        if (!cursor.take(")")) {
            throw cursor.expected("a comma or a closing bracket");
        }
        List<String> missing = method.parameters().stream()
                .filter(p -> !seen.contains(p) && needed(p))
                .map(Parameter::key)
                .toList();
        if (!missing.isEmpty()) {
            throw error("needs " + Words.and(missing));
        }
        return new Arguments(quantities, arrangement, seen.contains(Parameter.STREAMS) ? table : List.of());
    }

    private boolean needed(Parameter parameter) {
        return switch (parameter) {
            case DT_MIN -> table.stream().anyMatch(row -> row.dtContribution() == null);
            case HOT_GUESS -> seen.contains(Parameter.COLD_GUESS);
            case COLD_GUESS -> seen.contains(Parameter.HOT_GUESS);
            default -> !parameter.optional();
        };
    }

    private void read(Parameter parameter) {
        TextCursor cursor = parser.cursor();
        if (!seen.add(parameter)) {
            throw error("gets " + parameter.key() + " twice");
        }
        if (parameter == Parameter.STREAMS) {
            if (!"streams".equals(cursor.take(CHOICE)) || table.isEmpty()) {
                throw error("takes the word “streams” first, and the exercise needs a streams section");
            }
        } else if (parameter == Parameter.ARRANGEMENT) {
            arrangement = EnumNames.parse(Arrangement.class, Objects.requireNonNullElse(cursor.take(CHOICE), ""));
        } else if ((parameter == Parameter.HOT_CP || parameter == Parameter.COLD_CP)
                && cursor.take(ISOTHERMAL) != null) {
            quantities.put(parameter, new Expr.Literal(Double.POSITIVE_INFINITY, Type.of(parameter.measure())));
        } else {
            Expr value = parser.argument();
            Measure measure = value.type().measure();
            if (!measure.equals(parameter.measure())) {
                boolean degrees = measure.dimension().equals(parameter.measure().dimension());
                throw error("needs %s for %s, but gets %s%s"
                        .formatted(
                                parameter.measure().describe(),
                                parameter.key(),
                                measure.describe(),
                                degrees
                                        ? ". Write temperatures in °C and differences in K, or state the given's kind"
                                        : ""));
            }
            quantities.put(parameter, value);
        }
    }

    private InvalidInputException error(String reason) {
        return new InvalidInputException("", method.name() + " " + reason);
    }
}
