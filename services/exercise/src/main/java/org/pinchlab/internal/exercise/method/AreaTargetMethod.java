package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.AreaProblem;
import org.pinchlab.internal.targeting.TargetingEngine;

/** The area for vertical heat transfer between the balanced composite curves. */
public record AreaTargetMethod() implements Method<AreaProblem> {

    @Override
    public String name() {
        return "areaTarget";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.STREAMS, Parameter.DT_MIN, Parameter.U);
    }

    @Override
    public int required() {
        return 2;
    }

    @Override
    public List<Output> outputs() {
        return List.of(Output.AREA);
    }

    @Override
    public void check(Arguments arguments) {
        arguments.requirePower();
    }

    @Override
    public AreaProblem input(Arguments arguments, Values values) {
        return new AreaProblem(
                arguments.table(values), arguments.utilities(values), arguments.orNull(Parameter.U, values));
    }

    @Override
    public Outcome solve(AreaProblem problem, Engines engines) {
        return Outcome.EMPTY.with(
                Output.AREA, engines.solve(TargetingEngine.AREA, problem).area());
    }
}
