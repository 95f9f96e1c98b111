package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.exercise.formula.Values;

/** The smaller of an exchanger's two end differences: the ΔTmin that it implies. */
public record ApproachMethod() implements Method<LmtdMethod.Ends> {
    private static final Signature SIGNATURE = Signature.of(
                    "approach", Parameter.HOT_IN, Parameter.HOT_OUT, Parameter.COLD_IN, Parameter.COLD_OUT)
            .optional(Parameter.ARRANGEMENT)
            .giving(Output.APPROACH);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public LmtdMethod.Ends input(Arguments arguments, Values values) {
        return new LmtdMethod().input(arguments, values);
    }

    @Override
    public Outcome solve(LmtdMethod.Ends ends, Engines engines) {
        return Outcome.EMPTY.with(Output.APPROACH, Math.min(ends.atHotInlet(), ends.atHotOutlet()));
    }
}
