package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.CostCurve;
import org.pinchlab.internal.targeting.CostTarget;
import org.pinchlab.internal.targeting.TargetingEngine;

/** The ΔTmin with the least yearly cost. */
public record BestDtMinMethod() implements Method<CostCurve.Range> {
    private static final Signature SIGNATURE = Signature.of(
                    "bestDtMin",
                    Parameter.STREAMS,
                    Parameter.SMALLEST,
                    Parameter.LARGEST,
                    Parameter.FIXED,
                    Parameter.AREA_COEFFICIENT,
                    Parameter.AREA_EXPONENT)
            .optional(Parameter.U)
            .giving(Output.DT_MIN, Output.TOTAL_COST);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments) {
        arguments.requirePower();
        arguments.requireUtilities();
    }

    @Override
    public CostCurve.Range input(Arguments arguments, Values values) {
        return new CostCurve.Range(
                new CostTargetMethod().input(arguments, values),
                arguments.get(Parameter.SMALLEST, values),
                arguments.get(Parameter.LARGEST, values));
    }

    @Override
    public Outcome solve(CostCurve.Range range, Engines engines) {
        CostTarget optimum = engines.solve(TargetingEngine.COST_CURVE, range).optimum();
        return Outcome.EMPTY.with(Output.DT_MIN, optimum.dtMin()).with(Output.TOTAL_COST, optimum.totalCost());
    }
}
