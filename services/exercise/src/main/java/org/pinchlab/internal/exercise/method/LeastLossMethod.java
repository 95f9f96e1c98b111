package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.RecoveryStudy;

/** The design of a recovery study that loses least. */
public record LeastLossMethod() implements Method<RecoveryStudy> {
    private static final Signature SIGNATURE = Signature.of(
                    "leastLoss",
                    Parameter.HOT_IN,
                    Parameter.HOT_TARGET,
                    Parameter.COLD_IN,
                    Parameter.COLD_TARGET,
                    Parameter.AMBIENT,
                    Parameter.STEAM,
                    Parameter.COOLANT_IN,
                    Parameter.COOLANT_OUT,
                    Parameter.DT_MIN)
            .optional(
                    Parameter.HOT_FLOW,
                    Parameter.HOT_CP,
                    Parameter.COLD_FLOW,
                    Parameter.COLD_CP,
                    Parameter.U,
                    Parameter.AREA_CHARGE)
            .giving(Output.HOT_OUTLET, Output.COLD_OUTLET, Output.DUTY, Output.APPROACH, Output.TOTAL_LOSS);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments) {
        new RecoveryMethod().check(arguments);
    }

    @Override
    public RecoveryStudy input(Arguments arguments, Values values) {
        return RecoveryMethod.study(arguments, values);
    }

    @Override
    public Outcome solve(RecoveryStudy study, Engines engines) {
        return RecoveryMethod.outcome(engines.solve(ExergyEngine.LEAST, new RecoveryStudy.Least(study)));
    }

    @Override
    public Outcome follow(RecoveryStudy study, Outcome solved, Outcome own, Output from) {
        double approach = Math.min(
                own.getOr(Output.HOT_OUTLET, solved.get(Output.HOT_OUTLET))
                        - study.cold().inlet(),
                study.hot().inlet() - own.getOr(Output.COLD_OUTLET, solved.get(Output.COLD_OUTLET)));
        return approach >= 0 ? solved.with(Output.APPROACH, approach) : Outcome.EMPTY;
    }
}
