package org.pinchlab.internal.exercise.method;

import java.util.List;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.internal.targeting.UtilityLevels;

/** The load of one utility level, when all are placed on the grand composite curve. */
public record UtilityLoadMethod() implements Method<UtilityLoadMethod.Asked> {
    private static final Signature SIGNATURE = Signature.of(
                    "utilityLoad", Parameter.STREAMS, Parameter.UTILITY, Parameter.DT_MIN)
            .giving(Output.DUTY);

    /** {@code index} is that of the level among the utilities. */
    public record Asked(UtilityLevels levels, int index) {}

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments) {
        arguments.requireUtilities();
        arguments.choose(Parameter.UTILITY, names(arguments));
    }

    private static List<String> names(Arguments arguments) {
        return arguments.utilities().stream().map(UtilityRow::name).toList();
    }

    @Override
    public Asked input(Arguments arguments, Values values) {
        return new Asked(
                new UtilityLevels(arguments.table(values), arguments.utilities(values)),
                arguments.choose(Parameter.UTILITY, names(arguments)));
    }

    @Override
    public Outcome solve(Asked asked, Engines engines) {
        return Outcome.EMPTY.with(
                Output.DUTY,
                engines.solve(TargetingEngine.PLACEMENT, asked.levels)
                        .levels()
                        .get(asked.index)
                        .load());
    }
}
