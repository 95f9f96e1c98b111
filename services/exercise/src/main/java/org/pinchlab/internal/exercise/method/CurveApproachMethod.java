package org.pinchlab.internal.exercise.method;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.Outline;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.targeting.StreamTable;

/** The closest approach of the composite curves, placed at the targets. */
public record CurveApproachMethod() implements Method<StreamTable> {
    private static final Signature SIGNATURE =
            Signature.of("closestApproach", Parameter.STREAMS, Parameter.DT_MIN).giving(Output.APPROACH);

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
        Double closest =
                engines.solve(TargetingEngine.OUTLINE, new Outline.Of(table)).closestApproach();
        if (closest == null) {
            throw new InvalidInputException("", "the composite curves do not overlap");
        }
        return Outcome.EMPTY.with(Output.APPROACH, closest);
    }
}
