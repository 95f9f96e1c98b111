package org.pinchlab.internal.exercise.method;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.fit.FitProblem;
import org.pinchlab.internal.exergy.fit.PolynomialFit;
import org.pinchlab.internal.exergy.water.WaterProperty;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Unit;

/** A polynomial in °C, fitted to the exercise's points or to a property of water. */
public record FitMethod() implements Method<FitMethod.Asked> {
    private static final Signature SIGNATURE = Signature.of("fit", Parameter.DATA, Parameter.DEGREE)
            .optional(Parameter.FROM, Parameter.TO, Parameter.LIMIT, Parameter.TEMPERATURE)
            .giving(
                    Output.C0,
                    Output.C1,
                    Output.C2,
                    Output.C3,
                    Output.C4,
                    Output.C5,
                    Output.R_SQUARED,
                    Output.WORST_ERROR,
                    Output.LOWEST_DEGREE,
                    Output.VALID_FROM,
                    Output.VALID_TO,
                    Output.VALUE);

    public static final List<Output> COEFFICIENTS =
            List.of(Output.C0, Output.C1, Output.C2, Output.C3, Output.C4, Output.C5);

    private static final List<String> SOURCES = Stream.concat(
                    Stream.of("points"), EnumNames.all(WaterProperty.class).stream())
            .toList();

    /** The values are in {@code unit}. {@code at} is where the polynomial is to be read, if anywhere. */
    public record Asked(
            FitProblem problem,
            String heading,
            Unit unit,
            @Nullable Double at) {}

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments) {
        if (property(arguments) == null
                ? arguments.points() == null
                : !arguments.has(Parameter.FROM) || !arguments.has(Parameter.TO)) {
            throw new InvalidInputException(
                    "",
                    property(arguments) == null
                            ? "needs a points section"
                            : "needs from and to for a property of water");
        }
    }

    @Override
    public Measure measure(Output output, Arguments arguments) {
        return output == Output.VALUE ? Measure.of(unit(arguments).dimension()) : output.measure(arguments.heat());
    }

    private static @Nullable WaterProperty property(Arguments arguments) {
        int source = arguments.choose(Parameter.DATA, SOURCES);
        return source == 0 ? null : EnumNames.parse(WaterProperty.class, SOURCES.get(source));
    }

    private static Unit unit(Arguments arguments) {
        WaterProperty property = property(arguments);
        return property == null
                ? requireNonNull(arguments.points()).unit()
                : property.dimension().usualUnit();
    }

    @Override
    public Asked input(Arguments arguments, Values values) {
        WaterProperty property = property(arguments);
        double from = arguments.or(Parameter.FROM, values, Double.NEGATIVE_INFINITY);
        double to = arguments.or(Parameter.TO, values, Double.POSITIVE_INFINITY);
        int degree = arguments.whole(Parameter.DEGREE, values);
        double limit = arguments.or(Parameter.LIMIT, values, FitProblem.DEFAULT_LIMIT);
        if (property != null) {
            return new Asked(
                    new FitProblem(List.of(), new FitProblem.Tabulated(property, from, to), degree, limit),
                    "$" + new WaterMethod(property).symbol() + "$",
                    unit(arguments),
                    arguments.orNull(Parameter.TEMPERATURE, values));
        }
        Points points = requireNonNull(arguments.points());
        return new Asked(
                new FitProblem(
                        points.samples().stream()
                                .filter(point -> point.x() >= from && point.x() <= to)
                                .toList(),
                        null,
                        degree,
                        limit),
                points.heading(),
                points.unit(),
                arguments.orNull(Parameter.TEMPERATURE, values));
    }

    @Override
    public Outcome solve(Asked asked, Engines engines) {
        PolynomialFit fit = engines.solve(ExergyEngine.FIT, asked.problem);
        Outcome outcome =
                Outcome.EMPTY.with(Output.R_SQUARED, fit.rSquared()).with(Output.WORST_ERROR, fit.worstError());
        for (int k = 0; k < COEFFICIENTS.size() && k <= fit.degree(); k++) {
            outcome = outcome.with(COEFFICIENTS.get(k), fit.coefficients().get(k));
        }
        if (fit.lowestDegree() != null) {
            outcome = outcome.with(Output.LOWEST_DEGREE, fit.lowestDegree());
        }
        if (fit.validRange() != null) {
            outcome = outcome.with(Output.VALID_FROM, fit.validRange().from())
                    .with(Output.VALID_TO, fit.validRange().to());
        }
        return asked.at == null
                ? outcome
                : outcome.with(Output.VALUE, inUsualUnit(asked, fit.chebyshev().at(asked.at)));
    }

    /** A student reads the polynomial with their own coefficients. */
    @Override
    public Outcome follow(Asked asked, Outcome solved, Outcome own, Output from) {
        Double at = asked.at;
        return at == null || asked.problem.degree() >= COEFFICIENTS.size()
                ? solved
                : solved.with(
                        Output.VALUE,
                        inUsualUnit(
                                asked,
                                IntStream.rangeClosed(0, asked.problem.degree())
                                        .mapToDouble(
                                                k -> own.getOr(COEFFICIENTS.get(k), solved.get(COEFFICIENTS.get(k)))
                                                        * StrictMath.pow(at, k))
                                        .sum()));
    }

    private static double inUsualUnit(Asked asked, double value) {
        return value * asked.unit.factor() / asked.unit.dimension().usualUnit().factor();
    }
}
