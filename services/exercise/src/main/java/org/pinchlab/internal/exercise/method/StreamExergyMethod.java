package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.targeting.ProcessStream;

/** The exergy that a stream gains between two temperatures; negative where it gives some up. */
public record StreamExergyMethod() implements Method<ExergyStream.In> {

    @Override
    public String name() {
        return "exergyChange";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.INLET, Parameter.OUTLET, Parameter.AMBIENT, Parameter.CP, Parameter.FLOW);
    }

    @Override
    public int required() {
        return 3;
    }

    @Override
    public List<Output> outputs() {
        return List.of(Output.EXERGY);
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
