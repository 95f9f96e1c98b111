package org.pinchlab.internal.grading.mistake;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.method.MixingMethod;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.PhaseChangeMethod;
import org.pinchlab.internal.exercise.method.ThrottleMethod;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.internal.rating.Mixer;
import org.pinchlab.internal.rating.PhaseChanger;
import org.pinchlab.internal.rating.PureFluid;
import org.pinchlab.internal.rating.PureFluid.State;
import org.pinchlab.internal.rating.RatingEngine;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Lmtd;

/** Wrong ways to mix, evaporate, condense and throttle. */
final class PhaseChangeRules {
    private static final Rules<Mixer> MIXING = new Rules<>(new MixingMethod());
    private static final Rules<ThrottleMethod.Valve> VALVE = new Rules<>(new ThrottleMethod());

    /** Small enough to count for nothing, since the engine takes no heat capacity of zero. */
    private static final double NONE = 1e-12;

    static final List<FaultyRule> ALL = Stream.of(
                    List.of(
                            fraction(Mistake.VAPOUR_FOR_LIQUID_FRACTION, (mixer, right) -> 1 - right),
                            fraction(Mistake.EVAPORATION_ON_MIXING_OMITTED, (mixer, right) -> liquidShare(mixer)),
                            fraction(Mistake.FRACTION_OF_ONE_FEED, (mixer, right) -> right / liquidShare(mixer)),
                            withHeatCapacities(
                                    Mistake.SENSIBLE_HEAT_OMITTED,
                                    fluid -> NONE,
                                    fluid -> requireNonNull(fluid.gasHeatCapacity())),
                            withHeatCapacities(
                                    Mistake.HEAT_CAPACITY_OF_OTHER_PHASE,
                                    fluid -> requireNonNull(fluid.gasHeatCapacity()),
                                    fluid -> requireNonNull(fluid.gasHeatCapacity())),
                            MIXING.onResult(
                                    Mistake.LATENT_HEAT_OMITTED,
                                    (mixer, o) -> o.with(Output.TEMPERATURE, sensibleMean(mixer))),
                            expanding(Mistake.VALVE_TAKEN_AS_TURBINE, PhaseChangeRules::isentropicExponent),
                            expanding(Mistake.TEMPERATURE_SCALED_WITH_PRESSURE, valve -> 1),
                            VALVE.onResult(
                                    Mistake.TEMPERATURE_SCALED_WITH_PRESSURE,
                                    (valve, o) -> o.with(
                                            Output.TEMPERATURE, valve.throttle().inlet() * ratio(valve)))),
                    sizing(new Rules<>(new PhaseChangeMethod(true))),
                    sizing(new Rules<>(new PhaseChangeMethod(false))))
            .flatMap(List::stream)
            .toList();

    private PhaseChangeRules() {}

    private static FaultyRule fraction(Mistake mistake, ToDoubleBiFunction<Mixer, Double> wrong) {
        return MIXING.onResult(
                mistake,
                (mixer, o) ->
                        o.with(Output.LIQUID_FRACTION, wrong.applyAsDouble(mixer, o.get(Output.LIQUID_FRACTION))));
    }

    private static double liquidShare(Mixer mixer) {
        return mixer.feeds().get(1).flow()
                / (mixer.feeds().get(0).flow() + mixer.feeds().get(1).flow());
    }

    private static FaultyRule withHeatCapacities(
            Mistake mistake, ToDoubleFunction<PureFluid> liquid, ToDoubleFunction<PureFluid> gas) {
        return MIXING.onInput(mistake, mixer -> {
            PureFluid fluid = mixer.fluid();
            return new Mixer(
                    new PureFluid(
                            fluid.boilingPoint(),
                            fluid.latentHeat(),
                            liquid.applyAsDouble(fluid),
                            gas.applyAsDouble(fluid)),
                    mixer.feeds());
        });
    }

    private static double sensibleMean(Mixer mixer) {
        Mixer.Feed gas = mixer.feeds().get(0);
        Mixer.Feed liquid = mixer.feeds().get(1);
        double gasCp = gas.flow() * requireNonNull(mixer.fluid().gasHeatCapacity());
        double liquidCp = liquid.flow() * requireNonNull(mixer.fluid().liquidHeatCapacity());
        return (gasCp * gas.state().temperature() + liquidCp * liquid.state().temperature()) / (gasCp + liquidCp);
    }

    private static List<FaultyRule> sizing(Rules<PhaseChanger> rules) {
        Stream<FaultyRule> means = MeanDifferenceRules.WRONG_MEANS.stream()
                .map(mean -> rules.solving(mean.mistake(), (unit, engines) -> {
                    PhaseChanger.Sized sized = engines.solve(RatingEngine.PHASE_CHANGE, unit);
                    double ua = sized.zones().stream()
                            .mapToDouble(zone -> zone.duty() / mean.of(Arrangement.COUNTERFLOW, zone.terminals()))
                            .sum();
                    return PhaseChangeMethod.sized(unit, sized.duty(), sized.duty() / ua);
                }));
        return Stream.concat(
                        means,
                        Stream.of(
                                rules.onResult(
                                        Mistake.ZONES_IGNORED,
                                        (unit, o) ->
                                                PhaseChangeMethod.sized(unit, o.get(Output.DUTY), overallLmtd(unit))),
                                rules.onInput(Mistake.WHOLE_FLOW_EVAPORATED, unit -> entering(unit, 1)),
                                rules.onInput(
                                        Mistake.VAPOUR_FOR_LIQUID_FRACTION,
                                        unit -> entering(unit, 1 - unit.inlet().liquidFraction())),
                                rules.onInput(
                                        Mistake.SENSIBLE_HEAT_OMITTED,
                                        unit -> between(
                                                unit, saturated(unit, unit.inlet()), saturated(unit, unit.outlet())))))
                .toList();
    }

    private static PhaseChanger entering(PhaseChanger unit, double liquidFraction) {
        double right = unit.inlet().liquidFraction();
        return right == 0 || right == 1
                ? unit
                : between(unit, new State(unit.inlet().temperature(), liquidFraction), unit.outlet());
    }

    private static State saturated(PhaseChanger unit, State state) {
        return new State(unit.fluid().boilingPoint(), state.liquidFraction());
    }

    private static PhaseChanger between(PhaseChanger unit, State inlet, State outlet) {
        return new PhaseChanger(
                unit.fluid(), unit.flow(), inlet, outlet, unit.otherInlet(), unit.otherOutlet(), unit.u());
    }

    private static double overallLmtd(PhaseChanger unit) {
        return Lmtd.of(
                Math.abs(unit.inlet().temperature() - unit.otherOutlet()),
                Math.abs(unit.outlet().temperature() - unit.otherInlet()));
    }

    private static FaultyRule expanding(Mistake mistake, ToDoubleFunction<ThrottleMethod.Valve> exponent) {
        return VALVE.onResult(
                mistake,
                (valve, o) -> o.with(
                        Output.TEMPERATURE,
                        (valve.throttle().inlet() + Unit.ZERO_CELSIUS)
                                        * Math.pow(ratio(valve), exponent.applyAsDouble(valve))
                                - Unit.ZERO_CELSIUS));
    }

    private static double isentropicExponent(ThrottleMethod.Valve valve) {
        Double gasConstant = valve.throttle().gasConstant();
        Double heatCapacity = valve.heatCapacity();
        return gasConstant == null || heatCapacity == null ? Double.NaN : gasConstant / heatCapacity;
    }

    private static double ratio(ThrottleMethod.Valve valve) {
        return valve.throttle().outletPressure() / valve.throttle().inletPressure();
    }
}
