package org.pinchlab.internal.exercise.file;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Tolerance;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Arguments;
import org.pinchlab.internal.exercise.method.Parameter;
import org.pinchlab.internal.exercise.method.ShiftMethod;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** Reads a part that asks for a table: a cascade, the shifted temperatures, a sweep, or rows of the author's own. */
record TableReader(Names names, GivensReader givens, StepList steps) {
    private static final int MAX_ROWS = 30;
    private static final int MAX_COLUMNS = 10;

    /** A stream's own contribution may be as small as a kelvin. */
    private static final Tolerance OWN_SHIFT = Tolerance.absolute(0.25);

    Part read(Part.Question question, YamlNode node) {
        if (node.optional("cascade").isPresent()) {
            return new CascadeReader(steps).read(question, node);
        }
        if (node.optional("shifted").isPresent()) {
            return shifted(question, node);
        }
        if (node.optional("sweep").isPresent()) {
            return sweep(question, node);
        }
        node.allowOnly("cascade", "shifted", "sweep", "heading", "columns", "rows");
        if (node.optional("rows").isEmpty()) {
            throw node.error("needs “cascade”, “shifted”, “sweep” or “rows”");
        }
        return rows(question, node);
    }

    private Part shifted(Part.Question question, YamlNode node) {
        node.allowOnly("shifted");
        Arguments all = node.required("shifted").as(steps::targeting).arguments();
        List<GridPart.Column> columns = List.of(
                new GridPart.Column("supply", "Shifted supply", Unit.CELSIUS),
                new GridPart.Column("target", "Shifted target", Unit.CELSIUS));
        int origin = names.all().size();
        List<GridPart.Row> rows = new ArrayList<>();
        for (StreamRow stream : all.streams()) {
            List<NumberPart> cells = new ArrayList<>();
            for (GridPart.Column column : columns) {
                Variable output = names.unnamed(
                        question.id() + "." + stream.name() + "." + column.id(),
                        Type.of(Measure.TEMPERATURE),
                        Unit.CELSIUS,
                        "T^*");
                ShiftMethod method = new ShiftMethod();
                Arguments one = new Arguments(
                        all.quantities(),
                        Map.of(Parameter.CELL, column.id()),
                        all.arrangement(),
                        List.of(stream),
                        List.of(),
                        null);
                node.check(() -> {
                    steps.addRepeat(MethodStep.of(output.name(), method, one, List.of(output), ""), origin);
                    return output;
                });
                cells.add(cell(
                        question,
                        rows.size(),
                        column,
                        output,
                        stream.dtContribution() == null ? Tolerance.defaultFor(Measure.TEMPERATURE) : OWN_SHIFT));
            }
            rows.add(new GridPart.Row(stream.name(), null, List.copyOf(cells)));
        }
        return new GridPart(question, "Stream", columns, List.copyOf(rows), List.of());
    }

    private Part sweep(Part.Question question, YamlNode node) {
        node.allowOnly("sweep", "heading", "values", "columns");
        Variable swept = node.required("sweep").as(givens::given);
        Map<String, YamlNode> specs = columns(node, "heading", "answer", "unit", "tolerance");
        List<Variable> results = specs.entrySet().stream()
                .map(entry -> PartsReader.answer(entry.getKey(), entry.getValue(), names, givens))
                .toList();
        List<GridPart.Column> columns = columns(specs, results);
        List<GridPart.Row> rows = new ArrayList<>();
        for (YamlNode value : node.required("values").items(MAX_ROWS)) {
            UnaryOperator<Variable> renaming =
                    value.check(() -> new Repeat(names, givens, steps, question.id() + "." + (rows.size() + 1))
                            .with(swept, value(value, swept), results));
            for (Variable result : results) {
                if (renaming.apply(result).equals(result)) {
                    throw node.required("columns").error(result.name() + " does not depend on " + swept.name());
                }
            }
            rows.add(new GridPart.Row(
                    "",
                    renaming.apply(swept),
                    cells(
                            question,
                            rows.size(),
                            specs,
                            columns,
                            results.stream().map(renaming).toList())));
        }
        if (rows.isEmpty()) {
            throw node.required("values").error("lists no values");
        }
        return new GridPart(
                question, node.textOr("heading", "$" + swept.symbol() + "$"), columns, List.copyOf(rows), results);
    }

