package org.pinchlab.internal.grading.mistake;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.method.CurveApproachMethod;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.Output;
import org.pinchlab.internal.exercise.method.ShiftMethod;
import org.pinchlab.internal.exercise.method.TemperatureMethod;
import org.pinchlab.internal.exercise.method.UtilityLoadMethod;
import org.pinchlab.internal.targeting.TargetingEngine;
import org.pinchlab.internal.targeting.TemperatureSearch;
import org.pinchlab.internal.targeting.Utility;
import org.pinchlab.internal.targeting.UtilityLevels;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targets;
import org.pinchlab.targeting.Targets.Point;

/** Wrong ways to shift a temperature, to place a utility level and to solve for a stream's temperature. */
final class CurveReadingRules {
    private static final Rules<UtilityLoadMethod.Asked> LOAD = new Rules<>(new UtilityLoadMethod());
    private static final Rules<TemperatureSearch> SEARCH = new Rules<>(new TemperatureMethod());
    private static final Rules<StreamTable> APPROACH = new Rules<>(new CurveApproachMethod());

    static final List<FaultyRule> ALL = Stream.of(
                    Stream.of(
                            shifting(Mistake.NO_TEMPERATURE_SHIFT, 0),
                            shifting(Mistake.FULL_TEMPERATURE_SHIFT, 2),
                            shifting(Mistake.HALF_TEMPERATURE_SHIFT, 0.5),
                            shifting(Mistake.REVERSED_TEMPERATURE_SHIFT, -1)),
                    Stream.of(StreamSlip.UNSHIFTED, StreamSlip.DOUBLED)
                            .map(slip -> LOAD.onInput(
                                    slip.mistake(),
                                    asked -> with(
                                            asked,
                                            slip.apply().apply(asked.levels().table()),
                                            asked.levels().utilities()))),
                    Stream.of(
                            LOAD.onInput(Mistake.UTILITY_NOT_SHIFTED, CurveReadingRules::unshiftedUtilities),
                            LOAD.giving(Mistake.POCKET_IGNORED, CurveReadingRules::readOffTheCurve),
                            LOAD.giving(Mistake.WHOLE_TARGET_ON_ONE_LEVEL, CurveReadingRules::wholeTarget),
                            APPROACH.giving(Mistake.SHIFTED_AS_ACTUAL, CurveReadingRules::onShiftedCurves)),
                    StreamSlip.ROUNDED.stream()
                            .map(slip -> SEARCH.onInput(
                                    slip.mistake(),
                                    s -> new TemperatureSearch(
                                            slip.apply().apply(s.table()),
                                            s.stream(),
                                            s.end(),
                                            s.utility(),
                                            s.heat()))))
            .<FaultyRule>flatMap(rules -> rules)
            .toList();

    private CurveReadingRules() {}

    private static FaultyRule shifting(Mistake mistake, double times) {
        return new Rules<>(new ShiftMethod())
                .giving(
                        mistake,
                        (end, engines) -> end.actual() + times * end.stream().shift(end.dtMin()));
    }

    private static UtilityLoadMethod.Asked with(
            UtilityLoadMethod.Asked asked, StreamTable table, List<Utility> utilities) {
        return new UtilityLoadMethod.Asked(new UtilityLevels(table, utilities), asked.index());
    }

    private static UtilityLoadMethod.Asked unshiftedUtilities(UtilityLoadMethod.Asked asked) {
        return with(
                asked,
                asked.levels().table(),
                asked.levels().utilities().stream()
                        .map(u ->
                                new Utility(u.name(), u.kind(), u.supply(), u.target(), 0.0, u.h(), u.pricePerKwYear()))
                        .toList());
    }

    private static double wholeTarget(UtilityLoadMethod.Asked asked, Engines engines) {
        Targets targets = engines.target(asked.levels().table());
        return asked.levels().utilities().get(asked.index()).kind() == Kind.HOT
                ? targets.hotUtility()
                : targets.coldUtility();
    }

    /** Each level is drawn right across to the curve, and the farthest from the pinch takes the rest. */
    private static double readOffTheCurve(UtilityLoadMethod.Asked asked, Engines engines) {
        Targets targets = engines.target(asked.levels().table());
        List<UtilityLevels.Level> levels =
                engines.solve(TargetingEngine.PLACEMENT, asked.levels()).levels();
        UtilityLevels.Level level = levels.get(asked.index());
        double sign = level.kind() == Kind.HOT ? 1 : -1;
        List<UtilityLevels.Level> outwards = levels.stream()
                .filter(each -> each.kind() == level.kind())
                .sorted(Comparator.comparingDouble(each -> sign * each.shiftedTarget()))
                .toList();
        int place = outwards.indexOf(level);
        double upTo = place == outwards.size() - 1
                ? wholeTarget(asked, engines)
                : flowAt(targets.grandCompositeCurve(), level.shiftedTarget());
        double load = upTo
                - (place == 0
                        ? 0
                        : flowAt(
                                targets.grandCompositeCurve(),
                                outwards.get(place - 1).shiftedTarget()));
        return load < 0 ? Double.NaN : load;
    }

    private static double flowAt(List<Point> curve, double temperature) {
        for (int i = 1; i < curve.size(); i++) {
            Point upper = curve.get(i - 1);
            Point lower = curve.get(i);
            if (temperature <= upper.temperature() && temperature > lower.temperature()) {
                return lower.heat()
                        + (upper.heat() - lower.heat())
                                * (temperature - lower.temperature())
                                / (upper.temperature() - lower.temperature());
            }
        }
        return Double.NaN;
    }

    private static double onShiftedCurves(StreamTable table, Engines engines) {
        List<ProcessStream> moved = table.streams().stream()
                .map(s -> new ProcessStream(
                        s.name(),
                        s.kind(),
                        s.supply() + s.shift(table.dtMin()),
                        s.target() + s.shift(table.dtMin()),
                        s.duty(),
                        null,
                        null))
                .toList();
        return APPROACH.method().solve(new StreamTable(0, moved), engines).get(Output.APPROACH);
    }
}
