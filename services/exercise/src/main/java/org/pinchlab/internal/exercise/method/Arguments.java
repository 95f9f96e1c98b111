package org.pinchlab.internal.exercise.method;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Terminals;

/** What a step passes to its method. */
public record Arguments(Map<Parameter, Expr> quantities, Arrangement arrangement, List<StreamRow> streams) {
    public static double inEngineUnits(Measure measure, double si) {
        return measure.fromSi(si, measure.usualUnit());
    }

    public Stream<Variable> variables() {
        return Stream.concat(
                quantities.values().stream().flatMap(Expr::variables),
                streams.stream().flatMap(StreamRow::inputs));
    }

    /** Power, or energy per mass for a table that is given per kg. */
    public Dimension heat() {
        return streams.isEmpty()
                ? Dimension.POWER
                : streams.get(0).duty().type().dimension();
    }

    boolean has(Parameter parameter) {
        return quantities.containsKey(parameter);
    }

    double get(Parameter parameter, Values values) {
        return inEngineUnits(
                parameter.measure(), requireNonNull(quantities.get(parameter)).evaluate(values));
    }

    int shells(Values values) {
        double shells = has(Parameter.SHELLS) ? get(Parameter.SHELLS, values) : 1;
        if (shells != Math.rint(shells)) {
            throw new InvalidInputException("shells", "must be a whole number");
        }
        return (int) shells;
    }

    Terminals terminals(Values values) {
        return new Terminals(
                get(Parameter.HOT_IN, values),
                get(Parameter.HOT_OUT, values),
                get(Parameter.COLD_IN, values),
                get(Parameter.COLD_OUT, values));
    }
}
