package org.pinchlab.internal.exercise.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Given;
import org.pinchlab.internal.exercise.Template;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.FormulaParser;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.quantities.Words;

/** Reads givens, with the values that they vary over. */
final class GivensReader {
    private static final int MAX_CHOICES = 1000;

    private final Names names;
    private final Map<Integer, Given> givens = new LinkedHashMap<>();

    private final List<String> cautions = new ArrayList<>();

    GivensReader(Names names) {
        this.names = names;
    }

    List<Given> givens() {
        return List.copyOf(givens.values());
    }

    void add(Given given) {
        givens.put(given.variable().slot(), given);
    }

    List<String> cautions() {
        return List.copyOf(cautions);
    }

    Optional<Given> find(Variable variable) {
        return Optional.ofNullable(givens.get(variable.slot()));
    }

    Variable given(String name) {
        Variable variable = names.get(name);
        if (find(variable).isEmpty()) {
            throw new InvalidInputException(
                    "", Words.quote(name) + " is worked out by a step, and only a given can stand here");
        }
        return variable;
    }

    /** A formula of givens alone, whose value a student may be shown. */
    Expr formula(YamlNode node) {
        return node.as(text -> new FormulaParser(text, new GivensOnly()).formula());
    }

    /** Text for a student, which can therefore show givens and nothing else. */
    Template template(YamlNode node) {
        return node.as(text -> new Template(
                text,
                Template.PLACEHOLDER
                        .matcher(text)
                        .results()
                        .map(match -> match.group(1))
                        .distinct()
                        .collect(Collectors.toUnmodifiableMap(name -> name, this::given))));
    }

    /** {@code expected} is what the given must measure, where its place decides that. */
    Variable read(String name, YamlNode node, String defaultSymbol, @Nullable Measure expected) {
        String symbol = Declarations.symbol(node, defaultSymbol);
        String label = node.textOr("label", "");
        Given given;
        if (node.optional("formula").isPresent()) {
            node.allowOnly("formula", "unit", "kind", "label", "symbol");
            Expr formula = formula(node.required("formula"));
            Type type = type(node, formula.type(), expected);
            given = new Given.Derived(
                    names.define(
                            name,
                            type,
                            Declarations.unit(
                                    node, type.measure(), type.measure().usualUnit()),
                            symbol),
                    label,
                    formula);
        } else {
            if (!node.isText()) {
                node.allowOnly("value", "vary", "formula", "kind", "label", "symbol");
            }
            YamlNode valueNode = node.isText() ? node : node.required("value");
            TypedQuantity value = Declarations.quantity(valueNode);
            Unit unit = value.unitOr(Unit.NONE);
            Variable variable =
                    names.define(name, type(node, Type.written(value.number(), unit), expected), unit, symbol);
            if (expected == null) {
                Declarations.doubt(node, value.number(), variable).ifPresent(cautions::add);
            }
            given = new Given.Stated(
                    variable,
                    label,
                    si(valueNode, variable),
                    node.optional("vary").map(vary -> choices(vary, variable)).orElse(List.of()));
        }
        add(given);
        return given.variable();
    }

    private static Type type(YamlNode node, Type inferred, @Nullable Measure expected) {
        if (expected != null && !expected.dimension().equals(inferred.dimension())) {
            throw node.error("must be %s, with its unit, but is %s"
                    .formatted(expected.describe(), inferred.measure().describe()));
        }
        return expected == null ? Declarations.type(node, inferred) : Type.of(expected);
    }

    private static List<Double> choices(YamlNode vary, Variable variable) {
        if (vary.isList()) {
            List<Double> choices = vary.items(MAX_CHOICES).stream()
                    .map(item -> si(item, variable))
                    .toList();
            if (choices.isEmpty()) {
                throw vary.error("lists no values");
            }
            return choices;
        }
        vary.allowOnly("from", "to", "step");
        double from = si(vary.required("from"), variable);
        double to = si(vary.required("to"), variable);
        YamlNode stepNode = vary.required("step");
        double step = stepNode.check(() ->
                Declarations.quantity(stepNode).toSi(Measure.of(variable.type().dimension()), variable.unit()));
        if (step <= 0 || to < from) {
            throw vary.error("needs a positive step, and “to” no lower than “from”");
        }
        double count = Math.floor((to - from) / step + 1e-6) + 1;
        if (count > MAX_CHOICES) {
            throw vary.error("gives more than " + MAX_CHOICES + " values. Take a larger step");
        }
        // Rounding to the step's own noise makes −0.3 + 3 × 0.1 an exact zero.
        return IntStream.range(0, (int) count)
                .mapToObj(i -> Math.abs(from + i * step) < 1e-9 * step ? 0 : from + i * step)
                .toList();
    }

    private static double si(YamlNode node, Variable variable) {
        double si = node.check(() -> Declarations.quantity(node).toSi(variable.measure(), variable.unit()));
        if (variable.measure().absolute() && si < 0) {
            throw node.error("is below absolute zero");
        }
        return si;
    }

    private final class GivensOnly implements FormulaParser.Scope {
        @Override
        public boolean knows(String name) {
            return names.knows(name);
        }

        @Override
        public Variable variable(String name) {
            return given(name);
        }

        @Override
        public Expr call(String method, FormulaParser parser, boolean opensFormula) {
            throw new InvalidInputException(
                    "",
                    "a given cannot call " + Words.quote(method) + ". "
                            + Words.suggest(method, FormulaParser.functionNames()));
        }
    }
}
