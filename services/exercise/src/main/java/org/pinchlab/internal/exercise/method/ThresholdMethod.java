package org.pinchlab.internal.exercise.method;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.Outline;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.targeting.StreamTable;

/** The largest ΔTmin at which a process still needs only one kind of utility. */
public record ThresholdMethod() implements Method<StreamTable> {
    private static final Signature SIGNATURE =
            Signature.of("thresholdDtMin", Parameter.STREAMS).giving(Output.DT_MIN);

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
        Double threshold =
                engines.solve(TargetingEngine.OUTLINE, new Outline.Of(table)).thresholdDtMin();
        if (threshold == null) {
            throw new InvalidInputException(
                    "", "these streams have no threshold: they need both utilities at every ΔTmin, or at none");
        }
        return Outcome.EMPTY.with(Output.DT_MIN, threshold);
    }
}