    /** A bare number is in the unit of the given. */
    private Expr value(YamlNode node, Variable swept) {
        Expr formula = givens.formula(node);
        if (formula.variables().findAny().isEmpty()
                && formula.type().dimension().equals(Dimension.NONE)) {
            return new Expr.Literal(Declarations.quantity(node).toSi(swept.measure(), swept.unit()), swept.type());
        }
        return new Amounts(unused -> formula).read(node, swept.measure()).formula();
    }

    private Part rows(Part.Question question, YamlNode node) {
        Map<String, YamlNode> specs = columns(node, "heading", "unit", "tolerance");
        List<GridPart.Column> columns = new ArrayList<>();
        List<GridPart.Row> rows = new ArrayList<>();
        node.required("rows").entries(MAX_ROWS).forEach((name, row) -> {
            List<Variable> answers = row.items(MAX_COLUMNS).stream()
                    .map(cell -> cell.check(() -> PartsReader.answer(cell.text(), cell, names, givens)))
                    .toList();
            if (answers.size() != specs.size()) {
                throw row.error("needs one step for each of the " + specs.size() + " columns");
            }
            if (columns.isEmpty()) {
                columns.addAll(columns(specs, answers));
            }
            for (int i = 0; i < answers.size(); i++) {
                if (!answers.get(i)
                        .type()
                        .dimension()
                        .equals(columns.get(i).unit().dimension())) {
                    throw row.error("%s is %s, unlike the rest of its column"
                            .formatted(
                                    answers.get(i).name(),
                                    answers.get(i).measure().describe()));
                }
            }
            rows.add(new GridPart.Row(name, null, cells(question, rows.size(), specs, columns, answers)));
        });
        if (rows.isEmpty()) {
            throw node.required("rows").error("lists no rows");
        }
        return new GridPart(
                question,
                node.textOr("heading", "Row"),
                List.copyOf(columns),
                List.copyOf(rows),
                rows.stream()
                        .flatMap(row -> row.cells().stream())
                        .map(NumberPart::answer)
                        .toList());
    }

    private static Map<String, YamlNode> columns(YamlNode node, String... fields) {
        Map<String, YamlNode> specs = node.required("columns").entries(MAX_COLUMNS);
        if (specs.isEmpty()) {
            throw node.required("columns").error("lists no columns");
        }
        specs.forEach((id, spec) -> {
            spec.check(() -> Names.requirePlain(id));
            spec.allowOnly(fields);
        });
        return specs;
    }

    private static List<GridPart.Column> columns(Map<String, YamlNode> specs, List<Variable> answers) {
        List<GridPart.Column> columns = new ArrayList<>();
        specs.forEach((id, spec) -> {
            Variable answer = answers.get(columns.size());
            columns.add(new GridPart.Column(
                    id, spec.required("heading").text(), Declarations.unit(spec, answer.measure(), answer.unit())));
        });
        return List.copyOf(columns);
    }

    private static List<NumberPart> cells(
            Part.Question question,
            int row,
            Map<String, YamlNode> specs,
            List<GridPart.Column> columns,
            List<Variable> answers) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> cell(
                        question,
                        row,
                        columns.get(i),
                        answers.get(i),
                        PartsReader.tolerance(
                                requireNonNull(specs.get(columns.get(i).id())),
                                answers.get(i).measure(),
                                columns.get(i).unit())))
                .toList();
    }

    private static NumberPart cell(
            Part.Question table, int row, GridPart.Column column, Variable answer, Tolerance tolerance) {
        return new NumberPart(
                new Part.Question(
                        table.id() + "." + (row + 1) + "." + column.id(), table.label(), table.ask(), 0, List.of()),
                answer,
                column.unit(),
                tolerance,
                List.of());
    }
}
