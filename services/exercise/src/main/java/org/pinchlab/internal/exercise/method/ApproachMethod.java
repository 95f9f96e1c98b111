package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Values;

/** The smaller of an exchanger's two end differences: the ΔTmin that it implies. */
public record ApproachMethod() implements Method<LmtdMethod.Ends> {

    @Override
    public String name() {
        return "approach";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.HOT_IN, Parameter.HOT_OUT, Parameter.COLD_IN, Parameter.COLD_OUT, Parameter.ARRANGEMENT);
    }

    @Override
    public int required() {
        return 4;
    }

    @Override
    public List<Output> outputs() {
        return List.of(Output.APPROACH);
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
