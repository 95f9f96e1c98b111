package org.pinchlab.internal.exercise.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A formula whose dimensions have been checked. */
public sealed interface Expr {
    Type type();

    /** The value in SI; not finite where the formula has none. */
    double evaluate(Values values);

    List<Expr> operands();

    /** Every term, itself included. A long sum is as deep as it is long, so this does not recurse. */
    default List<Expr> terms() {
        List<Expr> terms = new ArrayList<>();
        Deque<Expr> left = new ArrayDeque<>(List.of(this));
        while (!left.isEmpty()) {
            Expr term = left.pop();
            terms.add(term);
            for (int i = term.operands().size() - 1; i >= 0; i--) {
                left.push(term.operands().get(i));
            }
        }
        return terms;
    }

    /** That of evaluating it once. */
    default double effort() {
        return 0.03 * terms().size();
    }

    default Stream<Variable> variables() {
        return terms().stream().filter(Name.class::isInstance).map(name -> ((Name) name).variable);
    }

    default Expr renamed(UnaryOperator<Variable> renaming) {
        if (this instanceof Apply apply) {
            return apply.withOperands(operands().stream()
                    .map(operand -> operand.renamed(renaming))
                    .toList());
        }
        return this instanceof Name name ? new Name(renaming.apply(name.variable)) : this;
    }

    /** An expression with no operands. */
    sealed interface Leaf extends Expr {
        @Override
        default List<Expr> operands() {
            return List.of();
        }
    }

    record Literal(double si, Type type) implements Leaf {
        @Override
        public double evaluate(Values values) {
            return si;
        }
    }

    record Name(Variable variable) implements Leaf {
        @Override
        public Type type() {
            return variable.type();
        }

        @Override
        public double evaluate(Values values) {
            return values.get(variable);
        }
    }

    record Apply(Operator operator, List<Expr> operands, Type type) implements Expr {
        /** Checks the operands' dimensions. */
        public static Apply of(Operator operator, Expr... operands) {
            return new Apply(operator, List.of(operands), operator.resultType(List.of(operands)));
        }

        public Expr left() {
            return operands.get(0);
        }

        public Expr right() {
            return operands.get(operands.size() - 1);
        }

        @Override
        public double evaluate(Values values) {
            return operator.apply(left().evaluate(values), operands.size() > 1 ? right().evaluate(values) : 0);
        }

        /** The type stays, so that a faulty rule can break dimensions. */
        public Apply withOperands(List<Expr> others) {
            return new Apply(operator, List.copyOf(others), type);
        }
    }
}
