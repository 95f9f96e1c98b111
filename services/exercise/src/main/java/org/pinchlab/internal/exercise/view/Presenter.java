package org.pinchlab.internal.exercise.view;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.ChoicePart;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.Given;
import org.pinchlab.internal.exercise.GridPart;
import org.pinchlab.internal.exercise.Illustration;
import org.pinchlab.internal.exercise.NetworkPart;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.Part;
import org.pinchlab.internal.exercise.Template;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.StreamRow;
import org.pinchlab.internal.exercise.network.Amount;
import org.pinchlab.internal.exercise.network.Drawing;
import org.pinchlab.internal.exercise.view.Problem.Cell;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.targeting.ProcessStream;

/** Puts a variant's givens into an exercise's texts, table and figure. */
public final class Presenter {
    /** Enough to show any given exactly. */
    private static final int FIGURES = 11;

    private static final Pattern MATHEMATICS_FENCE = Pattern.compile("(?<!\\\\)\\$\\$?");

    private final Exercise exercise;
    private final Values values;
    private final Set<Variable> givens;

    public Presenter(Exercise exercise, Values values) {
        this.exercise = exercise;
        this.values = values;
        this.givens = exercise.givens().stream().map(Given::variable).collect(Collectors.toSet());
    }

    public Problem problem(Engines engines) {
        Illustration figure = exercise.figure();
        Illustration.Sketch sketch = figure.sketch();
        return new Problem(
                exercise.title(),
                fill(exercise.text()),
                exercise.credit(),
                data(),
                exercise.streams().stream().map(this::stream).toList(),
                sketch == null
                        ? null
                        : new Problem.SketchView(
                                sketch.arrangement(),
                                label(sketch.hotIn()),
                                label(sketch.hotOut()),
                                label(sketch.coldIn()),
                                label(sketch.coldOut())),
                figure.plant() == null ? null : plant(figure.plant()),
                figure.flowsheet() == null ? null : flowsheet(figure.flowsheet()),
                new DataTables(exercise, values, engines).all(),
                engines.each(exercise.parts(), part -> part(part, engines)));
    }

    private Problem.PartView part(Part part, Engines engines) {
        return new Problem.PartView(
                part.id(),
                part.label(),
                fill(part.ask()),
                part instanceof NumberPart number ? number.unit().symbol() : "",
                part.points(),
                part.hints().size(),
                part instanceof NetworkPart network ? DesignView.of(network, values, givens) : null,
                part instanceof ChoicePart choice
                        ? choice.options().stream()
                                .map(option -> new Problem.ChoiceView(option.id(), fill(option.text())))
                                .toList()
                        : null,
                part instanceof GridPart grid
                        ? AnswerViews.table(grid, values)
                        : part instanceof CascadePart cascade ? AnswerViews.table(cascade) : null,
                part instanceof CurvePart curve ? AnswerViews.curve(curve, values, engines) : null);
    }

    private Problem.FlowsheetView flowsheet(Illustration.Flowsheet sheet) {
        return new Problem.FlowsheetView(
                sheet.units(),
                sheet.lines().stream()
                        .map(line -> new Problem.PipeView(
                                line.through(), line.kind(), line.label() == null ? "" : fill(line.label())))
                        .toList());
    }

