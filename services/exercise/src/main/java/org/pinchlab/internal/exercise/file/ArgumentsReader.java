package org.pinchlab.internal.exercise.file;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.FormulaParser;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.exercise.method.Method;
import org.pinchlab.internal.exercise.method.Parameter;
import org.pinchlab.internal.exercise.method.Points;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.exercise.method.TargetingMethod;
import org.pinchlab.internal.exercise.method.UtilityRow;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.TextCursor;
import org.pinchlab.internal.quantities.UnitReader;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.rating.Arrangement;

/** Reads the arguments of a call to a method: by position, then by name. */
final class ArgumentsReader {
    private static final Pattern LABEL = Pattern.compile("[A-Za-z][A-Za-z0-9_]* *=(?!=)");
    private static final Pattern CHOICE = Pattern.compile("[A-Za-z][A-Za-z-]*");
    private static final Pattern ISOTHERMAL = Pattern.compile("isothermal\\b");

    /** The data of an exercise that a method can take whole. */
    record Tables(
            List<StreamRow> streams,
            List<UtilityRow> utilities,
            @Nullable Points points) {}

    private final Method<?> method;
    private final FormulaParser parser;
    private final Tables tables;
    private final List<StreamRow> table;
    private final Map<Parameter, String> words = new EnumMap<>(Parameter.class);
    private final Set<Parameter> seen = new HashSet<>();
    private final Map<Parameter, Expr> quantities = new EnumMap<>(Parameter.class);
    private Arrangement arrangement = Arrangement.COUNTERFLOW;

    ArgumentsReader(Method<?> method, FormulaParser parser, Tables tables) {
        this.tables = tables;
        this.method = method;
        this.parser = parser;
        this.table = tables.streams;
    }

    Arguments read() {
        TextCursor cursor = parser.cursor();
        List<String> keys =
                method.signature().parameters().stream().map(Parameter::key).toList();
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
            read(method.signature().parameters().get(keys.indexOf(key)));
        } while (cursor.take(","));
        if (!cursor.take(")")) {
            throw cursor.expected("a comma or a closing bracket");
        }
        List<String> missing = method.signature().parameters().stream()
                .filter(p -> !seen.contains(p) && needed(p))
                .map(Parameter::key)
                .toList();
        if (!missing.isEmpty()) {
            throw error("needs " + Words.and(missing));
        }
        boolean onStreams = seen.contains(Parameter.STREAMS);
        Arguments arguments = new Arguments(
                quantities,
                words,
                arrangement,
                onStreams ? table : List.of(),
                onStreams && !(method instanceof TargetingMethod) ? tables.utilities : List.of(),
                tables.points);
        try {
            method.check(arguments);
        } catch (InvalidInputException e) {
            throw error(e.reason());
        }
        return arguments;
    }

    private boolean needed(Parameter parameter) {
        return switch (parameter) {
            case DT_MIN ->
                !seen.contains(Parameter.STREAMS) || table.stream().anyMatch(row -> row.dtContribution() == null);
            case HOT_GUESS -> seen.contains(Parameter.COLD_GUESS);
            case COLD_GUESS -> seen.contains(Parameter.HOT_GUESS);
            default ->
                method.signature().parameters().indexOf(parameter)
                        < method.signature().required();
        };
    }

    private void read(Parameter parameter) {
        TextCursor cursor = parser.cursor();
        Measure expected = parameter.measure(
                table.isEmpty() ? Dimension.POWER : table.get(0).duty().type().dimension());
        if (!seen.add(parameter)) {
            throw error("gets " + parameter.key() + " twice");
        }
        if (parameter == Parameter.STREAMS) {
            if (!"streams".equals(cursor.take(CHOICE)) || table.isEmpty()) {
                throw error("takes the word “streams” first, and the exercise needs a streams section");
            }
        } else if (parameter.isWord()) {
            String word = cursor.take(UnitReader.NAME);
            if (word == null) {
                throw cursor.expected("a name for the " + parameter.key());
            }
            words.put(parameter, word);
        } else if (parameter == Parameter.ARRANGEMENT) {
            arrangement = EnumNames.parse(Arrangement.class, Objects.requireNonNullElse(cursor.take(CHOICE), ""));
        } else if ((parameter == Parameter.HOT_CP || parameter == Parameter.COLD_CP)
                && cursor.take(ISOTHERMAL) != null) {
            quantities.put(parameter, new Expr.Literal(Double.POSITIVE_INFINITY, Type.of(expected)));
        } else {
            Expr value = parser.argument();
            Measure measure = value.type().measure();
            if (!measure.equals(expected)) {
                boolean degrees = measure.dimension().equals(expected.dimension());
                throw error("needs %s for %s, but gets %s%s"
                        .formatted(
                                expected.describe(),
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
