package org.pinchlab.internal.exercise.method;

import java.util.stream.Stream;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exergy.ExergyEngine;
import org.pinchlab.internal.exergy.ExergyStream;
import org.pinchlab.internal.exergy.RecoveryStudy;
import org.pinchlab.targeting.ProcessStream;

/** The losses of an exchanger, a cooler and a heater, for one hot outlet of the exchanger. */
public record RecoveryMethod() implements Method<RecoveryStudy.At> {
    private static final Signature SIGNATURE = Signature.of(
                    "recovery",
                    Parameter.HOT_IN,
                    Parameter.HOT_TARGET,
                    Parameter.COLD_IN,
                    Parameter.COLD_TARGET,
                    Parameter.AMBIENT,
                    Parameter.STEAM,
                    Parameter.COOLANT_IN,
                    Parameter.COOLANT_OUT,
                    Parameter.HOT_OUT)
            .optional(Parameter.HOT_FLOW, Parameter.HOT_CP, Parameter.COLD_FLOW, Parameter.COLD_CP)
            .giving(
                    Output.COLD_OUTLET,
                    Output.DUTY,
                    Output.APPROACH,
                    Output.EXCHANGER_LOSS,
                    Output.COOLER_LOSS,
                    Output.HEATER_LOSS,
                    Output.TOTAL_LOSS);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments) {
        arguments.requireOneOf(Parameter.HOT_FLOW, Parameter.HOT_CP);
        arguments.requireOneOf(Parameter.COLD_FLOW, Parameter.COLD_CP);
    }

    @Override
    public RecoveryStudy.At input(Arguments arguments, Values values) {
        return new RecoveryStudy.At(study(arguments, values), arguments.get(Parameter.HOT_OUT, values));
    }

    @Override
    public Outcome solve(RecoveryStudy.At at, Engines engines) {
        return outcome(engines.solve(ExergyEngine.RECOVERY, at));
    }

    @Override
    public Outcome follow(RecoveryStudy.At at, Outcome solved, Outcome own, Output from) {
        return addedUp(solved, own);
    }

    /** The utilities are water where the process streams are. */
    static RecoveryStudy study(Arguments arguments, Values values) {
        ExergyStream hot = arguments.stream(
                ProcessStream.Kind.HOT,
                arguments.get(Parameter.HOT_IN, values),
                arguments.get(Parameter.HOT_TARGET, values),
                Parameter.HOT_FLOW,
                Parameter.HOT_CP,
                values);
        ExergyStream cold = arguments.stream(
                ProcessStream.Kind.COLD,
                arguments.get(Parameter.COLD_IN, values),
                arguments.get(Parameter.COLD_TARGET, values),
                Parameter.COLD_FLOW,
                Parameter.COLD_CP,
                values);
        double steam = arguments.get(Parameter.STEAM, values);
        return new RecoveryStudy(
                arguments.get(Parameter.AMBIENT, values),
                hot,
                cold,
                new ExergyStream(ProcessStream.Kind.HOT, cold.fluid(), steam, steam, null, null),
                new ExergyStream(
                        ProcessStream.Kind.COLD,
                        hot.fluid(),
                        arguments.get(Parameter.COOLANT_IN, values),
                        arguments.get(Parameter.COOLANT_OUT, values),
                        null,
                        null),
                arguments.or(Parameter.DT_MIN, values, 0),
                arguments.orNull(Parameter.U, values),
                arguments.or(Parameter.AREA_CHARGE, values, 0));
    }

    static Outcome outcome(RecoveryStudy.Point point) {
        return Outcome.EMPTY
                .with(Output.HOT_OUTLET, point.hotOutlet())
                .with(Output.COLD_OUTLET, point.coldOutlet())
                .with(Output.DUTY, point.duty())
                .with(Output.APPROACH, point.approach())
                .with(Output.EXCHANGER_LOSS, point.exchangerLoss())
                .with(Output.COOLER_LOSS, point.coolerLoss())
                .with(Output.HEATER_LOSS, point.heaterLoss())
                .with(Output.TOTAL_LOSS, point.totalLoss());
    }

    private static Outcome addedUp(Outcome solved, Outcome own) {
        return solved.with(
                Output.TOTAL_LOSS,
                Stream.of(Output.EXCHANGER_LOSS, Output.COOLER_LOSS, Output.HEATER_LOSS)
                        .mapToDouble(loss -> own.getOr(loss, solved.get(loss)))
                        .sum());
    }
}