    /** Each part's hints, by its id. */
    public Map<String, List<String>> hints() {
        return exercise.parts().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Part::id, part -> part.hints().stream().map(this::fill).toList()));
    }

    /** The givens as one line. Two variants with the same line are the same problem. */
    public String numbers() {
        return exercise.givens().stream()
                .map(given -> given.variable().name() + " = " + show(given.variable()))
                .collect(Collectors.joining("; "));
    }

    private List<Problem.Datum> data() {
        Set<Variable> unstated = new HashSet<>();
        exercise.stepsForParts().forEach(step -> unstated.addAll(step.inputs()));
        unstated.removeAll(exercise.text().variables().values());
        exercise.parts()
                .forEach(part -> unstated.removeAll(part.ask().variables().values()));
        Stream.ofNullable(exercise.figure().plant())
                .flatMap(plant -> plant.units().stream())
                .flatMap(unit -> Stream.ofNullable(unit.duty()))
                .forEach(duty -> unstated.removeIf(given -> duty.formula().equals(new Expr.Name(given))));
        exercise.utilities()
                .forEach(row -> row.amounts()
                        .forEach(amount ->
                                unstated.removeIf(given -> amount.formula().equals(new Expr.Name(given)))));
        Stream.ofNullable(exercise.figure().flowsheet())
                .flatMap(sheet -> sheet.lines().stream())
                .flatMap(line -> Stream.ofNullable(line.label()))
                .forEach(label -> unstated.removeAll(label.variables().values()));
        return exercise.givens().stream()
                .filter(given -> unstated.contains(given.variable())
                        && !given.variable().name().contains("."))
                .map(given -> new Problem.Datum(given.label(), given.variable().symbol(), show(given.variable())))
                .toList();
    }

    private Problem.StreamView stream(StreamRow row) {
        ProcessStream stream = row.stream(values);
        return new Problem.StreamView(
                row.name(),
                row.kind(),
                stream.supply(),
                stream.target(),
                cell(row.supply()),
                cell(row.target()),
                cellIfGiven(row.cp()),
                cellIfGiven(row.duty()),
                cellIfGiven(row.dtContribution()),
                cellIfGiven(row.h()));
    }

    private Problem.PlantView plant(Drawing drawing) {
        return new Problem.PlantView(
                drawing.units().stream()
                        .map(unit -> new Problem.PlantUnit(
                                unit.name(),
                                unit.hot(),
                                unit.cold(),
                                shown(unit.duty()),
                                shown(unit.hotOut()),
                                shown(unit.coldOut())))
                        .toList(),
                drawing.paths(values));
    }

    private @Nullable String shown(@Nullable Amount amount) {
        return amount == null ? null : Figures.grouped(amount.in(values), 6);
    }

    private @Nullable Cell cellIfGiven(@Nullable Variable variable) {
        return variable != null && givens.contains(variable) ? cell(variable) : null;
    }

    private Cell cell(Variable variable) {
        return new Cell(
                Figures.grouped(number(variable), FIGURES), variable.unit().symbol());
    }

    private @Nullable String label(@Nullable Variable variable) {
        return variable == null ? null : show(variable);
    }

    /** Markdown, with each given as a student is shown it. */
    public String fill(Template template) {
        int[] fences = MATHEMATICS_FENCE
                .matcher(template.text())
                .results()
                .mapToInt(MatchResult::start)
                .toArray();
        return fill(template, at -> (-Arrays.binarySearch(fences, at) - 1) % 2 == 1);
    }

    /** As {@link #fill(Template)}, for words that are shown as they are, where a dollar is only a dollar. */
    public String fillPlain(Template template) {
        return fill(template, at -> false);
    }

    private String fill(Template template, IntPredicate inMathematics) {
        Map<String, String> typeset = new HashMap<>();
        Map<String, String> plain = new HashMap<>();
        return Template.PLACEHOLDER.matcher(template.text()).replaceAll(match -> {
            Variable variable = requireNonNull(template.variables().get(match.group(1)));
            return Matcher.quoteReplacement(
                    inMathematics.test(match.start())
                            ? typeset.computeIfAbsent(
                                    variable.name(),
                                    name -> "{" + Latex.quantity(number(variable), variable.unit(), FIGURES) + "}")
                            : plain.computeIfAbsent(
                                    variable.name(),
                                    name -> show(variable)
                                            .replace(' ', '\u00a0')
                                            .replace('*', '·')));
        });
    }

    private String show(Variable variable) {
        return variable.measure().show(values.get(variable), variable.unit(), FIGURES);
    }

    private double number(Variable variable) {
        return variable.measure().fromSi(values.get(variable), variable.unit());
    }
}
