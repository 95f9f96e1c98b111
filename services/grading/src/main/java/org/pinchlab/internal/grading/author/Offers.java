package org.pinchlab.internal.grading.author;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.MethodStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.Parameter;
import org.pinchlab.internal.exercise.method.ShiftMethod;
import org.pinchlab.internal.exercise.method.TargetingMethod;
import org.pinchlab.internal.grading.author.Offer.Fields;
import org.pinchlab.internal.quantities.Figures;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.targeting.ProcessStream;

/** Finds what an exercise could ask for and does not, in the order of the working. */
final class Offers {
    /** Leaves room, within the 40 characters of a name, for a number that makes it free. */
    private static final int LONGEST_ID = 36;

    private final Exercise exercise;
    private final @Nullable Values written;
    private final Set<String> taken = new HashSet<>();
    private final Set<Variable> asked = new HashSet<>();
    private final List<Offer> offers = new ArrayList<>();

    /** A part must have a value in variant 0, which is {@code written}. Other variants are drawn until it has. */
    Offers(Exercise exercise, @Nullable Values written) {
        this.exercise = exercise;
        this.written = written;
        exercise.parts().forEach(part -> taken.add(part.id()));
        exercise.numbers().forEach(part -> asked.add(part.answer()));
    }

    List<Offer> all() {
        List<Step> steps = FileOutline.namedSteps(exercise);
        Map<String, Long> uses = steps.stream()
                .flatMap(step -> step.outputs().stream()
                        .map(result -> Question.about(step, result).title()))
                .collect(Collectors.groupingBy(title -> title, Collectors.counting()));
        List<Step> targetings = steps.stream()
                .filter(step -> step instanceof MethodStep<?> call && call.method() instanceof TargetingMethod)
                .toList();
        for (Step step : steps) {
            UnaryOperator<Question> which = question -> targetings.size() > 1 ? question.of(step) : question;
            if (targetings.contains(step)) {
                tables((MethodStep<?>) step, which);
            }
            for (Variable result : step.outputs()) {
                if (!asked.contains(result) && isUseful(step, result)) {
                    Question question = Question.about(step, result);
                    Question own = (uses.getOrDefault(question.title(), 0L) > 1
                                    || (step.outputs().size() > 1 && taken.contains(question.id())))
                            ? question.of(step)
                            : question;
                    add(own, Fields.number(own.ask(), result));
                }
            }
            if (targetings.contains(step)) {
                curves((MethodStep<?>) step, which);
            }
        }
        targetings.stream().findFirst().ifPresent(step -> network((MethodStep<?>) step));
        return List.copyOf(offers);
    }

    private boolean isUseful(Step step, Variable result) {
        boolean alwaysOne = step instanceof MethodStep<?> call
                && call.outputOf(result) == Output.F_FACTOR
                && Set.of(Arrangement.COUNTERFLOW, Arrangement.PARALLEL)
                        .contains(call.arguments().arrangement());
        return !alwaysOne && (written == null || written.has(result));
    }

    private void tables(MethodStep<?> step, UnaryOperator<Question> which) {
        if (exercise.steps().stream()
                .noneMatch(other -> other instanceof MethodStep<?> call
                        && call.method() instanceof ShiftMethod
                        && call.arguments().quantities().equals(step.arguments().quantities()))) {
            Question question = which.apply(Question.SHIFTED);
            add(question, Fields.table(question.ask(), 2, new Offer.Table(null, step.name())));
        }
        if (exercise.parts(CascadePart.class).stream()
                .noneMatch(part -> part.step().id() == step.id())) {
            Question question = which.apply(Question.CASCADE);
            add(question, Fields.table(question.ask(), 4, new Offer.Table(step.name(), null)));
        }
    }

    private void curves(MethodStep<?> step, UnaryOperator<Question> which) {
        for (CurvePart.Kind kind : CurvePart.Kind.values()) {
            if ((!kind.lines().contains(CurvePart.Line.HOT) || has(ProcessStream.Kind.HOT))
                    && (!kind.lines().contains(CurvePart.Line.COLD) || has(ProcessStream.Kind.COLD))
                    && exercise.parts(CurvePart.class).stream()
                            .noneMatch(part -> part.step().id() == step.id() && part.kind() == kind)) {
                Question question = which.apply(Question.about(kind));
                add(question, Fields.curve(question.ask(), new Offer.Curve(kind, step.name())));
            }
        }
    }

    /** Students are shown a design's ΔTmin, so one that a step works out will not do. */
    private void network(MethodStep<?> step) {
        Expr dtMin = step.arguments().quantities().get(Parameter.DT_MIN);
        String shown = dtMin instanceof Expr.Literal literal
                ? Figures.of(literal.si(), 12) + " K"
                : exercise.givens().stream()
                        .filter(given -> new Expr.Name(given.variable()).equals(dtMin))
                        .map(given -> given.variable().name())
                        .findFirst()
                        .orElse(null);
        boolean recovers = written == null || written.get(step.variable(Output.HEAT_RECOVERY)) > 0;
        if (exercise.networkParts().isEmpty() && recovers && (dtMin == null || shown != null)) {
            add(Question.NETWORK, Fields.design(Question.NETWORK.ask(), new Offer.Design(shown)));
        }
    }

    private boolean has(ProcessStream.Kind kind) {
        return exercise.streams().stream().anyMatch(row -> row.kind() == kind);
    }

    private void add(Question question, Fields fields) {
        String stem =
                question.id().substring(0, Math.min(LONGEST_ID, question.id().length()));
        String id = question.id().length() <= 40 ? question.id() : stem;
        for (int number = 2; !taken.add(id); number++) {
            id = stem + number;
        }
        offers.add(new Offer(id, question.title(), fields));
    }
}
