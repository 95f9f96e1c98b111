package org.pinchlab.internal.exercise.method;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.rating.RatingEngine;
import org.pinchlab.internal.rating.Throttle;

/** An ideal gas that passes a valve. */
public record ThrottleMethod() implements Method<ThrottleMethod.Valve> {
    private static final Signature SIGNATURE = Signature.of(
                    "throttle", Parameter.INLET, Parameter.INLET_PRESSURE, Parameter.OUTLET_PRESSURE)
            .optional(Parameter.GAS_CONSTANT, Parameter.GAS_HEAT_CAPACITY)
            .giving(Output.TEMPERATURE, Output.ENTROPY_GENERATED);

    /** The heat capacity plays no part, except in telling when a student has taken the valve for a turbine. */
    public record Valve(Throttle throttle, @Nullable Double heatCapacity) {}

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Valve input(Arguments arguments, Values values) {
        return new Valve(
                new Throttle(
                        arguments.get(Parameter.INLET, values),
                        arguments.get(Parameter.INLET_PRESSURE, values),
                        arguments.get(Parameter.OUTLET_PRESSURE, values),
                        arguments.orNull(Parameter.GAS_CONSTANT, values)),
                arguments.orNull(Parameter.GAS_HEAT_CAPACITY, values));
    }

    @Override
    public Outcome solve(Valve valve, Engines engines) {
        Throttle.Outlet outlet = engines.solve(RatingEngine.THROTTLING, valve.throttle);
        return Outcome.EMPTY
                .with(Output.TEMPERATURE, outlet.temperature())
                .with(Output.ENTROPY_GENERATED, Objects.requireNonNullElse(outlet.entropyGenerated(), Double.NaN));
    }
}
