package org.pinchlab.internal.exercise.method;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exercise.network.Amount;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.targeting.ProcessStream;

/** A utility as an author states it, with formulas of givens. */
public record UtilityRow(
        String name,
        ProcessStream.Kind kind,
        Amount supply,
        Amount target,
        @Nullable Amount dtContribution,
        @Nullable Amount h,
        @Nullable Amount price) {
    public Utility utility(Values values) {
        return new Utility(
                name,
                kind,
                supply.in(values),
                target.in(values),
                Amount.orNull(dtContribution, values),
                Amount.orNull(h, values),
                Amount.orNull(price, values));
    }

    public Stream<Amount> amounts() {
        return Stream.of(supply, target, dtContribution, h, price).filter(Objects::nonNull);
    }

    /** That of working its numbers out. */
    public double effort() {
        return amounts().mapToDouble(amount -> 1 + amount.formula().effort()).sum();
    }

    Stream<Variable> inputs() {
        return amounts().flatMap(amount -> amount.formula().variables());
    }

    UtilityRow renamed(UnaryOperator<Variable> renaming) {
        UnaryOperator<Amount> renamed = amount -> new Amount(amount.formula().renamed(renaming));
        return new UtilityRow(
                name,
                kind,
                renamed.apply(supply),
                renamed.apply(target),
                dtContribution == null ? null : renamed.apply(dtContribution),
                h == null ? null : renamed.apply(h),
                price == null ? null : renamed.apply(price));
    }
}
