package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/** One cell of a table of shifted temperatures. Only such a table calls it. */
public record ShiftMethod() implements Method<ShiftMethod.End> {
    private static final Signature SIGNATURE = Signature.of(
                    "shifted", Parameter.STREAMS, Parameter.CELL, Parameter.DT_MIN)
            .giving(Output.TEMPERATURE);

    /** One end of a stream. */
    public record End(ProcessStream stream, boolean supply, double dtMin) {
        public double actual() {
            return supply ? stream.supply() : stream.target();
        }
    }

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public End input(Arguments arguments, Values values) {
        StreamTable table = arguments.table(values);
        return new End(
                table.streams().get(0),
                arguments.choose(Parameter.CELL, List.of("supply", "target")) == 0,
                table.dtMin());
    }

    @Override
    public Outcome solve(End end, Engines engines) {
        return Outcome.EMPTY.with(Output.TEMPERATURE, end.actual() + end.stream.shift(end.dtMin));
    }
}
