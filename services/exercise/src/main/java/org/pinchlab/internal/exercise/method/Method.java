package org.pinchlab.internal.exercise.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.exergy.water.WaterProperty;
import org.pinchlab.internal.quantities.Measure;

/** A textbook method that a step can call. {@code I} is its input in the engines' terms. */
public sealed interface Method<I> extends Solver<I>
        permits TargetingMethod,
                ShiftMethod,
                CurveApproachMethod,
                ThresholdMethod,
                UnitTargetMethod,
                UtilityLoadMethod,
                AreaTargetMethod,
                CostTargetMethod,
                BestDtMinMethod,
                TemperatureMethod,
                LmtdMethod,
                ApproachMethod,
                RatingMethod,
                SizingMethod,
                MixingMethod,
                PhaseChangeMethod,
                ThrottleMethod,
                WaterMethod,
                StreamExergyMethod,
                ExergyLossMethod,
                RecoveryMethod,
                LeastLossMethod,
                FitMethod {
    /** Those that a formula can name. */
    static List<Method<?>> all() {
        return Stream.<Method<?>>concat(
                        Stream.of(
                                new TargetingMethod(),
                                new CurveApproachMethod(),
                                new ThresholdMethod(),
                                new UnitTargetMethod(),
                                new UtilityLoadMethod(),
                                new AreaTargetMethod(),
                                new CostTargetMethod(),
                                new BestDtMinMethod(),
                                new TemperatureMethod(),
                                new LmtdMethod(),
                                new ApproachMethod(),
                                new RatingMethod(),
                                new SizingMethod(),
                                new MixingMethod(),
                                new PhaseChangeMethod(true),
                                new PhaseChangeMethod(false),
                                new ThrottleMethod(),
                                new StreamExergyMethod(),
                                new ExergyLossMethod(),
                                new RecoveryMethod(),
                                new LeastLossMethod(),
                                new FitMethod()),
                        Arrays.stream(WaterProperty.values()).map(WaterMethod::new))
                .toList();
    }

    Signature signature();

    default String name() {
        return signature().name();
    }

    default List<Output> outputs() {
        return signature().outputs();
    }

    /** Refuses, as the file is read, arguments that no variant could make right. */
    default void check(Arguments arguments) {}

    default Measure measure(Output output, Arguments arguments) {
        return output.measure(arguments.heat());
    }

    default String symbol(Output output, Arguments arguments) {
        return output.symbol();
    }

    I input(Arguments arguments, Values values);

    /** Other right ways. They agree on the key, and part once a student's own value is put in. */
    default List<Solver<I>> otherWays() {
        return List.of();
    }

    /**
     * The results that a student reaches by working on from one of them, as with a heat balance from a utility target.
     * There are none if that one is impossible.
     *
     * @param own the student's values of results so far, {@code from} among them
     */
    default Outcome follow(I input, Outcome solved, Outcome own, Output from) {
        return solved;
    }
}
