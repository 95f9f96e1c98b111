package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.Outline;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.internal.targeting.UnitTarget;
import org.pinchlab.targeting.StreamTable;

/** The fewest units. */
public record UnitTargetMethod() implements Method<StreamTable> {
    private static final Signature SIGNATURE = Signature.of("unitTarget", Parameter.STREAMS, Parameter.DT_MIN)
            .giving(Output.OVERALL, Output.AT_MAXIMUM_RECOVERY);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public StreamTable input(Arguments arguments, Values values) {
        return arguments.table(values);
    }

    @Override
    public Outcome solve(StreamTable table, Engines engines) {
        UnitTarget units =
                engines.solve(TargetingEngine.OUTLINE, new Outline.Of(table)).units();
        return Outcome.EMPTY
                .with(Output.OVERALL, units.overall())
                .with(Output.AT_MAXIMUM_RECOVERY, units.atMaximumRecovery());
    }
}
