package org.pinchlab.internal.exercise.method;

import java.util.List;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.formula.Values;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.internal.targeting.TemperatureSearch;
import org.pinchlab.targeting.ProcessStream;

/** The temperature that one end of a stream needs for a utility target to be met. */
public record TemperatureMethod() implements Method<TemperatureSearch> {
    private static final Signature SIGNATURE = Signature.of(
                    "temperatureFor", Parameter.STREAMS, Parameter.CELL, Parameter.DT_MIN)
            .optional(Parameter.HOT_UTILITY, Parameter.COLD_UTILITY)
            .giving(Output.TEMPERATURE);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments) {
        arguments.choose(Parameter.CELL, cells(arguments));
        arguments.requireOneOf(Parameter.HOT_UTILITY, Parameter.COLD_UTILITY);
    }

    private static List<String> cells(Arguments arguments) {
        return arguments.streams().stream()
                .flatMap(row -> Stream.of(row.name() + ".supply", row.name() + ".target"))
                .toList();
    }

    @Override
    public TemperatureSearch input(Arguments arguments, Values values) {
        int cell = arguments.choose(Parameter.CELL, cells(arguments));
        boolean hot = arguments.has(Parameter.HOT_UTILITY);
        return new TemperatureSearch(
                arguments.table(values),
                arguments.streams().get(cell / 2).name(),
                cell % 2 == 0 ? TemperatureSearch.End.SUPPLY : TemperatureSearch.End.TARGET,
                hot ? ProcessStream.Kind.HOT : ProcessStream.Kind.COLD,
                hot ? arguments.get(Parameter.HOT_UTILITY, values) : arguments.get(Parameter.COLD_UTILITY, values));
    }

    @Override
    public Outcome solve(TemperatureSearch search, Engines engines) {
        return Outcome.EMPTY.with(
                Output.TEMPERATURE,
                engines.solve(TargetingEngine.TEMPERATURE, search).temperature());
    }
}
