package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.rating.Mixer;
import org.pinchlab.internal.rating.PureFluid;
import org.pinchlab.internal.rating.RatingEngine;

/** A gas and a liquid of one substance, mixed with no heat from outside. The gas is the first feed. */
public record MixingMethod() implements Method<Mixer> {
    private static final Signature SIGNATURE = Signature.of(
                    "mixing",
                    Parameter.GAS_FLOW,
                    Parameter.GAS_IN,
                    Parameter.LIQUID_FLOW,
                    Parameter.LIQUID_IN,
                    Parameter.BOILING_POINT,
                    Parameter.LATENT_HEAT,
                    Parameter.GAS_HEAT_CAPACITY,
                    Parameter.LIQUID_HEAT_CAPACITY)
            .giving(Output.FLOW, Output.TEMPERATURE, Output.LIQUID_FRACTION);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Mixer input(Arguments arguments, Values values) {
        return new Mixer(
                arguments.fluid(values),
                List.of(
                        new Mixer.Feed(
                                arguments.get(Parameter.GAS_FLOW, values),
                                new PureFluid.State(arguments.get(Parameter.GAS_IN, values), 0)),
                        new Mixer.Feed(
                                arguments.get(Parameter.LIQUID_FLOW, values),
                                new PureFluid.State(arguments.get(Parameter.LIQUID_IN, values), 1))));
    }

    @Override
    public Outcome solve(Mixer mixer, Engines engines) {
        Mixer.Mixed mixed = engines.solve(RatingEngine.MIXING, mixer);
        return Outcome.EMPTY
                .with(Output.FLOW, mixed.flow())
                .with(Output.TEMPERATURE, mixed.temperature())
                .with(Output.LIQUID_FRACTION, mixed.liquidFraction());
    }

    @Override
    public Outcome follow(Mixer mixer, Outcome solved, Outcome own, Output from) {
        double fraction = solved.get(Output.LIQUID_FRACTION)
                * solved.get(Output.FLOW)
                / own.getOr(Output.FLOW, solved.get(Output.FLOW));
        return fraction >= 0 && fraction <= 1 ? solved.with(Output.LIQUID_FRACTION, fraction) : Outcome.EMPTY;
    }
}
