package org.pinchlab.internal.exercise.method;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.targeting.ProcessStream;

/** The exergy that a stream gains between two temperatures; negative where it gives some up. */
public record StreamExergyMethod() implements Method<ExergyStream.In> {
    private static final Signature SIGNATURE = Signature.of(
                    "exergyChange", Parameter.INLET, Parameter.OUTLET, Parameter.AMBIENT)
            .optional(Parameter.CP, Parameter.FLOW)
            .giving(Output.EXERGY);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments) {
        arguments.requireOneOf(Parameter.CP, Parameter.FLOW);
    }

    @Override
    public ExergyStream.In input(Arguments arguments, Values values) {
        double inlet = arguments.get(Parameter.INLET, values);
        double outlet = arguments.get(Parameter.OUTLET, values);
        if (inlet == outlet) {
            throw new InvalidInputException("outlet", "must differ from the inlet");
        }
        return new ExergyStream.In(
                arguments.stream(
                        inlet > outlet ? ProcessStream.Kind.HOT : ProcessStream.Kind.COLD,
                        inlet,
                        outlet,
                        Parameter.FLOW,
                        Parameter.CP,
                        values),
                arguments.get(Parameter.AMBIENT, values));
    }

    @Override
    public Outcome solve(ExergyStream.In in, Engines engines) {
        return Outcome.EMPTY.with(
                Output.EXERGY, engines.solve(ExergyEngine.STREAM, in).exergy());
    }
}
