package org.pinchlab.internal.exercise.method;

import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.targeting.ProcessStream;

/**
 * A stream of an exercise's table. The author gives its CP or its duty, and the other is a step.
 *
 * @param target the same variable as {@code supply} for an isothermal stream
 * @param cp null for an isothermal stream
 */
public record StreamRow(
        String name,
        ProcessStream.Kind kind,
        Variable supply,
        Variable target,
        @Nullable Variable cp,
        Variable duty,
        @Nullable Variable dtContribution,
        @Nullable Variable h) {

    /** What the cascade is built from. It takes the CP, so that a student's own CP carries forward. */
    Stream<Variable> inputs() {
        return Stream.of(supply, target, cp == null ? duty : cp, dtContribution, h)
                .filter(Objects::nonNull);
    }

    StreamRow renamed(UnaryOperator<Variable> renaming) {
        return new StreamRow(
                name,
                kind,
                renaming.apply(supply),
                renaming.apply(target),
                cp == null ? null : renaming.apply(cp),
                renaming.apply(duty),
                dtContribution == null ? null : renaming.apply(dtContribution),
                h == null ? null : renaming.apply(h));
    }

    public ProcessStream stream(Values values) {
        double heat =
                cp == null ? values.get(duty) : values.get(cp) * Math.abs(values.get(supply) - values.get(target));
        try {
            return new ProcessStream(
                    name,
                    kind,
                    Arguments.inEngineUnits(supply.measure(), values.get(supply)),
                    Arguments.inEngineUnits(target.measure(), values.get(target)),
                    Arguments.inEngineUnits(duty.measure(), heat),
                    dtContribution == null ? null : values.get(dtContribution),
                    h == null ? null : Arguments.inEngineUnits(h.measure(), values.get(h)));
        } catch (InvalidInputException e) {
            throw e.under(name);
        }
    }
}
