package org.pinchlab.internal.exercise.method;

import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.rating.PhaseChanger;
import org.pinchlab.internal.rating.PureFluid;
import org.pinchlab.internal.rating.RatingEngine;

/** An evaporator or a condenser. Its LMTD is Q/(UA), which weighs the zones if there are several. */
public record PhaseChangeMethod(boolean evaporates) implements Method<PhaseChanger> {
    private static final Signature EVAPORATOR = Signature.of(
                    "evaporator",
                    Parameter.FLOW,
                    Parameter.BOILING_POINT,
                    Parameter.LATENT_HEAT,
                    Parameter.HOT_IN,
                    Parameter.HOT_OUT,
                    Parameter.U)
            .optional(
                    Parameter.LIQUID_FRACTION,
                    Parameter.LIQUID_IN,
                    Parameter.LIQUID_HEAT_CAPACITY,
                    Parameter.GAS_OUT,
                    Parameter.GAS_HEAT_CAPACITY)
            .giving(Output.DUTY, Output.LMTD, Output.AREA);
    private static final Signature CONDENSER = Signature.of(
                    "condenser",
                    Parameter.FLOW,
                    Parameter.BOILING_POINT,
                    Parameter.LATENT_HEAT,
                    Parameter.COLD_IN,
                    Parameter.COLD_OUT,
                    Parameter.U)
            .optional(
                    Parameter.GAS_IN, Parameter.GAS_HEAT_CAPACITY, Parameter.LIQUID_OUT, Parameter.LIQUID_HEAT_CAPACITY)
            .giving(Output.DUTY, Output.LMTD, Output.AREA);

    @Override
    public Signature signature() {
        return evaporates ? EVAPORATOR : CONDENSER;
    }

    @Override
    public PhaseChanger input(Arguments arguments, Values values) {
        PureFluid fluid = arguments.fluid(values);
        double boiling = fluid.boilingPoint();
        PureFluid.State liquid = new PureFluid.State(
                arguments.or(evaporates ? Parameter.LIQUID_IN : Parameter.LIQUID_OUT, values, boiling),
                arguments.or(Parameter.LIQUID_FRACTION, values, 1));
        PureFluid.State gas = new PureFluid.State(
                arguments.or(evaporates ? Parameter.GAS_OUT : Parameter.GAS_IN, values, boiling), 0);
        return evaporates
                ? new PhaseChanger(
                        fluid,
                        arguments.get(Parameter.FLOW, values),
                        liquid,
                        gas,
                        arguments.get(Parameter.HOT_IN, values),
                        arguments.get(Parameter.HOT_OUT, values),
                        arguments.get(Parameter.U, values))
                : new PhaseChanger(
                        fluid,
                        arguments.get(Parameter.FLOW, values),
                        gas,
                        liquid,
                        arguments.get(Parameter.COLD_IN, values),
                        arguments.get(Parameter.COLD_OUT, values),
                        arguments.get(Parameter.U, values));
    }

    @Override
    public Outcome solve(PhaseChanger unit, Engines engines) {
        PhaseChanger.Sized sized = engines.solve(RatingEngine.PHASE_CHANGE, unit);
        return sized(unit, sized.duty(), sized.meanDifference());
    }

    @Override
    public Outcome follow(PhaseChanger unit, Outcome solved, Outcome own, Output from) {
        return sized(
                unit, own.getOr(Output.DUTY, solved.get(Output.DUTY)), own.getOr(Output.LMTD, solved.get(Output.LMTD)));
    }

    public static Outcome sized(PhaseChanger unit, double duty, double mean) {
        return Outcome.EMPTY
                .with(Output.DUTY, duty)
                .with(Output.LMTD, mean)
                .with(Output.AREA, duty / (unit.u() * mean));
    }
}
