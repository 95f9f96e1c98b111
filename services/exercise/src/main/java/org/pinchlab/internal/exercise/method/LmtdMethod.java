package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Lmtd;
import org.pinchlab.rating.Terminals;

/** The logarithmic mean of an exchanger's end differences. One line of arithmetic, so it never crosses the bus. */
public record LmtdMethod() implements Method<LmtdMethod.Ends> {
    private static final Signature SIGNATURE = Signature.of(
                    "lmtd", Parameter.HOT_IN, Parameter.HOT_OUT, Parameter.COLD_IN, Parameter.COLD_OUT)
            .optional(Parameter.ARRANGEMENT)
            .giving(Output.LMTD);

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
    public Signature signature() {
        return SIGNATURE;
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
