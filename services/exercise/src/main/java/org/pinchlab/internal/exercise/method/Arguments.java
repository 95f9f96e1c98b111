package org.pinchlab.internal.exercise.method;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Expr;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exercise.formula.Variable;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.internal.rating.PureFluid;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Terminals;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/**
 * What a step passes to its method.
 *
 * @param streams empty, like {@code utilities}, for a method that does not take the stream table
 */
public record Arguments(
        Map<Parameter, Expr> quantities,
        Map<Parameter, String> words,
        Arrangement arrangement,
        List<StreamRow> streams,
        List<UtilityRow> utilities,
        @Nullable Points points) {
    public static double inEngineUnits(Measure measure, double si) {
        return measure.fromSi(si, measure.usualUnit());
    }

    public Stream<Variable> variables() {
        return Stream.of(
                        quantities.values().stream().flatMap(Expr::variables),
                        streams.stream().flatMap(StreamRow::inputs),
                        utilities.stream().flatMap(UtilityRow::inputs))
                .flatMap(each -> each);
    }

    public Arguments renamed(UnaryOperator<Variable> renaming) {
        Map<Parameter, Expr> others = new EnumMap<>(Parameter.class);
        quantities.forEach((parameter, value) -> others.put(parameter, value.renamed(renaming)));
        return new Arguments(
                others,
                words,
                arrangement,
                streams.stream().map(row -> row.renamed(renaming)).toList(),
                utilities.stream().map(row -> row.renamed(renaming)).toList(),
                points);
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
                parameter.measure(heat()),
                requireNonNull(quantities.get(parameter)).evaluate(values));
    }

    double or(Parameter parameter, Values values, double otherwise) {
        return has(parameter) ? get(parameter, values) : otherwise;
    }

    @Nullable
    Double orNull(Parameter parameter, Values values) {
        return has(parameter) ? get(parameter, values) : null;
    }

    /** One, if it is not given. */
    int whole(Parameter parameter, Values values) {
        double count = or(parameter, values, 1);
        if (count != Math.rint(count)) {
            throw new InvalidInputException(parameter.key(), "must be a whole number");
        }
        return (int) count;
    }

    /** The place of a word among those that it may be. */
    int choose(Parameter parameter, List<String> choices) {
        String word = requireNonNull(words.get(parameter));
        if (!choices.contains(word)) {
            throw new InvalidInputException(
                    "",
                    "cannot take " + Words.quote(word) + " as its " + parameter.key() + ". "
                            + Words.suggest(word, choices));
        }
        return choices.indexOf(word);
    }

    void requireOneOf(Parameter one, Parameter other) {
        if (has(one) == has(other)) {
            throw new InvalidInputException("", "needs either " + one.key() + " or " + other.key());
        }
    }

    void requireUtilities() {
        if (utilities.isEmpty()) {
            throw new InvalidInputException("", "needs a utilities section");
        }
    }

    void requirePower() {
        if (!heat().equals(Dimension.POWER)) {
            throw new InvalidInputException("", "needs streams whose heat is a power, not one per kg");
        }
    }

    StreamTable table(Values values) {
        double dtMin = or(Parameter.DT_MIN, values, 0);
        ProcessStream[] rows = new ProcessStream[streams.size()];
        Arrays.setAll(rows, i -> streams.get(i).stream(values));
        return new StreamTable(dtMin, List.of(rows));
    }

    List<Utility> utilities(Values values) {
        return utilities.stream().map(row -> row.utility(values)).toList();
    }

    Terminals terminals(Values values) {
        return new Terminals(
                get(Parameter.HOT_IN, values),
                get(Parameter.HOT_OUT, values),
                get(Parameter.COLD_IN, values),
                get(Parameter.COLD_OUT, values));
    }

    PureFluid fluid(Values values) {
        return new PureFluid(
                get(Parameter.BOILING_POINT, values),
                get(Parameter.LATENT_HEAT, values),
                orNull(Parameter.LIQUID_HEAT_CAPACITY, values),
                orNull(Parameter.GAS_HEAT_CAPACITY, values));
    }

    /** Water if it has a flow, and else of constant CP. An isothermal one has no size of its own. */
    ExergyStream stream(
            ProcessStream.Kind kind, double inlet, double outlet, Parameter flow, Parameter cp, Values values) {
        if (has(flow) && has(cp)) {
            requireOneOf(flow, cp);
        }
        Double rate = orNull(has(flow) ? flow : cp, values);
        return new ExergyStream(
                kind,
                has(flow) ? ExergyStream.Fluid.WATER : ExergyStream.Fluid.CONSTANT_CP,
                inlet,
                outlet,
                rate == null || rate.isInfinite() ? null : rate,
                null);
    }
}
