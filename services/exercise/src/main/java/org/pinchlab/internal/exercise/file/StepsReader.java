package org.pinchlab.internal.exercise.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Comparison;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.FormulaParser;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.exercise.method.Method;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.Parameter;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Words;

/**
 * Reads steps. A method called inside a formula, and a formula passed to a method, become steps of their own, so that
 * each is shown in the worked solution and has its mistakes recognised.
 */
final class StepsReader {

    private final Names names;
    private final ArgumentsReader.Tables tables;
    private final StepList steps;

    StepsReader(Names names, List<Step> first, ArgumentsReader.Tables tables) {
        this.names = names;
        this.tables = tables;
        this.steps = new StepList(first);
    }

    /** One with the same names, whose calls to methods stay out of the exercise's steps. */
    StepsReader aside() {
        return new StepsReader(names, List.of(), tables);
    }

    StepList list() {
        return steps;
    }

    void read(String name, YamlNode node) {
        node.check(() -> names.claim(name));
        // Read first, so that it cannot use the step itself.
        Optional<Expr> other = node.optional("or")
                .map(field -> field.as(text -> new FormulaParser(text, new StepScope(name, null)).formula()));
        readFormula(name, node);
        other.ifPresent(formula -> {
            Variable output = names.get(name);
            if (!formula.type().dimension().equals(output.type().dimension())) {
                throw node.required("or")
                        .error("is %s, but the step is %s"
                                .formatted(
                                        formula.type().measure().describe(),
                                        output.measure().describe()));
            }
            steps.addOtherWay(new FormulaStep(output, formula, false, ""));
        });
    }

    private void readFormula(String name, YamlNode node) {
        if (!node.isText()) {
            node.allowOnly("formula", "or", "explain", "symbol", "unit", "kind");
        }
        StepScope scope = new StepScope(name, node);
        Expr formula =
                (node.isText() ? node : node.required("formula")).as(text -> new FormulaParser(text, scope).formula());
        if (scope.wasMethod) {
            return;
        }
        if (formula instanceof Expr.Name other) {
            if (!node.isText()) {
                throw node.error(
                        "is only another name for " + other.variable().name() + ", so it takes no other fields");
            }
            names.alias(name, other.variable());
            return;
        }
        Type type = Declarations.type(node, formula.type());
        Variable output = names.define(
                name,
                type,
                Declarations.unit(node, type.measure(), type.measure().usualUnit()),
                Declarations.symbol(node, Names.defaultSymbol(name)));
        node.check(() -> steps.add(new FormulaStep(output, formula, false, node.textOr("explain", ""))));
    }

    /** A formula of givens and steps that is no step itself. */
    Expr formula(YamlNode node) {
        return node.as(text -> new FormulaParser(text, new StepScope("design", null)).formula());
    }

    List<Comparison> condition(YamlNode node) {
        return node.as(text -> new FormulaParser(text, new StepScope("require", null)).condition());
    }

    /** What one step's formula can see. {@code node} is null where a call can only be part of something else. */
    private final class StepScope implements FormulaParser.Scope {
        private final String name;
        private final @Nullable YamlNode node;
        private boolean wasMethod;

        StepScope(String name, @Nullable YamlNode node) {
            this.name = name;
            this.node = node;
        }

        @Override
        public boolean knows(String other) {
            return names.knows(other);
        }

        @Override
        public Variable variable(String other) {
            return names.get(other);
        }

        @Override
        public Expr call(String called, FormulaParser parser, boolean opensFormula) {
            Method<?> method = Method.all().stream()
                    .filter(m -> m.name().equals(called))
                    .findFirst()
                    .orElseThrow(() -> unknown(called));
            Arguments arguments = new ArgumentsReader(method, parser, tables).read();
            arguments.quantities().replaceAll((parameter, argument) -> asStep(parameter, argument, arguments.heat()));
            YamlNode own = opensFormula && parser.cursor().atEnd() ? node : null;
            if (own == null && method.outputs().size() > 1) {
                throw new InvalidInputException("", called + " has several results, so it needs a step of its own");
            }
            wasMethod = own != null;
            String stepName = own == null ? name + " (" + called + ")" : name;
            List<Variable> outputs = method.outputs().stream()
                    .map(output -> define(stepName, method, output, arguments, own))
                    .toList();
            MethodStep<?> step =
                    MethodStep.of(stepName, method, arguments, outputs, own == null ? "" : own.textOr("explain", ""));
            steps.add(step);
            step.otherWays().forEach(steps::addOtherWay);
            return new Expr.Name(outputs.get(0));
        }

        private Expr asStep(Parameter parameter, Expr argument, Dimension heat) {
            if (argument instanceof Expr.Leaf) {
                return argument;
            }
            Measure measure = parameter.measure(heat);
            Variable output = names.define(
                    name + " (" + parameter.key() + ")", Type.of(measure), measure.usualUnit(), parameter.symbol());
            steps.add(new FormulaStep(output, argument, false, ""));
            return new Expr.Name(output);
        }

        private Variable define(
                String stepName, Method<?> method, Output output, Arguments arguments, @Nullable YamlNode own) {
            Measure measure = method.measure(output, arguments);
            String symbol = method.symbol(output, arguments);
            boolean only = method.outputs().size() == 1;
            if (own != null && !own.isText()) {
                own.allowOnly(
                        only
                                ? new String[] {"formula", "or", "explain", "symbol"}
                                : new String[] {"formula", "explain"});
            }
            return names.define(
                    only ? stepName : stepName + "." + output.key(),
                    Type.of(measure),
                    measure.usualUnit(),
                    own == null ? symbol : Declarations.symbol(own, symbol));
        }
    }

    private static InvalidInputException unknown(String called) {
        List<String> known = Stream.concat(
                        Method.all().stream().map(Method::name), FormulaParser.functionNames().stream())
                .toList();
        return new InvalidInputException(
                "", Words.quote(called) + " is not a method or a function. " + Words.suggest(called, known));
    }
}
