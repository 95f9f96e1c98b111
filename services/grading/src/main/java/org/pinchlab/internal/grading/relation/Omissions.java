package org.pinchlab.internal.grading.relation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.FormulaStep;
import org.pinchlab.internal.exercise.Step;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.FormulaText;
import org.pinchlab.internal.exercise.formula.Operator;
import org.pinchlab.internal.exercise.formula.Type;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** Writes an answer's formula out with one term or factor of its working left out. */
final class Omissions {
    record Omission(String term, Expr formula) {}

    private static final int MOST = 24;
    private static final int MOST_TERMS = 60;

    private final Variable answer;
    private final List<Step> steps;

    Omissions(Exercise exercise, Variable answer) {
        this.answer = answer;
        this.steps = exercise.working().stepsFor(List.of(answer));
    }

    /** Those of the last steps first. A method cannot be written out, so none passes through one. */
    List<Omission> all() {
        List<Omission> found = new ArrayList<>();
        for (int i = steps.size() - 1; i >= Math.max(0, steps.size() - MOST) && found.size() < MOST; i--) {
            if (steps.get(i) instanceof FormulaStep step
                    && step.formula().terms().size() <= MOST_TERMS) {
                for (Omission omission : within(step.formula())) {
                    carried(i, omission.formula).ifPresent(formula -> found.add(new Omission(omission.term, formula)));
                }
            }
        }
        return found.stream().limit(MOST).toList();
    }

    private static List<Omission> within(Expr formula) {
        List<Omission> found = new ArrayList<>();
        if (formula instanceof Expr.Apply apply) {
            for (int side = 0; side < apply.operands().size(); side++) {
                Expr operand = apply.operands().get(side);
                if (canLose(apply.operator(), side, operand)) {
                    found.add(new Omission(FormulaText.of(operand), without(apply, side)));
                }
                for (Omission inner : within(operand)) {
                    found.add(new Omission(inner.term, replaced(apply, side, inner.formula)));
                }
            }
        }
        return found;
    }

    private static boolean canLose(Operator operator, int side, Expr operand) {
        return switch (operator) {
            case ADD, SUBTRACT -> true;
            case MULTIPLY, DIVIDE -> !operand.type().isTemperature() && (operator == Operator.MULTIPLY || side == 1);
            default -> false;
        };
    }

    /** A zero or a one stays in its place only where the units need it. */
    private static Expr without(Expr.Apply apply, int side) {
        Expr lost = apply.operands().get(side);
        Expr kept = apply.operands().get(1 - side);
        Measure measure = lost.type().measure();
        boolean sum = apply.operator() == Operator.ADD || apply.operator() == Operator.SUBTRACT;
        if (sum
                ? !measure.absolute() && (side == 1 || apply.operator() == Operator.ADD)
                : measure.equals(Measure.NUMBER)) {
            return kept;
        }
        Unit unit = lost instanceof Expr.Name name ? name.variable().unit() : measure.usualUnit();
        return replaced(apply, side, new Expr.Literal(measure.toSi(sum ? 0 : 1, unit), Type.of(measure)));
    }

    private static Expr replaced(Expr.Apply apply, int side, Expr operand) {
        List<Expr> operands = new ArrayList<>(apply.operands());
        operands.set(side, operand);
        return apply.withOperands(operands);
    }

    /** The answer's formula, where the step at {@code first} is this formula instead. */
    private Optional<Expr> carried(int first, Expr altered) {
        Map<Variable, Expr> changed =
                new HashMap<>(Map.of(steps.get(first).outputs().get(0), altered));
        for (Step step : steps.subList(first + 1, steps.size())) {
            if (step.inputs().stream().anyMatch(changed::containsKey)) {
                if (!(step instanceof FormulaStep formula)
                        || formula.formula().terms().size() > MOST_TERMS) {
                    return Optional.empty();
                }
                Expr written = substituted(formula.formula(), changed);
                if (written.terms().size() > MOST_TERMS) {
                    return Optional.empty();
                }
                changed.put(formula.output(), written);
            }
        }
        return Optional.ofNullable(changed.get(answer))
                .filter(formula -> formula.variables().allMatch(FormulaText::hasName) && isWellTyped(formula));
    }

    private static Expr substituted(Expr formula, Map<Variable, Expr> changed) {
        if (formula instanceof Expr.Apply apply) {
            return apply.withOperands(apply.operands().stream()
                    .map(operand -> substituted(operand, changed))
                    .toList());
        }
        return formula instanceof Expr.Name name ? changed.getOrDefault(name.variable(), name) : formula;
    }

    /** A step can state its own kind, which its formula loses when it is written out in another. */
    private boolean isWellTyped(Expr formula) {
        try {
            return retyped(formula).type().measure().equals(answer.measure());
        } catch (InvalidInputException mismatch) {
            return false;
        }
    }

    private static Expr retyped(Expr formula) {
        return formula instanceof Expr.Apply apply
                ? Expr.Apply.of(
                        apply.operator(),
                        apply.operands().stream().map(Omissions::retyped).toArray(Expr[]::new))
                : formula;
    }
}
