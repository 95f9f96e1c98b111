package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Lmtd;
import org.pinchlab.rating.Terminals;

/** The logarithmic mean of an exchanger's end differences. One line of arithmetic, so it never crosses the bus. */
public record LmtdMethod() implements Method<LmtdMethod.Ends> {
    /** The terminal temperatures and how they pair up. */
    public record Ends(Arrangement arrangement, Terminals terminals) {
        public double atHotInlet() {
            return terminals.hotInlet()
                    - (arrangement == Arrangement.PARALLEL ? terminals.coldInlet() : terminals.coldOutlet());
        }

        public double atHotOutlet() {
            return terminals.hotOutlet()
                    - (arrangement == Arrangement.PARALLEL ? terminals.coldOutlet() : terminals.coldInlet());
        }
    }

    @Override
    public String name() {
        return "lmtd";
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
        return List.of(Output.LMTD);
    }

    @Override
    public Ends input(Arguments arguments, Values values) {
        return new Ends(arguments.arrangement(), arguments.terminals(values));
    }

    @Override
    public Outcome solve(Ends ends, Engines engines) {
        return Outcome.EMPTY.with(Output.LMTD, Lmtd.of(ends.arrangement, ends.terminals));
    }
}
