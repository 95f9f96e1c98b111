package org.pinchlab.internal.grading.mistake;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import org.pinchlab.internal.exercise.method.ExergyLossMethod;
import org.pinchlab.internal.exercise.method.ExergyLossMethod.Sides;
import org.pinchlab.internal.exercise.method.LeastLossMethod;
import org.pinchlab.internal.exercise.method.Outcome;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.RecoveryMethod;
import org.pinchlab.internal.exercise.method.StreamExergyMethod;
import org.pinchlab.internal.exercise.method.WaterMethod;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.exergy.ExergyStream.Change;
import org.pinchlab.internal.exergy.RecoveryStudy;
import org.pinchlab.internal.exergy.water.Saturation;
import org.pinchlab.internal.exergy.water.WaterProperty;
import org.pinchlab.internal.quantities.Unit;

/** Wrong ways to read the steam table and to strike an exergy balance. */
final class ExergyRules {
    private static final Rules<Saturation.At> LATENT = new Rules<>(new WaterMethod(WaterProperty.HFG));
    private static final Rules<ExergyStream.In> STREAM = new Rules<>(new StreamExergyMethod());
    private static final Rules<Sides> LOSS = new Rules<>(new ExergyLossMethod());

    static final List<FaultyRule> ALL = List.of(
            LATENT.giving(
                    Mistake.WRONG_STEAM_TABLE_COLUMN,
                    (at, engines) -> engines.solve(ExergyEngine.SATURATION, at).hf()),
            LATENT.giving(
                    Mistake.WRONG_STEAM_TABLE_COLUMN,
                    (at, engines) -> vapourEnthalpy(engines.solve(ExergyEngine.SATURATION, at))),
            stream(Mistake.CELSIUS_FOR_KELVIN, (in, change) -> change.enthalpy() - in.ambient() * change.entropy()),
            stream(
                    Mistake.CELSIUS_FOR_KELVIN,
                    (in, change) -> change.enthalpy() - kelvin(in.ambient()) * entropyInCelsius(in.stream(), change)),
            stream(Mistake.HEAT_AS_EXERGY, (in, change) -> change.enthalpy()),
            stream(
                    Mistake.ENTROPY_TERM_ADDED,
                    (in, change) -> change.enthalpy() + kelvin(in.ambient()) * change.entropy()),
            stream(Mistake.CARNOT_FACTOR_AT_INLET, (in, change) -> atInlet(in.stream(), change, in.ambient())),
            loss(Mistake.CELSIUS_FOR_KELVIN, (sides, hot, cold) -> sides.ambient() * (hot.entropy() + cold.entropy())),
            loss(
                    Mistake.CELSIUS_FOR_KELVIN,
                    (sides, hot, cold) -> kelvin(sides.ambient())
                            * (entropyInCelsius(sides.hot(), hot) + entropyInCelsius(sides.cold(), cold))),
            loss(Mistake.MASS_FLOWS_IGNORED, (sides, hot, cold) -> perKilogram(sides, hot, cold)),
            loss(Mistake.MASS_FLOWS_IGNORED, (sides, hot, cold) -> perKilogram(sides, hot, cold) * rate(hot)),
            loss(Mistake.MASS_FLOWS_IGNORED, (sides, hot, cold) -> perKilogram(sides, hot, cold) * rate(cold)),
            loss(Mistake.ENTROPY_AS_LOSS, (sides, hot, cold) -> hot.entropy() + cold.entropy()),
            loss(Mistake.ONE_SIDE_AS_LOSS, (sides, hot, cold) -> -hot.exergy()),
            loss(Mistake.HEAT_AS_EXERGY, (sides, hot, cold) -> -hot.enthalpy()),
            loss(
                    Mistake.CARNOT_FACTOR_AT_INLET,
                    (sides, hot, cold) ->
                            -atInlet(sides.hot(), hot, sides.ambient()) - atInlet(sides.cold(), cold, sides.ambient())),
            new Rules<>(new RecoveryMethod())
                    .onResult(Mistake.CELSIUS_FOR_KELVIN, (at, o) -> withAmbientInCelsius(at.study(), o)),
            new Rules<>(new LeastLossMethod()).onResult(Mistake.CELSIUS_FOR_KELVIN, ExergyRules::withAmbientInCelsius),
            new Rules<>(new LeastLossMethod()).onResult(Mistake.HOT_COLD_SWAPPED, ExergyRules::withOutletsSwapped));

    private interface Balance {
        double of(Sides sides, Change hot, Change cold);
    }

    private ExergyRules() {}

    private static double vapourEnthalpy(Saturation water) {
        return water.hf() + water.hfg();
    }

    private static FaultyRule stream(Mistake mistake, ToDoubleBiFunction<ExergyStream.In, Change> wrong) {
        return STREAM.giving(mistake, (in, engines) -> wrong.applyAsDouble(in, engines.solve(ExergyEngine.STREAM, in)));
    }

    private static FaultyRule loss(Mistake mistake, Balance wrong) {
        return LOSS.giving(mistake, (sides, engines) -> {
            List<Change> changes = sides.changes(engines);
            return wrong.of(sides, changes.get(0), changes.get(1));
        });
    }

    /** CP ln(T₂/T₁) on the Celsius scale. Water has its entropy from the table, so this cannot happen to it. */
    private static double entropyInCelsius(ExergyStream stream, Change change) {
        if (stream.fluid() == ExergyStream.Fluid.WATER) {
            return change.entropy();
        }
        return stream.inlet() == stream.outlet()
                ? change.enthalpy() / stream.inlet()
                : rate(change) * Math.log(stream.outlet() / stream.inlet());
    }

    private static double atInlet(ExergyStream stream, Change change, double ambient) {
        return change.enthalpy() * (1 - kelvin(ambient) / kelvin(stream.inlet()));
    }

    private static double perKilogram(Sides sides, Change hot, Change cold) {
        boolean water =
                sides.hot().fluid() == ExergyStream.Fluid.WATER && sides.cold().fluid() == ExergyStream.Fluid.WATER;
        return water ? -hot.exergy() / rate(hot) - cold.exergy() / rate(cold) : Double.NaN;
    }

    private static double rate(Change change) {
        return Objects.requireNonNullElse(change.rate(), Double.NaN);
    }

    private static Outcome withAmbientInCelsius(RecoveryStudy study, Outcome outcome) {
        for (Output loss : List.of(Output.EXCHANGER_LOSS, Output.COOLER_LOSS, Output.HEATER_LOSS, Output.TOTAL_LOSS)) {
            outcome = outcome.with(loss, outcome.get(loss) * study.ambient() / kelvin(study.ambient()));
        }
        return outcome;
    }

    private static Outcome withOutletsSwapped(RecoveryStudy study, Outcome o) {
        return o.with(
                Output.APPROACH,
                Math.min(
                        study.hot().inlet() - o.get(Output.HOT_OUTLET),
                        o.get(Output.COLD_OUTLET) - study.cold().inlet()));
    }

    private static double kelvin(double celsius) {
        return celsius + Unit.ZERO_CELSIUS;
    }
}
