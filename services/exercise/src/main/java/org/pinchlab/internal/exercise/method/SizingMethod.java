package org.pinchlab.internal.exercise.method;

import static org.pinchlab.internal.exercise.method.Output.AREA;
import static org.pinchlab.internal.exercise.method.Output.F_FACTOR;
import static org.pinchlab.internal.exercise.method.Output.LMTD;
import static org.pinchlab.internal.exercise.method.Output.UA;

import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Sizing;

/** The area for a given duty and terminal temperatures. */
public record SizingMethod() implements Method<Service> {
    private static final Signature SIGNATURE = Signature.of(
                    "sizing",
                    Parameter.HOT_IN,
                    Parameter.HOT_OUT,
                    Parameter.COLD_IN,
                    Parameter.COLD_OUT,
                    Parameter.DUTY,
                    Parameter.U)
            .optional(Parameter.ARRANGEMENT, Parameter.SHELLS)
            .giving(LMTD, F_FACTOR, UA, AREA);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Service input(Arguments arguments, Values values) {
        return new Service(
                arguments.arrangement(),
                arguments.whole(Parameter.SHELLS, values),
                arguments.terminals(values),
                arguments.get(Parameter.DUTY, values),
                arguments.get(Parameter.U, values));
    }

    @Override
    public Outcome solve(Service service, Engines engines) {
        Sizing sizing = engines.size(service);
        return sized(service, sizing.lmtd(), sizing.fFactor());
    }

    @Override
    public Outcome follow(Service service, Outcome solved, Outcome own, Output from) {
        if (own.get(F_FACTOR) > 1 || own.get(F_FACTOR) <= 0) {
            return Outcome.EMPTY;
        }
        return from == UA
                ? solved.with(AREA, own.get(UA) / service.u())
                : sized(service, own.getOr(LMTD, solved.get(LMTD)), own.getOr(F_FACTOR, solved.get(F_FACTOR)));
    }

    /** The surface that Q = UA·F·LMTD gives for these two factors. */
    public static Outcome sized(Service service, double lmtd, double fFactor) {
        double ua = service.duty() / (fFactor * lmtd);
        return Outcome.EMPTY
                .with(LMTD, lmtd)
                .with(F_FACTOR, fFactor)
                .with(UA, ua)
                .with(AREA, ua / service.u());
    }
}
