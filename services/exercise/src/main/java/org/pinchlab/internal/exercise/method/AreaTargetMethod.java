package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.AreaProblem;
import org.pinchlab.internal.targeting.TargetingEngine;

/** The area for vertical heat transfer between the balanced composite curves. */
public record AreaTargetMethod() implements Method<AreaProblem> {
    private static final Signature SIGNATURE = Signature.of("areaTarget", Parameter.STREAMS, Parameter.DT_MIN)
            .optional(Parameter.U)
            .giving(Output.AREA);

    @Override
    public Signature signature() {
        return SIGNATURE;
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
